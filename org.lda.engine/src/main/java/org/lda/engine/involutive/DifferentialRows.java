package org.lda.engine.involutive;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Derivation;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Shift;

/** Exact rows whose monomials stand for derivatives. Shifting a row then differentiates it, by the product rule. */
record DifferentialRows(ExactRows exact) implements Rows<Row> {
    @Override
    public Row equation(LinearPolynomial nonzero) {
        return exact.equation(nonzero);
    }

    @Override
    public Row labelled(LinearPolynomial nonzero) {
        return exact.labelled(nonzero);
    }

    @Override
    public List<Monomial> monomials(Row row) {
        return row.monomials();
    }

    @Override
    public Row shifted(Row row, Shift exponents) {
        Map<DifferencePolynomial.Product, Coefficient> terms = new HashMap<>();
        List<Polynomial> coefficients = row.coefficients();
        for (int i = 0; i < row.size(); i++) {
            terms.put(DifferencePolynomial.Product.of(row.monomials().get(i)), Coefficient.of(coefficients.get(i)));
        }
        return exact.equation(
                Derivation.of(new DifferencePolynomial(terms), exponents).linearPart());
    }

    @Override
    public Row reduce(Row row, int start, Function<Monomial, @Nullable Row> reducers) {
        return exact.reduce(row, start, reducers);
    }

    @Override
    public boolean mayChange(Row row, Shift exponents) {
        return exact.mayChange(row, exponents);
    }

    @Override
    public boolean wantsReducedTails() {
        return true;
    }
}
