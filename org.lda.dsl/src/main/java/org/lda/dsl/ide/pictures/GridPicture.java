package org.lda.dsl.ide.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.dsl.answers.Display;
import org.lda.dsl.ide.pictures.Drawing.Box;
import org.lda.dsl.ide.pictures.Drawing.Curve;
import org.lda.dsl.ide.pictures.Drawing.Dot;
import org.lda.dsl.ide.pictures.Drawing.Ink;
import org.lda.dsl.ide.pictures.Drawing.Label;
import org.lda.dsl.ide.pictures.Drawing.Shape;
import org.lda.dsl.schemes.SchemeStencil;
import org.lda.dsl.schemes.SchemeStencil.Node;
import org.lda.dsl.schemes.SchemeStencil.Position;

/**
 * Draws the stencil of one equation of a scheme, with all its functions, on a grid that may be staggered. Time runs
 * upward if there is one index of space. Indices that do not fit the plane get a panel for each of their values.
 */
public final class GridPicture {
    private static final List<Ink> INKS =
            List.of(Ink.MASTER, Ink.LEADING, Ink.GREEN, Ink.PURPLE, Ink.WARNING, Ink.VANISHING);
    private static final int LONGEST_ON_GRID = 14;
    private static final int LINE = 15;
    private static final int LARGEST = 2_400;
    private static final int MOST_NODES = 400;

    private final SchemeStencil stencil;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<String> functions;

    /** These weights are too long for the grid, and are written in the legend. */
    private final List<String> notes;

    private final int across;

    /** The index that runs upward, or -1 if there is only one index. */
    private final int up;

    /** Converts positions along an index to pixels. */
    private record Scale(double first, double last, double unit) {
        int at(double steps) {
            return (int) Math.round((steps - first) * unit);
        }
    }

    private GridPicture(SchemeStencil stencil) {
        this.stencil = stencil;
        functions = stencil.nodes().stream().map(Node::function).distinct().toList();
        notes = stencil.nodes().stream()
                .map(Node::weight)
                .filter(weight -> weight.length() > LONGEST_ON_GRID)
                .distinct()
                .toList();
        int size = stencil.indices().size();
        boolean hasTime =
                size > 1 && !List.of("x", "i").contains(stencil.indices().get(0));
        across = hasTime ? 1 : 0;
        up = size == 1 ? -1 : hasTime && size == 2 ? 0 : across + 1;
    }

    public static Drawing of(SchemeStencil stencil) {
        return stencil.nodes().isEmpty() || stencil.nodes().size() > MOST_NODES
                ? Drawing.around(List.of(Label.startingAt(
                                0,
                                0,
                                "This has " + Display.count(stencil.nodes().size(), "point") + ".")))
                        .framed()
                : new GridPicture(stencil).draw();
    }

    private Drawing draw() {
        Map<List<Position>, List<Node>> panels = stencil.nodes().stream()
                .collect(Collectors.groupingBy(
                        this::panel,
                        () -> new TreeMap<>(Comparator.comparing(
                                (List<Position> key) -> key.stream()
                                        .mapToDouble(Position::steps)
                                        .toArray(),
                                Arrays::compare)),
                        Collectors.toList()));
        int widest = stencil.nodes().stream()
                .map(this::text)
                .mapToInt(Lattice::width)
                .max()
                .orElse(0);
        int stacked = stencil.nodes().stream()
                .collect(Collectors.groupingBy(Node::positions, Collectors.counting()))
                .values()
                .stream()
                .mapToInt(Long::intValue)
                .max()
                .orElse(1);
        Scale columns = scale(across, Math.max(64, widest + 14));
        Scale rows = up < 0 ? new Scale(0, 0, 1) : scale(up, 30 + LINE * stacked);
        int margin = Math.max(28, widest / 2 + 6);
        int top = -(20 + LINE * stacked);
        int left = 0;
        for (var panel : panels.entrySet()) {
            drawGrid(columns, rows, left, margin, top);
            if (!panel.getKey().isEmpty()) {
                shapes.add(Label.centred(
                        left + columns.at(columns.last) / 2,
                        top - 12,
                        "at " + panel.getKey().stream().map(Position::argument).collect(Collectors.joining(", "))));
            }
            for (List<Node> nodes : panel.getValue().stream()
                    .collect(Collectors.groupingBy(Node::positions, LinkedHashMap::new, Collectors.toList()))
                    .values()) {
                List<Position> at = nodes.get(0).positions();
                drawPoint(
                        nodes,
                        left + columns.at(at.get(across).steps()),
                        up < 0 ? 0 : height(rows, at.get(up).steps()));
            }
            left += columns.at(columns.last) + 2 * margin + 24;
        }
        Legend legend = new Legend(shapes, left - margin + 8, top + 6);
        legend.add(stencil.name());
        functions.forEach(function -> shapes.add(new Dot(legend.x, legend.add(function), 6, ink(function))));
        IntStream.range(0, notes.size()).forEach(i -> legend.add("[" + (i + 1) + "] " + notes.get(i)));
        return Drawing.around(shapes).framed();
    }

