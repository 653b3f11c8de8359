package org.lda.engine.modular.reconstruction;

import java.util.stream.IntStream;

/** Bounds on the exponents of a polynomial's terms: on each variable's, and on one weighted sum of them. */
final class DegreeBounds {
    final int[] each;
    /**
     * The weights of the variables in the sum. None is negative, and polynomials that are interpolated together share
     * them.
     */
    private final int[] weights;

    private final int total;
    private double terms;

    DegreeBounds(int[] each, int[] weights, int total) {
        this.each = each;
        this.weights = weights;
        this.total = total;
    }

    boolean allow(int[] exponents) {
        int sum = 0;
        for (int variable = 0; variable < each.length; variable++) {
            if (exponents[variable] > each[variable]) {
                return false;
            }
            sum += weights[variable] * exponents[variable];
        }
        return sum <= total;
    }

    DegreeBounds max(DegreeBounds other) {
        return new DegreeBounds(
                IntStream.range(0, each.length)
                        .map(variable -> Math.max(each[variable], other.each[variable]))
                        .toArray(),
                weights,
                Math.max(total, other.total));
    }

    /** Counts the monomials that the bounds allow. */
    double terms() {
        if (terms == 0) {
            double[] counts = new double[total + 1];
            counts[0] = 1;
            for (int variable = 0; variable < each.length; variable++) {
                for (int sum = total; sum >= 0; sum--) {
                    double own = 0;
                    for (int exponent = 0;
                            exponent <= each[variable] && exponent * weights[variable] <= sum;
                            exponent++) {
                        own += counts[sum - exponent * weights[variable]];
                    }
                    counts[sum] = own;
                }
            }
            for (double count : counts) {
                terms += count;
            }
        }
        return terms;
    }
}
