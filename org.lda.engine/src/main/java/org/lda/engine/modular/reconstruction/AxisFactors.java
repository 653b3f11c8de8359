package org.lda.engine.modular.reconstruction;

import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.lda.engine.algebra.finite.Line;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.UnivariateModular;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.modular.kernel.Kernel;
import org.lda.engine.modular.kernel.Kernels;
import org.lda.engine.modular.kernel.ScalarKernel;
import org.lda.engine.modular.trace.ProbeRequest;
import org.lda.engine.modular.trace.Probes;
import org.lda.engine.parallel.Workers;

/**
 * Finds the degrees and factors of all functions along one axis, as functions of the distance t from a point. One
 * rational fit, of a random combination of the functions, gives their common denominator. Multiplied by that, each
 * function is a polynomial in t, and a few linear sums of its coefficients tell how often a factor divides it.
 */
final class AxisFactors {
    private static final int LANES = Kernel.FUNCTIONS;

    /**
     * The monic irreducible factors in t: the variable itself, those of the denominators, and the linear ones of a few
     * numerators.
     */
    final List<long[]> factors = new ArrayList<>();
    /**
     * A function's profile is its exponent of each factor, followed by its degree at infinity. Equal profiles share one
     * array.
     */
    final int[][] profiles;

    private final PrimeField field;
    private final UnivariateModular ring;
    private final List<int[]> groups = new ArrayList<>();
    private final List<List<ProbeRequest>> rounds = new ArrayList<>();
    /** Caches the results of {@link #test}. */
    private final Map<Integer, double[]> tests = new ConcurrentHashMap<>();

    private final Map<IntBuffer, int[]> distinct = new ConcurrentHashMap<>();
    private final long[] denominator;
    private final int size;
    private final int[] offsets;
    /** The matrix that takes a function's values at t = 0, 1, ... to the coefficients of its polynomial. */
    private final double[][] toCoefficients;

    AxisFactors(Probes probes, int functions, Line axis, long coordinate, RandomPoints random, Workers workers) {
        field = axis.field();
        ring = new UnivariateModular(field);
        profiles = new int[functions][];
        for (int from = 0; from < functions; from += LANES) {
            groups.add(IntStream.range(from, Math.min(functions, from + LANES)).toArray());
        }
        Line.Fraction combination = fitCombination(probes, axis, random, workers);
        denominator = combination.denominator();
        size = combination.numerator().length;
        Unlucky.unless(size > 0);
        offsets = IntStream.range(0, size).map(row -> row * LANES).toArray();
        toCoefficients = new double[size][size];
        long[][] lagrange =
                ring.lagrangeBasis(IntStream.range(0, size).mapToLong(field::of).toArray());
        for (int node = 0; node < size; node++) {
            long scale = ring.valueAt(denominator, field.of(node));
            for (int power = 0; power < size; power++) {
                toCoefficients[power][node] = field.balanced(field.times(scale, lagrange[node][power]));
            }
        }
        findFactors(coordinate, workers);
        int[] poles = factors.stream()
                .mapToInt(factor -> multiplicity(factor, denominator))
                .toArray();
        Kernels.expect((long) functions * size * size);
        workers.forEach(groups.size(), group -> profile(groups.get(group), poles));
        rounds.clear();
        tests.clear();
        distinct.clear();
    }

    private Line.Fraction fitCombination(Probes probes, Line axis, RandomPoints random, Workers workers) {
        double[] ofLanes = Arrays.stream(random.nextPoint(field, LANES))
                .mapToDouble(field::balanced)
                .toArray();
        long ofGroups = random.nextElement(field);
        long[] values = {};
        while (true) {
            int known = values.length;
            int count = known == 0 && probes.isShort()
                    ? Kernel.POINTS
                    : 2 * Kernel.POINTS * (1 + known / (6 * Kernel.POINTS));
            int[] all = IntStream.range(0, count).toArray();
            List<ProbeRequest> demands =
                    groups.stream().map(group -> new ProbeRequest(group, all)).toList();
            long[][] points = axis.points(known, known + count);
            probes.fill(field, count, k -> points[k], demands);
            rounds.add(demands);
            long[] longer = Arrays.copyOf(values, known + count);
            workers.forEach(count / 8, part -> {
                for (ProbeRequest demand : demands) {
                    for (int k = 8 * part; k < 8 * part + 8; k++) {
                        longer[known + k] = field.plus(
                                field.times(longer[known + k], ofGroups),
                                field.ofBalanced(ScalarKernel.across(
                                        demand.values, k * LANES, ofLanes, (double) field.prime())));
                    }
                }
            });
            values = longer;
            Optional<Line.Fraction> fit = new Line.Fitter(field, values.length).fit(values);
            if (fit.isPresent()) {
                return fit.get();
            }
        }
    }