    private List<Position> panel(Node node) {
        return IntStream.range(0, stencil.indices().size())
                .filter(index -> index != across && index != up)
                .mapToObj(node.positions()::get)
                .toList();
    }

    /**
     * Returns the grid lines along an index, with their labels: one at each node, and at the integers between if they
     * are few.
     */
    private NavigableMap<Double, String> lines(int index) {
        String name = stencil.indices().get(index);
        NavigableMap<Double, String> lines = new TreeMap<>();
        stencil.nodes()
                .forEach(node -> lines.put(
                        node.positions().get(index).steps(),
                        node.positions().get(index).argument()));
        if (lines.lastKey() - lines.firstKey() < 20) {
            IntStream.rangeClosed((int) Math.ceil(lines.firstKey()), (int) Math.floor(lines.lastKey()))
                    .forEach(step -> lines.put((double) step, Lattice.stepped(name, step)));
        }
        return lines;
    }

    /**
     * Chooses a scale at which the closest grid lines are this many pixels apart, or fewer if the picture would be too
     * large.
     */
    private Scale scale(int index, int pixels) {
        List<Double> lines = List.copyOf(lines(index).keySet());
        double gap = IntStream.range(1, lines.size())
                .mapToDouble(i -> lines.get(i) - lines.get(i - 1))
                .min()
                .orElse(1);
        double last = lines.get(lines.size() - 1);
        return new Scale(lines.get(0), last, Math.min(pixels / gap, LARGEST / Math.max(gap, last - lines.get(0))));
    }

    private static int height(Scale rows, double steps) {
        return rows.at(rows.last) - rows.at(steps);
    }

    private void drawGrid(Scale columns, Scale rows, int left, int margin, int top) {
        int bottom = rows.at(rows.last) + 14;
        lines(across).forEach((steps, argument) -> {
            drawLine(left + columns.at(steps), top, left + columns.at(steps), bottom, steps);
            shapes.add(Label.centred(left + columns.at(steps), bottom + 12, argument));
        });
        (up < 0 ? Map.of(0.0, "") : lines(up)).forEach((steps, argument) -> {
            drawLine(
                    left - margin,
                    height(rows, steps),
                    left + columns.at(columns.last) + margin,
                    height(rows, steps),
                    steps);
            if (left == 0 && up >= 0) {
                shapes.add(Label.startingAt(-margin - 8 - Lattice.width(argument), height(rows, steps), argument));
            }
        });
    }

    /** Draws a grid line, which is dashed if it lies at a fractional position. */
    private void drawLine(int x1, int y1, int x2, int y2, double steps) {
        boolean isWhole = steps == Math.rint(steps);
        shapes.add(new Curve(
                List.of(new Drawing.Point(x1, y1), new Drawing.Point(x2, y2)), Ink.GRID, isWhole ? 2 : 1, !isWhole));
    }

    /** Draws the functions at one point as rings around each other, with their weights above. */
    private void drawPoint(List<Node> nodes, int x, int y) {
        int largest = 6 + 3 * (nodes.size() - 1);
        for (int i = 0; i < nodes.size(); i++) {
            String text = text(nodes.get(i));
            int line = y - largest - 10 - LINE * (nodes.size() - 1 - i);
            Ink ink = ink(nodes.get(i).function());
            if (!text.isEmpty()) {
                shapes.add(new Box(
                        x - Lattice.width(text) / 2,
                        line - LINE / 2,
                        Lattice.width(text),
                        LINE - 1,
                        Ink.GROUND,
                        Ink.GROUND));
                shapes.add(new Label(x, line, text, functions.size() == 1 ? Ink.TEXT : ink, true));
            }
            shapes.add(new Dot(x, y, largest - 3 * i, ink));
        }
    }

    private String text(Node node) {
        String weight = notes.contains(node.weight()) ? "[" + (notes.indexOf(node.weight()) + 1) + "]" : node.weight();
        return functions.size() == 1 ? weight : node.function() + (weight.isEmpty() ? "" : ": " + weight);
    }

    private Ink ink(String function) {
        return INKS.get(functions.indexOf(function) % INKS.size());
    }
}
