package org.lda.engine.quotient;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lda.engine.Internal;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.generic.Series;

/**
 * Counts the monomials of disjoint cones by their degree, which is the number of steps in either direction. See Plesken
 * and Robertz, <i>Janet's approach to presentations and resolutions for polynomials and linear pdes</i>.
 */
@Internal
public final class HilbertSeries {
    /** For each number of free indices, this counts the cones by the degree of their apex. */
    private final NavigableMap<Integer, Map<Integer, Long>> counts = new TreeMap<>();

    public HilbertSeries(List<Cone> cones) {
        for (Cone cone : cones) {
            Shift apex = cone.apex().shift();
            int degree = IntStream.range(0, apex.size())
                    .map(index -> Math.abs(apex.get(index)))
                    .sum();
            counts.computeIfAbsent(cone.free().size(), free -> new HashMap<>()).merge(degree, 1L, Long::sum);
        }
    }

    /**
     * Returns the order of the series' pole at 1. It is 0 if the monomials are finitely many, and -1 if there are none.
     */
    public int dimension() {
        return counts.isEmpty() ? -1 : counts.lastKey();
    }

    /** Returns the Hilbert series, as a rational function of one variable. */
    public Coefficient series() {
        int pole = Math.max(0, dimension());
        List<Polynomial> below = new ArrayList<>(Collections.nCopies(pole, linear(1, -1)));
        below.add(linear(0, pole % 2 == 0 ? 1 : -1));
        return Coefficient.ofCoprime(numerator(), Polynomial.product(below));
    }

    /** Returns the Hilbert polynomial, whose one variable is the degree. */
    public Coefficient polynomial() {
        List<Coefficient> parts = new ArrayList<>();
        counts.tailMap(1)
                .forEach((free, own) -> own.forEach((degree, count) -> {
                    Coefficient binomial = Coefficient.of(linear(0, count));
                    for (int i = 1; i < free; i++) {
                        binomial = binomial.times(Coefficient.of(linear(1, (long) i - degree), linear(0, i)));
                    }
                    parts.add(binomial);
                }));
        return parts.stream().reduce(Coefficient.of(linear(0, 0)), Coefficient::plus);
    }

    /**
     * Returns the counts at the degrees 0, 1, ..., up to the last degree at which the Hilbert polynomial differs from
     * the count.
     */
    public List<BigInteger> irregularValues() {
        Series<Coefficient> values = new RationalFunctions(1).series(series(), 0);
        return IntStream.range(0, regularity())
                .mapToObj(degree -> values.coefficient(degree).numerator().leadingCoefficient())
                .toList();
    }

    /** The degree from which on the polynomial gives the counts. */
    public int regularity() {
        return counts.isEmpty() ? 0 : Math.max(0, numerator().degree(0) - dimension() + 1);
    }

    /**
     * Returns the series' numerator over (1 - t)^dimension. Its value at t = 1 counts the largest cones, so nothing
     * cancels.
     */
    private Polynomial numerator() {
        Polynomial sum = linear(0, 0);
        for (int free = 0; free <= dimension(); free++) {
            Map<Integer, Long> own = counts.getOrDefault(free, Map.of());
            sum = sum.times(linear(-1, 1))
                    .plus(Polynomial.of(
                            1,
                            own.keySet().stream()
                                    .map(degree -> new int[] {degree})
                                    .toArray(int[][]::new),
                            own.values().stream().map(BigInteger::valueOf).toArray(BigInteger[]::new)));
        }
        return sum;
    }

    private static Polynomial linear(long slope, long constant) {
        return Polynomial.variable(1, 0)
                .times(Polynomial.constant(1, BigInteger.valueOf(slope)))
                .plus(Polynomial.constant(1, BigInteger.valueOf(constant)));
    }
}
