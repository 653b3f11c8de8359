package org.lda.engine.algebra.finite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lda.engine.algebra.Polynomial;

/** A polynomial in several variables over a prime field, as a list of terms. */
public final class ResiduePolynomial {
    final PrimeField field;
    public final int[][] exponents;
    public final long[] coefficients;

    public ResiduePolynomial(PrimeField field, int[][] exponents, long[] coefficients) {
        this.field = field;
        this.exponents = exponents;
        this.coefficients = coefficients;
    }

    public static ResiduePolynomial of(Polynomial polynomial, PrimeField field) {
        List<int[]> exponents = new ArrayList<>(polynomial.size());
        long[] coefficients = new long[polynomial.size()];
        polynomial.forEachTerm((term, coefficient) -> {
            coefficients[exponents.size()] = field.of(coefficient);
            exponents.add(term);
        });
        return new ResiduePolynomial(field, exponents.toArray(int[][]::new), coefficients);
    }

    public long valueAt(long[] point) {
        long sum = 0;
        for (int term = 0; term < coefficients.length; term++) {
            sum = field.plus(sum, termAt(term, point));
        }
        return sum;
    }

    /** Restricts the polynomial to the line along each axis through a point, none of whose coordinates may be zero. */
    public long[][] alongAxes(long[] point) {
        long[] terms = new long[coefficients.length];
        Arrays.setAll(terms, term -> termAt(term, point));
        UnivariateModular ring = new UnivariateModular(field);
        long[][] axes = new long[point.length][];
        for (int variable = 0; variable < point.length; variable++) {
            long[] sums = new long[degree(variable) + 1];
            for (int term = 0; term < terms.length; term++) {
                sums[exponents[term][variable]] = field.plus(sums[exponents[term][variable]], terms[term]);
            }
            long[] ratio = {field.one(), field.inverse(point[variable])};
            axes[variable] = UnivariateModular.ZERO;
            for (int power = sums.length - 1; power >= 0; power--) {
                axes[variable] =
                        ring.minus(ring.times(axes[variable], ratio), new long[] {field.minus(0, sums[power])});
            }
        }
        return axes;
    }

    private long termAt(int term, long[] point) {
        long product = coefficients[term];
        int[] powers = exponents[term];
        for (int variable = 0; variable < powers.length; variable++) {
            if (powers[variable] > 0) {
                product = field.times(product, field.power(point[variable], powers[variable]));
            }
        }
        return product;
    }

    public int totalDegree() {
        return Arrays.stream(exponents)
                .mapToInt(term -> Arrays.stream(term).sum())
                .max()
                .orElse(0);
    }

    private int degree(int variable) {
        return Arrays.stream(exponents).mapToInt(term -> term[variable]).max().orElse(0);
    }

    /** Scaled so that the first term has the coefficient 1, which means the same modulo every prime. */
    public ResiduePolynomial normalised() {
        long inverse = field.inverse(coefficients.length == 0 ? 0 : coefficients[0]);
        return new ResiduePolynomial(
                field,
                exponents,
                Arrays.stream(coefficients)
                        .map(each -> field.times(each, inverse))
                        .toArray());
    }
}
