package org.lda.dsl.ide.pictures;

import java.util.ArrayList;
import java.util.List;
import org.lda.dsl.ide.pictures.Drawing.Ink;
import org.lda.dsl.ide.pictures.Drawing.Label;
import org.lda.dsl.ide.pictures.Drawing.Line;
import org.lda.dsl.ide.pictures.Drawing.Shape;
import org.lda.engine.algebra.DifferenceRing;

/** The frame of a picture: a grid of shifts with labelled axes, and a legend to its right. */
final class Lattice {
    /** The most steps shown along an axis. */
    static final int MOST_STEPS = 200;

    private static final int TOP = 16;
    private static final int LEGEND_STEP = 22;
    private static final int LABEL_HEIGHT = 20;

    final List<Shape> shapes = new ArrayList<>();
    final int columns;
    final int rows;
    final int cellWidth;
    final int cellHeight;

    private final DifferenceRing ring;
    private final Slice slice;
    private final int left;
    private int legendLines;
    private int legendWidth;

    Lattice(DifferenceRing ring, Slice slice, int columns, int rows, int cellWidth, int cellHeight) {
        this.ring = ring;
        this.slice = slice;
        this.columns = Math.min(columns, MOST_STEPS);
        this.rows = slice.up() < 0 ? 1 : Math.min(rows, MOST_STEPS);
        this.cellWidth = cellWidth;
        this.cellHeight = cellHeight;
        this.left = 16 + (slice.up() < 0 ? 0 : width(stepped(ring.indices().get(slice.up()), this.rows)));
        legend(slice.title(ring));
        if (columns > MOST_STEPS || rows > MOST_STEPS) {
            legend("cut off at " + MOST_STEPS + " steps");
        }
    }

    static String stepped(String index, int steps) {
        return steps == 0 ? index : index + "+" + steps;
    }

    static int width(String text) {
        return text.length() * Drawing.CHARACTER_WIDTH;
    }

    int x(int column) {
        return left + column * cellWidth + cellWidth / 2;
    }

    int y(int row) {
        return TOP + (rows - 1 - row) * cellHeight + cellHeight / 2;
    }

    void drawGrid() {
        String across = ring.indices().get(slice.across());
        int everyColumn = 1 + (width(stepped(across, columns)) + 4) / cellWidth;
        for (int column = 0; column < columns; column++) {
            shapes.add(new Line(x(column), TOP, x(column), y(0), Ink.GRID));
            if (column % everyColumn == 0) {
                shapes.add(Label.centred(x(column), TOP + rows * cellHeight + 10, stepped(across, column)));
            }
        }
        for (int row = 0; row < rows; row++) {
            shapes.add(new Line(x(0), y(row), left + columns * cellWidth, y(row), Ink.GRID));
            if (slice.up() >= 0 && row % (1 + LABEL_HEIGHT / (cellHeight + 1)) == 0) {
                shapes.add(Label.startingAt(8, y(row), stepped(ring.indices().get(slice.up()), row)));
            }
        }
    }

    int legendX() {
        return left + columns * cellWidth + 30;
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
                TOP + Math.max(rows * cellHeight + 28, legendLines * LEGEND_STEP + 10),
                List.copyOf(shapes));
    }
}
