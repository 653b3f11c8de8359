package org.lda.dsl.ide.pictures;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.lda.dsl.ide.pictures.Drawing.Ink;
import org.lda.dsl.ide.pictures.Drawing.Label;
import org.lda.dsl.ide.pictures.Drawing.Line;
import org.lda.dsl.ide.pictures.Drawing.Shape;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;

/** The frame of a picture: a grid of shifts with labelled axes, and a legend to its right. */
final class Lattice {
    /** The steps shown along an axis, both ends included. */
    record Span(int first, int last) {
        /** Covers the origin and the given steps, and adds room on each side to which the ring can shift. */
        static Span around(IntStream steps, Direction direction, int room) {
            IntSummaryStatistics all = IntStream.concat(IntStream.of(0), steps).summaryStatistics();
            return new Span(
                    all.getMin() - (direction == Direction.FORWARD ? 0 : room),
                    all.getMax() + (direction == Direction.BACKWARD ? 0 : room));
        }

        int size() {
            return last - first + 1;
        }

        boolean contains(int step) {
            return first <= step && step <= last;
        }

        private Span cut() {
            return new Span(Math.max(first, -MOST_STEPS), Math.min(last, MOST_STEPS));
        }
    }

    /** The most steps shown along an axis. */
    static final int MOST_STEPS = 200;

    private static final int TOP = 16;
    private static final int LEGEND_STEP = 22;
    private static final int LABEL_HEIGHT = 20;

    final List<Shape> shapes = new ArrayList<>();
    final Span columns;
    final Span rows;
    final int cellWidth;
    final int cellHeight;

    private final DifferenceRing ring;
    private final Slice slice;
    private final int left;
    private int legendLines;
    private int legendWidth;

    Lattice(DifferenceRing ring, Slice slice, Span columns, Span rows, int cellWidth, int cellHeight) {
        this.ring = ring;
        this.slice = slice;
        this.columns = columns.cut();
        this.rows = slice.up() < 0 ? new Span(0, 0) : rows.cut();
        this.cellWidth = cellWidth;
        this.cellHeight = cellHeight;
        this.left = 16 + (slice.up() < 0 ? 0 : width(stepped(ring.indices().get(slice.up()), -this.rows.size())));
        legend(slice.title(ring));
        if (!columns.equals(this.columns) || !rows.equals(rows.cut())) {
            legend("cut off at " + MOST_STEPS + " steps");
        }
    }

    static String stepped(String index, int steps) {
        return steps == 0 ? index : index + (steps > 0 ? "+" : "") + steps;
    }

    static int width(String text) {
        return text.length() * Drawing.CHARACTER_WIDTH;
    }

    int x(int column) {
        return left + (column - columns.first()) * cellWidth + cellWidth / 2;
    }

    int y(int row) {
        return TOP + (rows.last() - row) * cellHeight + cellHeight / 2;
    }

    void drawGrid() {
        String across = ring.indices().get(slice.across());
        int everyColumn = 1 + (width(stepped(across, -columns.size())) + 4) / cellWidth;
        for (int column = columns.first(); column <= columns.last(); column++) {
            shapes.add(new Line(x(column), TOP, x(column), y(rows.first()), Ink.GRID));
            if (column % everyColumn == 0) {
                shapes.add(Label.centred(x(column), TOP + rows.size() * cellHeight + 10, stepped(across, column)));
            }
        }
        for (int row = rows.first(); row <= rows.last(); row++) {
            shapes.add(new Line(x(columns.first()), y(row), left + columns.size() * cellWidth, y(row), Ink.GRID));
            if (slice.up() >= 0 && row % (1 + LABEL_HEIGHT / (cellHeight + 1)) == 0) {
                shapes.add(Label.startingAt(8, y(row), stepped(ring.indices().get(slice.up()), row)));
            }
        }
    }

    int legendX() {
        return left + columns.size() * cellWidth + 30;
    }

    /** Adds a line to the legend, and returns its height, at which a symbol may go at {@link #legendX}. */
    int legend(String text) {
        int y = TOP + 10 + LEGEND_STEP * legendLines++;
        shapes.add(Label.startingAt(legendX() + 16, y, text));
        legendWidth = Math.max(legendWidth, width(text));
        return y;
    }

    Drawing finish() {
        return new Drawing(
                legendX() + legendWidth + 32,
                TOP + Math.max(rows.size() * cellHeight + 28, legendLines * LEGEND_STEP + 10),
                List.copyOf(shapes));
    }
}
