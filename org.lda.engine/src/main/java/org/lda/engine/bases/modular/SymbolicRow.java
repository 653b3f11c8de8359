package org.lda.engine.bases.modular;

import java.util.List;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.ResiduePolynomial;
import org.lda.engine.involutive.Row;

/** An equation or a labelled expression without fractions, from which rows of numbers are made. */
final class SymbolicRow {
    final List<Monomial> monomials;
    final List<Polynomial> coefficients;
    final boolean isLabelled;
    private final List<ResiduePolynomial> residues;

    SymbolicRow(LinearPolynomial polynomial, boolean isLabelled, Ranking ranking, PrimeField field) {
        Row row = isLabelled ? Row.labelled(polynomial, ranking) : Row.of(polynomial, ranking);
        this.monomials = row.monomials();
        this.coefficients = row.coefficients();
        this.isLabelled = isLabelled;
        this.residues = coefficients.stream()
                .map(coefficient -> ResiduePolynomial.of(coefficient, field))
                .toList();
    }

    long[] valuesAt(long[] point) {
        long[] values = new long[residues.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = residues.get(i).valueAt(point);
        }
        return values;
    }
}
