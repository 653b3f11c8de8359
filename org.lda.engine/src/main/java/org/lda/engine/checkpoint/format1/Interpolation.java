package org.lda.engine.checkpoint.format1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.ResiduePolynomial;
import org.lda.engine.parallel.Workers;

/** Interpolates polynomials together, one total degree after the other, at the points that any of them needs. */
@SuppressWarnings("ArrayRecordComponent") // These records only carry their arrays, and are never compared.
final class Interpolation {
    /**
     * Upper bounds on the degree in each variable and on the total degree. A total degree of -1 means the zero
     * polynomial.
     */
    record Degrees(int[] each, int total) {}

    interface Values {
        /**
         * Returns, for each point, an array with the values of the polynomials that are wanted there, each at its own
         * position.
         */
        long[][] at(long[][] points, List<BitSet> wanted);
    }

    /** Points are probed in batches of this size, which bounds the memory for their values. */
    private static final int POINTS_AT_ONCE = 8192;

    private final Grid grid;
    private final List<Interpolant> interpolants;
    private final Workers workers;

    /** For each point of the current total degree, this holds the polynomials that need it. */
    private List<BitSet> wanted = new ArrayList<>();

    private Interpolation(Grid grid, List<Degrees> degrees, Workers workers) {
        this.grid = grid;
        this.interpolants = degrees.stream()
                .map(own -> new Interpolant(grid, own.each(), own.total()))
                .toList();
        this.workers = workers;
    }

    /** Interpolates polynomials within the bounds. A variable of degree 0 keeps the value that it has at the origin. */
    static List<ResiduePolynomial> of(
            PrimeField field,
            long[] origin,
            List<Degrees> degrees,
            Values values,
            RandomPoints random,
            Workers workers) {
        int[] highest = new int[origin.length];
        degrees.forEach(own -> Arrays.setAll(highest, variable -> Math.max(highest[variable], own.each()[variable])));
        return new Interpolation(new Grid(field, highest, origin, random), degrees, workers).run(values);
    }

    private List<ResiduePolynomial> run(Values values) {
        BitSet all = new BitSet();
        all.set(0, interpolants.size());
        wanted.add(all);
        for (int level = 1; !wanted.isEmpty(); level++) {
            int first = grid.size() - wanted.size();
            for (int from = 0; from < wanted.size(); from += POINTS_AT_ONCE) {
                feed(first + from, wanted.subList(from, Math.min(wanted.size(), from + POINTS_AT_ONCE)), values);
            }
            grow(first, level);
        }
        ResiduePolynomial[] result = new ResiduePolynomial[interpolants.size()];
        workers.forEach(result.length, i -> result[i] = interpolants.get(i).finish());
        return List.of(result);
    }

    private void feed(int first, List<BitSet> needs, Values values) {
        long[][] found = values.at(
                IntStream.range(first, first + needs.size())
                        .mapToObj(grid::point)
                        .toArray(long[][]::new),
                needs);
        workers.forEach(interpolants.size(), polynomial -> {
            for (int i = 0; i < found.length; i++) {
                if (needs.get(i).get(polynomial)) {
                    interpolants.get(polynomial).add(first + i, found[i][polynomial]);
                }
            }
        });
    }

    private void grow(int first, int level) {
        List<BitSet> next = new ArrayList<>();
        for (int i = 0; i < wanted.size(); i++) {
            int[] exponents = grid.exponents.get(first + i);
            // Only the last variable that occurs, and those after it, are raised. This reaches each point exactly once.
            for (int variable = exponents.length - 1; variable >= 0; variable--) {
                propose(first + i, variable, level, wanted.get(i), next);
                if (exponents[variable] > 0) {
                    break;
                }
            }
        }
        wanted = next;
    }

    private void propose(int id, int variable, int level, BitSet candidates, List<BitSet> next) {
        int[] exponents = grid.exponents.get(id).clone();
        int[] below = ++exponents[variable] < grid.nodes[variable].length ? grid.belowSuccessor(id, variable) : null;
        if (below != null) {
            BitSet needing = new BitSet();
            for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
                if (interpolants.get(i).needs(exponents, level, below)) {
                    needing.set(i);
                }
            }
            if (!needing.isEmpty()) {
                grid.add(exponents, below);
                next.add(needing);
            }
        }
    }
}
