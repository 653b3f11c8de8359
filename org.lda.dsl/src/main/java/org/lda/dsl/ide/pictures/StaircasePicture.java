package org.lda.dsl.ide.pictures;

import java.util.List;
import java.util.stream.IntStream;
import org.lda.dsl.commands.Staircase;
import org.lda.dsl.ide.pictures.Drawing.Box;
import org.lda.dsl.ide.pictures.Drawing.Dot;
import org.lda.dsl.ide.pictures.Drawing.Ink;
import org.lda.dsl.ide.pictures.Drawing.Line;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/** A slice of the monomials: the leading ones, the cones that they reduce, and the masters that remain. */
public final class StaircasePicture {
    private final Staircase staircase;
    private final Slice slice;
    private final Lattice lattice;
    private final int radius;

    /** Positions of the leading monomials whose cones reach the slice. */
    private final List<Integer> visible;

    private StaircasePicture(Staircase staircase, Slice slice) {
        this.staircase = staircase;
        this.slice = slice;
        this.visible = IntStream.range(0, staircase.leading().size())
                .filter(this::reachesSlice)
                .boxed()
                .toList();
        int columns = 3
                + visible.stream()
                        .map(staircase.leading()::get)
                        .mapToInt(slice::column)
                        .max()
                        .orElse(2);
        int rows = 2
                + visible.stream()
                        .map(staircase.leading()::get)
                        .mapToInt(slice::row)
                        .max()
                        .orElse(2);
        // Small enough for the results view at its first size, while the points stay apart.
        int cell = Math.max(12, Math.min(36, Math.min(640 / columns, 200 / rows)));
        this.lattice = new Lattice(staircase.ring(), slice, columns, rows, cell, cell);
        this.radius = Math.max(3, cell / 6);
    }

    public static Drawing of(Staircase staircase, Slice slice) {
        return new StaircasePicture(staircase, slice).draw();
    }

    private Drawing draw() {
        visible.forEach(this::drawCone);
        lattice.drawGrid();
        List<Monomial> leaders = visible.stream().map(staircase.leading()::get).toList();
        Staircase near =
                new Staircase(staircase.ring(), leaders, List.of(), staircase.patterns(), staircase.showsMasters());
        for (int column = 0; column < lattice.columns; column++) {
            for (int row = 0; row < lattice.rows; row++) {
                Monomial monomial = slice.at(column, row);
                if (leaders.contains(monomial)) {
                    dot(lattice.x(column), lattice.y(row), Ink.LEADING);
                } else if (near.isMaster(monomial)) {
                    dot(lattice.x(column), lattice.y(row), Ink.MASTER);
                } else if (near.isStandard(monomial)) {
                    cross(lattice.x(column), lattice.y(row));
                }
            }
        }
        dot(lattice.legendX(), lattice.legend("leading monomial"), Ink.LEADING);
        lattice.shapes.add(new Box(
                lattice.legendX() - 7, lattice.legend("its cone: reducible") - 7, 14, 14, Ink.CONE, Ink.LEADING));
        dot(lattice.legendX(), lattice.legend(staircase.showsMasters() ? "master" : "standard monomial"), Ink.MASTER);
        if (!staircase.patterns().isEmpty()) {
            cross(lattice.legendX(), lattice.legend("removed by vanish"));
        }
        return lattice.finish();
    }

    private boolean reachesSlice(int position) {
        Monomial leader = staircase.leading().get(position);
        Monomial foot = slice.at(slice.column(leader), slice.row(leader));
        Shift powers = staircase.powers().get(position);
        Shift distance = foot.shift().minus(leader.shift());
        return leader.divides(foot)
                && IntStream.range(0, powers.size())
                        .allMatch(i -> powers.get(i) == 0 || distance.get(i) < powers.get(i));
    }

    private void drawCone(int position) {
        Monomial leader = staircase.leading().get(position);
        Monomial reach = new Monomial(0, staircase.powers().get(position));
        int columns = extent(slice.column(leader), slice.column(reach), lattice.columns);
        int rows = extent(slice.row(leader), slice.row(reach), lattice.rows);
        if (columns > 0 && rows > 0) {
            int x = lattice.x(slice.column(leader)) - lattice.cellWidth / 2;
            int y = lattice.y(slice.row(leader) + rows - 1) - lattice.cellHeight / 2;
            lattice.shapes.add(new Box(
                    x + 2,
                    y + 2,
                    columns * lattice.cellWidth - 4,
                    rows * lattice.cellHeight - 4,
                    Ink.CONE,
                    Ink.LEADING));
        }
    }

    private static int extent(int start, int power, int size) {
        return power == 0 ? size - start : Math.min(power, size - start);
    }

    private void dot(int x, int y, Ink ink) {
        lattice.shapes.add(new Dot(x, y, radius, ink));
    }

    private void cross(int x, int y) {
        lattice.shapes.add(new Line(x - radius, y - radius, x + radius, y + radius, Ink.VANISHING));
        lattice.shapes.add(new Line(x - radius, y + radius, x + radius, y - radius, Ink.VANISHING));
    }
}
