package org.lda.engine.sequences.solutions;

import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.ResiduePolynomial;
import org.lda.engine.sequences.terms.Scalars;

/** Coefficients at a random point modulo a prime. What is found there only guides an exact computation. */
public final class SampledCoefficients {
    private final PrimeField field;
    private final long[] point;

    public SampledCoefficients(Scalars scalars, RandomPoints random) {
        field = random.nextField();
        point = random.nextPoint(field, scalars.size());
    }

    public PrimeField field() {
        return field;
    }

    public long[] point() {
        return point.clone();
    }

    /** Throws {@link Unlucky} at a pole. */
    public long of(Coefficient value) {
        return field.times(of(value.numerator()), field.inverse(of(value.denominator())));
    }

    private long of(Polynomial polynomial) {
        return polynomial.knownFactors().stream()
                .mapToLong(factor -> ResiduePolynomial.of(factor, field).valueAt(point))
                .reduce(field.one(), field::times);
    }
}
