package org.lda.engine.involutive;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lda.engine.Meter;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/**
 * The arithmetic of rows with polynomial coefficients. The meter is told each step's cost beforehand, and may throw to
 * stop.
 */
record ExactRows(Presentation presentation, Meter meter) implements Rows<Row> {
    @Override
    public Row equation(LinearPolynomial nonzero) {
        return Row.of(nonzero, presentation.ranking());
    }

    @Override
    public Row labelled(LinearPolynomial nonzero) {
        return Row.labelled(nonzero, presentation.ranking());
    }

    @Override
    public List<Monomial> monomials(Row row) {
        return row.monomials();
    }

    @Override
    public Row shifted(Row row, Shift exponents) {
        return row.shifted(exponents, presentation.direction().decode(exponents));
    }

    @Override
    public Row reduce(Row input, int start, Function<Monomial, @Nullable Row> reducers) {
        Row row = input;
        int position = start;
        while (position < row.size()) {
            Row reducer = reducers.apply(row.monomials().get(position));
            if (reducer == null) {
                position++;
            } else {
                meter.spend(row.costOfEliminating(position, reducer));
                row = row.eliminate(position, reducer, presentation.ranking());
            }
        }
        return row.equals(input) ? row : row.primitive();
    }

    @Override
    public boolean mayChange(Row row, Shift exponents) {
        return row.dependsOn(presentation.direction().decode(exponents));
    }

    /** Exact coefficients swell when a reducer's own tail is reducible, so tails are reduced first. */
    @Override
    public boolean wantsReducedTails() {
        return true;
    }
}
