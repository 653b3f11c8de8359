package org.lda.dsl.ide.pictures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lda.dsl.families.SectorMap;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.sectors.Sectors;

/** Draws the sectors that have masters, in rows by their number of lines, and joins each to its nearest subsectors. */
public final class SectorPicture {
    private static final int MARGIN = 12;
    private static final int LINE = 16;
    private static final int GAP = 22;
    private static final int MOST_LISTED = 8;

    private final SectorMap map;
    private final Map<Integer, List<Monomial>> masters;
    private final Map<Integer, Drawing.Box> boxes = new LinkedHashMap<>();

    /** Maps a number of lines to the top and the bottom of its row, for the rows that have boxes. */
    private final NavigableMap<Integer, int[]> rows = new TreeMap<>();

    private final List<Drawing.Shape> labels = new ArrayList<>();

    private SectorPicture(SectorMap map) {
        this.map = map;
        this.masters = SectorMap.bySector(map.masters());
    }

    public static Drawing of(SectorMap map) {
        return new SectorPicture(map).draw();
    }

    private Drawing draw() {
        int left = MARGIN + Lattice.width("00000 scaleless") + GAP;
        int width = left;
        int y = MARGIN;
        for (int lines = map.sectorCounts().size() - 1; lines > 0; lines--) {
            if (map.sectorCounts().get(lines) == 0) {
                continue;
            }
            int size = lines;
            List<Integer> row = masters.keySet().stream()
                    .filter(sector -> Sectors.lineCount(sector) == size)
                    .toList();
            int height = describe(lines, row.size(), y);
            int x = left;
            for (int sector : row) {
                Drawing.Box box = place(sector, x, y);
                x += box.width() + GAP;
                height = Math.max(height, box.height());
            }
            width = Math.max(width, x);
            if (!row.isEmpty()) {
                rows.put(lines, new int[] {y, y + height});
            }
            y += height + (row.isEmpty() ? 6 : 2 * GAP);
        }
        List<Drawing.Shape> shapes = new ArrayList<>();
        boxes.forEach((sector, upper) -> boxes.forEach((other, lower) -> {
            if (isWithin(other, sector)
                    && boxes.keySet().stream().noneMatch(third -> isWithin(other, third) && isWithin(third, sector))) {
                shapes.add(new Drawing.Curve(route(sector, upper, other, lower), Drawing.Ink.VANISHING, 1, false));
            }
        }));
        shapes.addAll(boxes.values());
        shapes.addAll(labels);
        return new Drawing(width, y, List.copyOf(shapes));
    }

    /**
     * Routes a connection so that it crosses no box: it slants between rows, and goes straight down through a gap in
     * each row.
     */
    private List<Drawing.Point> route(int from, Drawing.Box upper, int to, Drawing.Box lower) {
        int start = upper.x() + upper.width() / 2;
        Drawing.Point end = new Drawing.Point(lower.x() + lower.width() / 2, lower.y());
        List<Drawing.Point> points = new ArrayList<>(List.of(new Drawing.Point(start, upper.y() + upper.height())));
        rows.subMap(Sectors.lineCount(to), false, Sectors.lineCount(from), true)
                .descendingMap()
                .forEach((lines, row) -> {
                    int straight = (int) (start + (end.x() - start) * (row[0] - upper.y()) / (end.y() - upper.y()));
                    int x = row[0] == upper.y() ? start : nearestGap(row[0], straight);
                    points.add(
                            new Drawing.Point(x, Math.max(row[0], points.get(0).y())));
                    points.add(new Drawing.Point(x, row[1]));
                });
        points.add(end);
        return points;
    }

    /** Moves x into the nearest gap between the boxes of the row with this top. */
    private int nearestGap(int top, int x) {
        return boxes.values().stream()
                .filter(box -> box.y() == top && x > box.x() - GAP / 2 && x < box.x() + box.width() + GAP / 2)
                .findFirst()
                .map(box -> x < box.x() + box.width() / 2 ? box.x() - GAP / 2 : box.x() + box.width() + GAP / 2)
                .orElse(x);
    }

    private static boolean isWithin(int part, int whole) {
        return part != whole && (part & ~whole) == 0;
    }

    /** Labels a row with the numbers of its reducible and scaleless sectors, and returns the height of the label. */
    private int describe(int lines, int withMasters, int y) {
        long nonzero = map.sectors().stream()
                .filter(sector -> Sectors.lineCount(sector.number()) == lines)
                .count();
        long scaleless = map.sectorCounts().get(lines) - nonzero;
        List<String> texts = new ArrayList<>();
        if (nonzero > withMasters) {
            texts.add(nonzero - withMasters + " reducible");
        }
        if (scaleless > 0) {
            texts.add(scaleless + " scaleless");
        }
        labels.add(Drawing.Label.startingAt(MARGIN, y + LINE / 2, lines + (lines == 1 ? " line" : " lines")));
        for (int i = 0; i < texts.size(); i++) {
            labels.add(new Drawing.Label(
                    MARGIN, y + LINE * (i + 1) + LINE / 2, texts.get(i), Drawing.Ink.VANISHING, false));
        }
        return LINE * (1 + texts.size());
    }

    private Drawing.Box place(int sector, int x, int y) {
        List<Monomial> own = masters.getOrDefault(sector, List.of());
        Printer printer = Printer.ordered(map.ring(), Family.ORDER);
        long equals = map.sectors().stream()
                .filter(other -> other.representative() == sector && other.number() != sector)
                .count();
        List<String> texts = new ArrayList<>(
                List.of("sector " + Sectors.numberOf(sector) + (equals == 0 ? "" : " (+" + equals + " alike)")));
        own.stream()
                .limit(MOST_LISTED)
                .map(master -> printer.monomial(master).text())
                .map(text -> text.substring(text.indexOf('(')).replace(" ", ""))
                .forEach(texts::add);
        if (own.size() > MOST_LISTED) {
            texts.add("and " + (own.size() - MOST_LISTED) + " more");
        }
        int width = texts.stream().mapToInt(Lattice::width).max().orElseThrow() + MARGIN;
        for (int i = 0; i < texts.size(); i++) {
            labels.add(new Drawing.Label(
                    x + width / 2,
                    y + 3 + LINE * i + LINE / 2,
                    texts.get(i),
                    i == 0 ? Drawing.Ink.TEXT : Drawing.Ink.MASTER,
                    true));
        }
        Drawing.Box box = new Drawing.Box(x, y, width, LINE * texts.size() + 6, Drawing.Ink.GROUND, Drawing.Ink.MASTER);
        boxes.put(sector, box);
        return box;
    }
}
