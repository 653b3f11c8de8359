package org.lda.engine.algebra.generic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A Laurent series over a ring. It has no order of truncation: each coefficient is computed when it is first asked for,
 * and then kept. A series must be used by one thread at a time.
 */
public final class Series<T> {
    private static final int ENDLESS = Integer.MAX_VALUE;

    private final Ring<T> ring;
    private final int lowest;

    /** All coefficients above this power are known to be zero, which keeps products with a polynomial short. */
    private final int highest;

    private final IntFunction<T> rule;
    private final List<T> known = new ArrayList<>();

    private Series(Ring<T> ring, int lowest, int highest, IntFunction<T> rule) {
        this.ring = ring;
        this.lowest = lowest;
        this.highest = highest;
        this.rule = rule;
    }

    /** The power series whose coefficients a rule gives. The rule may ask this series for lower coefficients. */
    public static <T> Series<T> of(Ring<T> ring, IntFunction<T> rule) {
        return new Series<>(ring, 0, ENDLESS, rule);
    }

    public static <T> Series<T> constant(Ring<T> ring, T value) {
        return new Series<>(ring, 0, 0, power -> value);
    }

    /** The polynomial with these coefficients, each under its power. The powers may be negative. */
    public static <T> Series<T> polynomial(Ring<T> ring, SortedMap<Integer, T> coefficients) {
        return coefficients.isEmpty()
                ? constant(ring, ring.zero())
                : new Series<>(
                        ring,
                        coefficients.firstKey(),
                        coefficients.lastKey(),
                        power -> Objects.requireNonNullElseGet(coefficients.get(power), ring::zero));
    }

    /** The power at which the series starts. Its coefficient may be zero, but all lower ones are. */
    public int lowest() {
        return lowest;
    }

    public T coefficient(int power) {
        if (power < lowest || power > highest) {
            return ring.zero();
        }
        while (known.size() <= power - lowest) {
            T next = ring.normal(rule.apply(lowest + known.size()));
            known.add(next);
        }
        return known.get(power - lowest);
    }

    /** The coefficients that are not zero, up to and including a power, each under its power. */
    public SortedMap<Integer, T> through(int order) {
        SortedMap<Integer, T> terms = new TreeMap<>();
        IntStream.rangeClosed(lowest, Math.min(order, highest))
                .filter(power -> !ring.isZero(coefficient(power)))
                .forEach(power -> terms.put(power, coefficient(power)));
        return terms;
    }

    public Series<T> plus(Series<T> other) {
        return new Series<>(
                ring,
                Math.min(lowest, other.lowest),
                Math.max(highest, other.highest),
                power -> ring.plus(coefficient(power), other.coefficient(power)));
    }

    /** Changes each coefficient by a map that takes zero to zero, such as a derivative by another variable. */
    public Series<T> map(UnaryOperator<T> change) {
        return new Series<>(ring, lowest, highest, power -> change.apply(coefficient(power)));
    }

    public Series<T> times(T factor) {
        return map(coefficient -> ring.times(coefficient, factor));
    }

    public Series<T> times(Series<T> other) {
        return new Series<>(
                ring,
                Math.addExact(lowest, other.lowest),
                highest == ENDLESS || other.highest == ENDLESS ? ENDLESS : Math.addExact(highest, other.highest),
                power -> ring.sum(IntStream.rangeClosed(
                                (int) Math.max(lowest, (long) power - other.highest),
                                Math.min(highest, power - other.lowest))
                        .mapToObj(own -> ring.times(coefficient(own), other.coefficient(power - own)))
                        .toList()));
    }

    /** The terms from a power on, divided by the variable to that power. */
    public Series<T> after(int power) {
        return power == 0 && lowest == 0
                ? this
                : new Series<>(
                        ring, 0, highest == ENDLESS ? ENDLESS : highest - power, own -> coefficient(own + power));
    }

    /**
     * The ring must be a field, and the divisor's coefficient at its {@linkplain #lowest lowest power} must not be zero.
     * No algorithm can find the first nonzero coefficient of every series, so the caller removes zeros with {@link #after}.
     */
    public Series<T> dividedBy(Series<T> divisor) {
        if (!(ring instanceof Field<T> field)) {
            throw new IllegalStateException("A series can be divided only over a field.");
        }
        // With the divisor b0 + b1*t + ..., the quotient q of a is a/b0 - t*(b1 + b2*t + ...)/b0 * q.
        T scale = field.inverse(divisor.coefficient(divisor.lowest));
        Series<T> tail = divisor.after(divisor.lowest + 1).times(ring.negate(scale));
        AtomicReference<Series<T>> correction = new AtomicReference<>();
        Series<T> quotient = new Series<>(ring, Math.subtractExact(lowest, divisor.lowest), ENDLESS, power -> {
            T own = coefficient(power + divisor.lowest);
            return ring.plus(
                    ring.isZero(own) ? own : ring.times(own, scale),
                    Objects.requireNonNull(correction.get()).coefficient(power - 1));
        });
        correction.set(tail.times(quotient));
        return quotient;
    }

    /** One divided by this series, under the conditions of {@link #dividedBy}. */
    public Series<T> inverse() {
        return constant(ring, ring.one()).dividedBy(this);
    }
}
