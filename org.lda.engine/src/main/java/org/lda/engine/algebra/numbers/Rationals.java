package org.lda.engine.algebra.numbers;

import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.generic.Field;

/** The field of rational numbers. */
public enum Rationals implements Field<BigFraction> {
    FIELD;

    @Override
    public BigFraction of(BigInteger integer) {
        return new BigFraction(integer);
    }

    @Override
    public BigFraction plus(BigFraction a, BigFraction b) {
        return a.add(b);
    }

    @Override
    public BigFraction negate(BigFraction a) {
        return a.negate();
    }

    @Override
    public BigFraction times(BigFraction a, BigFraction b) {
        return a.multiply(b);
    }

    @Override
    public BigFraction inverse(BigFraction a) {
        return a.reciprocal();
    }

    @Override
    public boolean isZero(BigFraction a) {
        return a.getNumerator().signum() == 0;
    }

    /** The value of a coefficient; empty if it holds a variable. */
    public static Optional<BigFraction> valueOf(Coefficient coefficient) {
        return coefficient.isNumber()
                ? Optional.of(new BigFraction(
                        coefficient.numerator().leadingCoefficient(),
                        coefficient.denominator().leadingCoefficient()))
                : Optional.empty();
    }

    /** The fraction with the least denominator strictly between two others, found by continued fractions. */
    static BigFraction simplest(BigFraction from, BigFraction to) {
        if (from.getNumerator().signum() < 0) {
            return to.getNumerator().signum() > 0
                    ? BigFraction.ZERO
                    : simplest(to.negate(), from.negate()).negate();
        }
        BigFraction whole = new BigFraction(from.getNumerator().divide(from.getDenominator()));
        if (whole.add(1).compareTo(to) < 0) {
            return whole.add(1);
        }
        BigFraction least = to.subtract(whole).reciprocal();
        return whole.add(simplest(
                        least,
                        from.equals(whole) ? least.add(2) : from.subtract(whole).reciprocal())
                .reciprocal());
    }
}
