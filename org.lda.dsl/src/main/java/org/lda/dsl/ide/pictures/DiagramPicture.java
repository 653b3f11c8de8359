package org.lda.dsl.ide.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.families.Diagram;
import org.lda.dsl.ide.pictures.Drawing.Ink;

/** Draws Feynman diagrams in rows, each under the name of its integral, with one legend below them all. */
public final class DiagramPicture {
    private static final List<Ink> MASSES = List.of(Ink.MASTER, Ink.LEADING, Ink.GREEN, Ink.PURPLE);
    private static final int WIDEST = 900;
    private static final int MARGIN = 12;
    private static final int LINE = 18;

    private final List<Diagram> diagrams;
    private final List<String> masses;
    private final List<Drawing.Shape> shapes = new ArrayList<>();
    private int width;

    private DiagramPicture(List<Diagram> diagrams) {
        this.diagrams = diagrams;
        masses = lines().map(Diagram.Line::massSquared)
                .filter(mass -> !mass.isEmpty())
                .distinct()
                .toList();
    }

    public static Drawing of(List<Diagram> diagrams) {
        return new DiagramPicture(diagrams).draw();
    }

    private Stream<Diagram.Line> lines() {
        return diagrams.stream().flatMap(diagram -> diagram.lines().stream());
    }

    private Ink ink(String mass) {
        return MASSES.get(masses.indexOf(mass) % MASSES.size());
    }

    private Drawing draw() {
        int x = MARGIN;
        int top = MARGIN;
        int bottom = top;
        for (Diagram diagram : diagrams) {
            Drawing cell = cell(diagram);
            if (x > MARGIN && x + cell.width() > WIDEST) {
                x = MARGIN;
                top = bottom + LINE;
            }
            shapes.addAll(cell.at(x, top));
            x += cell.width() + 2 * MARGIN;
            width = Math.max(width, x);
            bottom = Math.max(bottom, top + cell.height());
        }
        int height = legend(bottom + LINE);
        return new Drawing(width, height, List.copyOf(shapes));
    }

    private Drawing cell(Diagram diagram) {
        Drawing graph = Drawing.around(diagram.vertices() == 0 ? List.of() : GraphSketch.of(diagram, this::ink));
        List<String> texts = new ArrayList<>(List.of(diagram.title().replace(" ", "")));
        texts.addAll(diagram.remarks());
        int wide = Math.max(
                graph.width(), texts.stream().mapToInt(Lattice::width).max().orElseThrow());
        List<Drawing.Shape> own = new ArrayList<>(graph.at((wide - graph.width()) / 2, LINE * texts.size() + 4));
        IntStream.range(0, texts.size())
                .forEach(i -> own.add(new Drawing.Label(
                        wide / 2, LINE * i + LINE / 2, texts.get(i), i == 0 ? Ink.TEXT : Ink.VANISHING, true)));
        return new Drawing(wide, LINE * texts.size() + 4 + graph.height(), own);
    }

    /** Explains the kinds of line that occur in the diagrams, and returns the y of the legend's bottom. */
    private int legend(int top) {
        int y = top;
        for (String mass : masses) {
            String numbers = masses.size() <= MASSES.size()
                    ? ""
                    : lines().filter(line -> line.massSquared().equals(mass))
                            .map(line -> String.valueOf(line.number()))
                            .distinct()
                            .collect(Collectors.joining(", ", " on ", ""));
            y = explain(y, "squared mass " + mass + numbers, sample(y, ink(mass), 4, false));
        }
        if (lines().anyMatch(line -> line.dots() > 0)) {
            y = explain(
                    y, "one more power", sample(y, Ink.TEXT, 1, false), new Drawing.Dot(2 * MARGIN, y, 5, Ink.TEXT));
        }
        if (lines().anyMatch(Diagram.Line::isCut)) {
            y = explain(y, "cut", sample(y, Ink.WARNING, 2, true));
        }
        List<Diagram.Leg> legs =
                diagrams.stream().flatMap(diagram -> diagram.legs().stream()).toList();
        if (legs.stream().anyMatch(leg -> !leg.isOffShell())) {
            y = explain(y, "incoming momentum, light-like", sample(y, Ink.VANISHING, 1, false));
        }
        if (legs.stream().anyMatch(Diagram.Leg::isOffShell)) {
            y = explain(
                    y,
                    "incoming momentum, not light-like",
                    sample(y - 2, Ink.VANISHING, 1, false),
                    sample(y + 2, Ink.VANISHING, 1, false));
        }
        return y;
    }

    private int explain(int y, String text, Drawing.Shape... sample) {
        shapes.addAll(List.of(sample));
        shapes.add(Drawing.Label.startingAt(4 * MARGIN, y, text));
        width = Math.max(width, 5 * MARGIN + Lattice.width(text));
        return y + LINE;
    }

    private static Drawing.Shape sample(int y, Ink ink, int thickness, boolean isDashed) {
        return new Drawing.Curve(
                List.of(new Drawing.Point(MARGIN, y), new Drawing.Point(3 * MARGIN, y)), ink, thickness, isDashed);
    }
}
