package org.lda.engine.algebra;

import java.util.Map;

/**
 * A polynomial seen as one in a single variable, over the rational functions of the others. Unlike {@link Univariate} it
 * holds only the nonzero coefficients, so a high degree costs nothing.
 */
public final class SparseUnivariate {
    private final Polynomial polynomial;
    private final int variable;
    private final Map<Shift, Polynomial> coefficients;

    public SparseUnivariate(Polynomial polynomial, int variable) {
        this.polynomial = polynomial;
        this.variable = variable;
        coefficients = polynomial.coefficientsIn(new int[] {variable});
    }

    /** Returns the number of powers of the variable that occur. */
    public int size() {
        return coefficients.size();
    }

    /** Returns the coefficient of a power of the variable, which is zero if that power does not occur. */
    public Coefficient coefficient(int power) {
        return Coefficient.of(coefficients.getOrDefault(Shift.of(power), polynomial.number(0)));
    }

    public Coefficient leading() {
        return coefficient(polynomial.degree(variable));
    }

    /** Returns a coefficient divided by the leading one. The polynomial must not be zero. */
    public Coefficient monicCoefficient(int power) {
        return coefficient(power).dividedBy(leading());
    }
}