    private void findFactors(long coordinate, Workers workers) {
        List<long[]> found = new ArrayList<>(List.of(new long[] {coordinate, field.one()}));
        found.addAll(ring.factors(denominator));
        int[] sample = IntStream.range(0, LANES)
                .map(i -> (int) ((long) i * profiles.length / LANES))
                .distinct()
                .toArray();
        double[] rows = coefficients(sample);
        List<List<Long>> roots = new ArrayList<>(Collections.nCopies(sample.length, List.of()));
        workers.forEach(sample.length, lane -> {
            long[] rest = UnivariateModular.trimmed(
                    IntStream.range(0, size)
                            .mapToLong(power -> field.ofBalanced(rows[power * LANES + lane]))
                            .toArray(),
                    size);
            Unlucky.unless(rest.length > 0);
            roots.set(lane, ring.roots(ring.divide(rest, ring.gcd(rest, denominator))[0]));
        });
        roots.stream().flatMap(List::stream).forEach(root -> found.add(new long[] {field.minus(0, root), field.one()}));
        Set<LongBuffer> seen = new HashSet<>();
        found.stream().filter(factor -> seen.add(LongBuffer.wrap(factor))).forEach(factors::add);
    }

    private int multiplicity(long[] factor, long[] polynomial) {
        int count = 0;
        for (long[][] division = ring.divide(polynomial, factor);
                division[1].length == 0;
                division = ring.divide(division[0], factor)) {
            count++;
        }
        return count;
    }

    /**
     * Returns the coefficients of the functions' polynomials, with a row for each power of t. Spare rows follow them.
     */
    private double[] coefficients(int[] functions) {
        double[] rows = new double[2 * (size + 1) * LANES];
        int[] sources =
                Arrays.stream(offsets).map(offset -> offset + size * LANES).toArray();
        for (int lane = 0; lane < functions.length; lane++) {
            int row = 0;
            for (List<ProbeRequest> round : rounds) {
                double[] values = round.get(functions[lane] / LANES).values;
                for (int at = functions[lane] % LANES; at < values.length && row < size; at += LANES) {
                    rows[sources[row++] + lane] = values[at];
                }
            }
        }
        Kernel kernel = Kernels.current();
        for (int power = 0; power < size; power++) {
            kernel.combine(rows, sources, toCoefficients[power], 0, size, offsets[power], (double) field.prime());
        }
        return rows;
    }

    private void profile(int[] functions, int[] poles) {
        double[] rows = coefficients(functions);
        int[][] own = new int[functions.length][factors.size() + 1];
        int highest = 0;
        for (int lane = 0; lane < functions.length; lane++) {
            int degree = size - 1;
            while (rows[degree * LANES + lane] == 0) {
                Unlucky.unless(degree-- > 0);
            }
            own[lane][factors.size()] = degree - UnivariateModular.degree(denominator);
            highest = Math.max(highest, degree);
        }
        Kernel kernel = Kernels.current();
        for (int factor = 0; factor < factors.size(); factor++) {
            for (int power = 1, open = (1 << functions.length) - 1; open != 0; power++) {
                Unlucky.unless(power <= size);
                kernel.combine(
                        rows, offsets, test(factor, power), 0, highest + 1, size * LANES, (double) field.prime());
                for (int lane = 0; lane < functions.length; lane++) {
                    if ((open >> lane & 1) != 0 && rows[size * LANES + lane] != 0) {
                        open -= 1 << lane;
                        own[lane][factor] = power - 1 - poles[factor];
                    }
                }
            }
        }
        for (int lane = 0; lane < functions.length; lane++) {
            profiles[functions[lane]] = distinct.computeIfAbsent(IntBuffer.wrap(own[lane]), IntBuffer::array);
        }
    }

    /**
     * Returns random weights whose sum with a polynomial's coefficients vanishes if this power of the factor divides
     * the polynomial. They form a sequence with that power as its recurrence: applying the factor to it, as a shift
     * operator, gives the sequence for the power below.
     */
    private double[] test(int factor, int power) {
        int key = power * factors.size() + factor;
        double[] known = tests.get(key);
        if (known != null) {
            return known;
        }
        double[] below = power == 1 ? new double[size] : test(factor, power - 1);
        long[] modulus = factors.get(factor);
        int order = UnivariateModular.degree(modulus);
        long[] sequence =
                new SplittableRandom(key).longs(size, 1, field.prime()).toArray();
        for (int next = order; next < size; next++) {
            sequence[next] = field.ofBalanced(below[next - order]);
            for (int i = 0; i < order; i++) {
                sequence[next] = field.minus(sequence[next], field.times(modulus[i], sequence[next - order + i]));
            }
        }
        double[] weights = Arrays.stream(sequence).mapToDouble(field::balanced).toArray();
        tests.put(key, weights);
        return weights;
    }
}
