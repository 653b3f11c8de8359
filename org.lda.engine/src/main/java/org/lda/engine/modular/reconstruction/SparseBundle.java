package org.lda.engine.modular.reconstruction;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.UnivariateModular;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.modular.kernel.Kernel;
import org.lda.engine.modular.kernel.Kernels;
import org.lda.engine.modular.trace.ProbeRequest;

/**
 * Interpolation at the points of a geometric sequence, where the values of a polynomial with T terms satisfy a
 * recurrence of order T; see Ben-Or and Tiwari, "A deterministic algorithm for sparse multivariate polynomial
 * interpolation". Known terms take T probes and a transposed Vandermonde system, as in Zippel's method.
 */
final class SparseBundle implements Bundle {
    /** With more terms than this, the quadratic work of the method outweighs the probes that it saves. */
    static final int MOST_TERMS = 1000;

    private static final int LANES = Kernel.FUNCTIONS;
    private static final int FIRST_PROBES = 64;

    private final int[] terms;
    private final ProbeRequest demand;
    private final long[] nodes;

    /** Makes a bundle with known terms. Its k-th point has the (k+1)-th powers of the ratio's coordinates. */
    SparseBundle(int[] functions, int[] terms, ExponentLattice lattice, PrimeField field, long[] ratio) {
        this.terms = terms;

        demand = new ProbeRequest(functions, IntStream.range(0, terms.length).toArray());
        nodes = Arrays.stream(terms)
                .mapToLong(term -> field.monomial(ratio, lattice.exponents(term)))
                .toArray();
    }

    static long[] point(PrimeField field, long[] ratio, int position) {
        return Arrays.stream(ratio).map(base -> field.power(base, position + 1)).toArray();
    }

    /**
     * Finds the exponents that occur in some polynomials. It gives up once that takes more than a small part of the
     * probes that dense interpolation might need.
     */
    static Optional<int[][]> findTerms(int[] functions, DegreeBounds bounds, Interpolation.Image image) {
        PrimeField field = image.field();
        UnivariateModular ring = new UnivariateModular(field);
        long[] ratio = image.randomPoint();
        long[] sequence = {};
        for (int count = FIRST_PROBES; count <= Math.min(bounds.terms() / 32, MOST_TERMS + 24); count *= 2) {
            int known = sequence.length;
            sequence = Arrays.copyOf(sequence, count);
            System.arraycopy(
                    image.combined(functions, count - known, k -> point(field, ratio, known + k)),
                    0,
                    sequence,
                    known,
                    count - known);
            long[] recurrence = ring.recurrence(sequence);
            if (2 * recurrence.length <= count) {
                long[] nodes = ring.roots(recurrence).stream()
                        .mapToLong(Long::longValue)
                        .toArray();
                Unlucky.unless(nodes.length == UnivariateModular.degree(recurrence) && nodes.length > 0);
                return Optional.of(exponents(functions, bounds, image, ratio, ring.lagrangeBasis(nodes), sequence));
            }
        }
        return Optional.empty();
    }

    /**
     * Finds each term's exponents. Multiplying a variable by a number multiplies each term by a power of that number,
     * and the power is the exponent.
     */
    private static int[][] exponents(
            int[] functions,
            DegreeBounds bounds,
            Interpolation.Image image,
            long[] ratio,
            long[][] lagrange,
            long[] sequence) {
        PrimeField field = image.field();
        int[][] exponents = new int[lagrange.length][ratio.length];
        for (int variable : IntStream.range(0, ratio.length)
                .filter(each -> bounds.each[each] > 0)
                .toArray()) {
            long mark = image.randomPoint()[variable];
            long[] marked = image.combined(functions, lagrange.length, k -> {
                long[] point = point(field, ratio, k);
                point[variable] = field.times(point[variable], mark);
                return point;
            });
            for (int term = 0; term < lagrange.length; term++) {
                long wanted = dot(field, lagrange[term], marked);
                for (long plain = dot(field, lagrange[term], sequence);
                        plain != wanted;
                        plain = field.times(plain, mark)) {
                    Unlucky.unless(++exponents[term][variable] <= bounds.each[variable]);
                }
            }
        }
        return exponents;
    }

    private static long dot(PrimeField field, long[] weights, long[] values) {
        long sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum = field.plus(sum, field.times(weights[i], values[i]));
        }
        return sum;
    }

    ProbeRequest demand() {
        return demand;
    }

    @Override
    public int[] functions() {
        return demand.functions;
    }

    @Override
    public int size() {
        return terms.length;
    }

    @Override
    public Samples samples() {
        return new SparseSamples(terms, nodes, demand.values);
    }

    @SuppressWarnings("ArrayRecordComponent") // It only carries its arrays, and is never compared.
    record SparseSamples(int[] terms, long[] nodes, double[] values) implements Samples {
        @Override
        public double[] coefficients(ExponentLattice lattice, NewtonBasis basis) {
            PrimeField field = basis.field;
            long[][] lagrange = new UnivariateModular(field).lagrangeBasis(nodes);
            double[] rows = Arrays.copyOf(values, 2 * values.length);
            int[] offsets =
                    IntStream.range(0, terms.length).map(row -> row * LANES).toArray();
            for (int term = 0; term < terms.length; term++) {
                long scale = field.inverse(nodes[term]);
                double[] weights = Arrays.stream(lagrange[term])
                        .mapToDouble(weight -> field.balanced(field.times(weight, scale)))
                        .toArray();
                Kernels.current()
                        .combine(rows, offsets, weights, 0, terms.length, (terms.length + term) * LANES, (double)
                                field.prime());
            }
            return Arrays.copyOfRange(rows, values.length, rows.length);
        }
    }
}
