package org.lda.dsl.ide.pictures;

import java.util.List;
import org.lda.dsl.ide.pictures.Drawing.Box;
import org.lda.dsl.ide.pictures.Drawing.Dot;
import org.lda.dsl.ide.pictures.Drawing.Ink;
import org.lda.dsl.ide.pictures.Drawing.Label;
import org.lda.dsl.ide.results.Result.Stencil;
import org.lda.dsl.ide.results.Result.Weight;
import org.lda.dsl.text.Lines;
import org.lda.engine.algebra.DifferenceRing;

/** Draws the grid points that an equation couples in a slice, with their weights. Long weights go to the legend. */
public final class StencilPicture {
    private static final int LONGEST_ON_GRID = 12;
    private static final int LONGEST_IN_LEGEND = 100;

    private StencilPicture() {}

    public static Drawing of(DifferenceRing ring, Stencil stencil, Slice slice) {
        List<Weight> weights = stencil.weights().stream()
                .filter(weight -> slice.contains(weight.monomial()))
                .toList();
        Lattice.Span columns = Lattice.Span.around(
                weights.stream().map(Weight::monomial).mapToInt(slice::column), ring.direction(), 0);
        Lattice.Span rows =
                Lattice.Span.around(weights.stream().map(Weight::monomial).mapToInt(slice::row), ring.direction(), 0);
        int widest = weights.stream()
                .map(Weight::coefficient)
                .filter(text -> text.length() <= LONGEST_ON_GRID)
                .mapToInt(Lattice::width)
                .max()
                .orElse(0);
        Lattice lattice = new Lattice(ring, slice, columns, rows, Math.max(56, widest + 16), 40);
        lattice.drawGrid();
        int abbreviated = 0;
        for (Weight weight : weights) {
            String text = weight.coefficient();
            if (text.length() > LONGEST_ON_GRID) {
                String name = "[" + ++abbreviated + "]";
                lattice.legend(name + " " + Lines.abridged(text, LONGEST_IN_LEGEND));
                text = name;
            }
            if (lattice.columns.contains(slice.column(weight.monomial()))
                    && lattice.rows.contains(slice.row(weight.monomial()))) {
                Ink ink = weight.equals(stencil.weights().get(0)) ? Ink.LEADING : Ink.MASTER;
                drawPoint(
                        lattice,
                        lattice.x(slice.column(weight.monomial())),
                        lattice.y(slice.row(weight.monomial())),
                        text,
                        ink);
            }
        }
        lattice.shapes.add(new Dot(lattice.legendX(), lattice.legend("leading term"), 6, Ink.LEADING));
        int elsewhere = stencil.weights().size() - weights.size();
        if (elsewhere > 0) {
            lattice.legend("terms in other slices: " + elsewhere);
        }
        return lattice.finish();
    }

    private static void drawPoint(Lattice lattice, int x, int y, String weight, Ink ink) {
        int width = Lattice.width(weight) + 4;
        lattice.shapes.add(new Box(x - width / 2, y - 25, width, 17, Ink.GROUND, Ink.GROUND));
        lattice.shapes.add(Label.centred(x, y - 16, weight));
        lattice.shapes.add(new Dot(x, y, 6, ink));
    }
}
