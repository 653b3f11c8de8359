package org.lda.engine.modular.reconstruction;

import java.io.Serializable;
import java.util.Arrays;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.UnivariateModular;

/** Random nodes for each variable, and the triangular matrices from values to Newton's form, and from that to powers. */
@SuppressWarnings("serial") // Only the same build reads it.
final class NewtonBasis implements Serializable {
    final PrimeField field;
    /** For a variable and a node: the weights of the earlier Newton coefficients, and then that of the value. */
    final long[][][] fromValues;
    /** The same, for a kernel. */
    final double[][][] fromValuesBalanced;
    /** For a variable and a power: its coefficient in each of Newton's polynomials. */
    final double[][][] toPowers;

    private final long[][] nodes;

    /** A variable of degree 0 is 1. */
    NewtonBasis(PrimeField field, int[] degrees, RandomPoints random) {
        this.field = field;
        nodes = new long[degrees.length][];
        fromValues = new long[degrees.length][][];
        fromValuesBalanced = new double[degrees.length][][];
        toPowers = new double[degrees.length][][];
        UnivariateModular ring = new UnivariateModular(field);
        for (int variable = 0; variable < degrees.length; variable++) {
            int count = degrees[variable] + 1;
            nodes[variable] = count == 1 ? ring.one() : random.nextPoint(field, count);
            fromValues[variable] = new long[count][];
            fromValuesBalanced[variable] = new double[count][];
            toPowers[variable] = new double[count][count];
            long[] polynomial = ring.one();
            for (int node = 0; node < count; node++) {
                fromValues[variable][node] = weights(nodes[variable], node);
                fromValuesBalanced[variable][node] = Arrays.stream(fromValues[variable][node])
                        .mapToDouble(field::balanced)
                        .toArray();
                for (int power = 0; power <= node; power++) {
                    toPowers[variable][power][node] = field.balanced(polynomial[power]);
                }
                polynomial = ring.times(polynomial, new long[] {field.minus(0, nodes[variable][node]), field.one()});
            }
        }
    }

    /** Each exponent selects its variable's node. */
    long[] point(int[] exponents) {
        long[] point = new long[nodes.length];
        Arrays.setAll(point, variable -> nodes[variable][exponents[variable]]);
        return point;
    }

    private long[] weights(long[] own, int node) {
        long[] weights = new long[node + 1];
        weights[0] = field.one();
        for (int i = 1; i <= node; i++) {
            weights[i] = field.times(weights[i - 1], field.minus(own[node], own[i - 1]));
        }
        long inverse = field.inverse(weights[node]);
        Arrays.setAll(weights, i -> i == node ? inverse : field.minus(0, field.times(weights[i], inverse)));
        return weights;
    }
}
