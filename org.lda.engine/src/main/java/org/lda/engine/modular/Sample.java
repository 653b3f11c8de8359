package org.lda.engine.modular;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.reconstruction.Chance;
import org.lda.engine.reconstruction.PrimeField;
import org.lda.engine.reconstruction.ResiduePolynomial;

/** A random point modulo a prime. It may be used from several threads. */
public final class Sample {
    final PrimeField field;
    final long[] point;
    private final Map<Polynomial, Long> values = new ConcurrentHashMap<>();

    public Sample(Chance chance, int variables) {
        field = chance.nextField();
        point = chance.nextPoint(field, variables);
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
}
