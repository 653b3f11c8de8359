package org.lda.engine.checkpoint.format1;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.ResiduePolynomial;

/**
 * One polynomial in Newton's form on a grid. With random nodes, a Newton coefficient is nonzero exactly if its monomial
 * divides a term of the polynomial. So a zero rules out all multiples of that monomial, and the work follows the
 * polynomial's actual shape.
 */
final class Interpolant {
    private final Grid grid;
    private final PrimeField field;
    private final int[] degrees;
    private final int totalDegree;

    /**
     * For each point with a nonzero Newton coefficient, this holds the divided difference after each variable. The last
     * of them is the coefficient.
     */
    private long[][] differences = new long[1][];

    Interpolant(Grid grid, int[] degrees, int totalDegree) {
        this.grid = grid;
        this.field = grid.field;
        this.degrees = degrees;
        this.totalDegree = totalDegree;
    }

    /**
     * Tells whether a point could add a term: it must be within the bounds, and no lower neighbour may have the
     * coefficient 0.
     */
    boolean needs(int[] exponents, int level, int[] below) {
        for (int variable = 0; variable < below.length; variable++) {
            if (exponents[variable] > degrees[variable] || (below[variable] != Grid.NONE && !has(below[variable]))) {
                return false;
            }
        }
        return level <= totalDegree;
    }

    void add(int id, long value) {
        int[] exponents = grid.exponents.get(id);
        long[] own = new long[exponents.length];
        long difference = value;
        for (int variable = 0; variable < own.length; variable++) {
            if (exponents[variable] > 0) {
                difference = dividedDifference(id, variable, exponents[variable], difference);
            }
            own[variable] = difference;
        }
        if (difference != 0) {
            differences = id < differences.length ? differences : Arrays.copyOf(differences, grid.size());
            differences[id] = own;
        }
    }

    private long dividedDifference(int id, int variable, int node, long value) {
        // The recurrence of divided differences starts at the first node, but the links lead down, so it is summed
        // backwards.
        long[] inverses = grid.inverseDistances[variable][node];
        long scale = field.one();
        long sum = 0;
        for (int earlier = node - 1, at = id; earlier >= 0; earlier--) {
            at = grid.below.get(at)[variable];
            scale = field.times(scale, inverses[earlier]);
            sum = field.plus(sum, field.times(scale, differences[at][variable]));
        }
        return field.minus(field.times(scale, value), sum);
    }

    /**
     * Converts from Newton's form to powers of the variables. The order of the terms depends only on their exponents.
     */
    ResiduePolynomial finish() {
        int[] ids = IntStream.range(0, differences.length).filter(this::has).toArray();
        long[] coefficients = new long[differences.length];
        Arrays.stream(ids).forEach(id -> coefficients[id] = differences[id][degrees.length - 1]);
        differences = new long[0][];
        for (int variable = 0; variable < degrees.length; variable++) {
            expand(ids, coefficients, variable);
        }
        int[] terms = Arrays.stream(ids).filter(id -> coefficients[id] != 0).toArray();
        return new ResiduePolynomial(
                field,
                Arrays.stream(terms).mapToObj(grid.exponents::get).toArray(int[][]::new),
                Arrays.stream(terms).mapToLong(id -> coefficients[id]).toArray());
    }

    /** Multiplies out one variable's Newton basis, by Horner's rule on all the lines along that variable at once. */
    private void expand(int[] ids, long[] coefficients, int variable) {
        int[] exponents =
                Arrays.stream(ids).map(id -> grid.exponents.get(id)[variable]).toArray();
        int[] lower = Arrays.stream(ids).map(id -> grid.below.get(id)[variable]).toArray();
        for (int node = degrees[variable] - 1; node >= 0; node--) {
            long value = grid.nodes[variable][node];
            for (int i = 0; i < ids.length; i++) {
                if (exponents[i] > node) {
                    coefficients[lower[i]] =
                            field.minus(coefficients[lower[i]], field.times(value, coefficients[ids[i]]));
                }
            }
        }
    }

    private boolean has(int id) {
        return id < differences.length && differences[id] != null;
    }
}
