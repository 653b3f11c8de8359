package org.lda.engine.algebra.finite;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;

/** A random point modulo a prime. It may be used from several threads. */
public final class Sample {
    private final PrimeField field;
    private final long[] point;
    private final Map<Polynomial, Long> values = new ConcurrentHashMap<>();

    public Sample(PrimeField field, long[] point) {
        this.field = field;
        this.point = point;
    }

    public static Sample draw(RandomPoints random, int variables) {
        PrimeField field = random.nextField();
        return new Sample(field, random.nextPoint(field, variables));
    }

    public long[] point() {
        return point;
    }

    public PrimeField field() {
        return field;
    }

    public long valueOf(Polynomial polynomial) {
        Long known = values.get(polynomial);
        return known != null
                ? known
                : values.computeIfAbsent(
                        polynomial, key -> ResiduePolynomial.of(key, field).valueAt(point));
    }

    /** Throws {@link Unlucky} at a pole. */
    public long valueOf(Coefficient coefficient) {
        return field.times(valueOf(coefficient.numerator()), field.inverse(valueOf(coefficient.denominator())));
    }
}
