package org.lda.engine.modular.reconstruction;

import java.io.Serializable;
import java.util.Arrays;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.UnivariateModular;

/**
 * Random nodes for each variable, with the triangular matrices that take values to Newton's form, and that form to
 * powers.
 */
@SuppressWarnings("serial") // It is serialised only between processes of the same build.
final class NewtonBasis implements Serializable {
    final PrimeField field;
    /**
     * For each variable and node, these are the weights of the earlier Newton coefficients and then of the value at the
     * node. The weighted sum is the node's own Newton coefficient.
     */
    final long[][][] fromValues;
    /** The weights of {@link #fromValues} as signed residues in doubles, as a kernel takes them. */
    final double[][][] fromValuesBalanced;
    /** For each variable and power, this holds the coefficient of that power in each of Newton's polynomials. */
    final double[][][] toPowers;

    private final long[][] nodes;

    /** Draws the nodes. A variable of degree 0 has the single node 1. */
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

    /** Returns the interpolation point of a term: each exponent selects a node of its variable. */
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
