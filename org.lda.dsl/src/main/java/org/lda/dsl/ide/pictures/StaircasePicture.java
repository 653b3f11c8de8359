package org.lda.dsl.ide.pictures;

import java.util.List;
import java.util.stream.Stream;
import org.lda.dsl.ide.pictures.Drawing.Box;
import org.lda.dsl.ide.pictures.Drawing.Dot;
import org.lda.dsl.ide.pictures.Drawing.Ink;
import org.lda.dsl.ide.pictures.Drawing.Line;
import org.lda.dsl.ide.pictures.Lattice.Span;
import org.lda.dsl.systems.bases.Staircase;
import org.lda.dsl.systems.bases.Staircase.Reach;
import org.lda.engine.algebra.Monomial;

/** Draws a plane of monomials: the leading ones, the cones that they reduce, and the masters that remain. */
public final class StaircasePicture {
    private final Staircase staircase;
    private final Slice slice;
    private final Lattice lattice;
    private final int radius;

    private StaircasePicture(Staircase whole, Slice slice) {
        this.slice = slice;
        this.staircase = whole.withOnly(whole.cones().stream()
                .filter(cone -> cone.contains(slice.at(slice.column(cone.leader()), slice.row(cone.leader()))))
                .toList());
        List<Monomial> marked = Stream.concat(
                        staircase.cones().stream().map(Reach::leader), staircase.preferred().stream())
                .toList();
        Span columns = Span.around(
                marked.stream().mapToInt(slice::column), whole.ring().direction(), 2);
        Span rows =
                Span.around(marked.stream().mapToInt(slice::row), whole.ring().direction(), 1);
        // The cells are small enough for the results view at its initial size, but large enough to keep the points
        // apart.
        int cell = Math.max(12, Math.min(36, Math.min(640 / columns.size(), 200 / rows.size())));
        this.lattice = new Lattice(staircase.ring(), slice, columns, rows, cell, cell);
        this.radius = Math.max(3, cell / 6);
    }

    public static Drawing of(Staircase staircase, Slice slice) {
        return new StaircasePicture(staircase, slice).draw();
    }

    private Drawing draw() {
        staircase.cones().forEach(this::drawCone);
        lattice.drawGrid();
        List<Monomial> leaders = staircase.cones().stream().map(Reach::leader).toList();
        for (int column = lattice.columns.first(); column <= lattice.columns.last(); column++) {
            for (int row = lattice.rows.first(); row <= lattice.rows.last(); row++) {
                Monomial monomial = slice.at(column, row);
                if (staircase.isMaster(monomial)) {
                    dot(lattice.x(column), lattice.y(row), Ink.MASTER);
                } else if (staircase.isIndependent(monomial)) {
                    cross(lattice.x(column), lattice.y(row));
                } else if (leaders.contains(monomial)) {
                    dot(lattice.x(column), lattice.y(row), Ink.LEADING);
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

    private void drawCone(Reach cone) {
        Monomial least = new Monomial(0, cone.least());
        Monomial greatest = new Monomial(0, cone.greatest());
        int left = lattice.x(Math.max(slice.column(least), lattice.columns.first()));
        int right = lattice.x(Math.min(slice.column(greatest), lattice.columns.last()));
        int top = lattice.y(Math.min(slice.row(greatest), lattice.rows.last()));
        int bottom = lattice.y(Math.max(slice.row(least), lattice.rows.first()));
        int margin = lattice.cellWidth / 2 - 2;
        if (left <= right && top <= bottom) {
            lattice.shapes.add(new Box(
                    left - margin,
                    top - margin,
                    right - left + 2 * margin,
                    bottom - top + 2 * margin,
                    Ink.CONE,
                    Ink.LEADING));
        }
    }

    private void dot(int x, int y, Ink ink) {
        lattice.shapes.add(new Dot(x, y, radius, ink));
    }

    private void cross(int x, int y) {
        lattice.shapes.add(new Line(x - radius, y - radius, x + radius, y + radius, Ink.VANISHING));
        lattice.shapes.add(new Line(x - radius, y + radius, x + radius, y - radius, Ink.VANISHING));
    }
}
