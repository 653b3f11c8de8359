package org.lda.engine.algebra.numbers;

import java.util.Objects;
import org.apache.commons.math3.fraction.BigFraction;

/** A complex algebraic number, by its two real parts. {@link AlgebraicNumbers} has the arithmetic. */
public record AlgebraicNumber(RealNumber real, RealNumber imaginary) {
    public static final AlgebraicNumber I =
            new AlgebraicNumber(RealNumber.of(BigFraction.ZERO), RealNumber.of(BigFraction.ONE));

    public AlgebraicNumber {
        if (real.minimalPolynomial().isEmpty() || imaginary.minimalPolynomial().isEmpty()) {
            throw new IllegalArgumentException("The parts of an algebraic number must know their minimal polynomials.");
        }
    }

    public static AlgebraicNumber of(RealNumber real) {
        return new AlgebraicNumber(real, RealNumber.of(BigFraction.ZERO));
    }

    public static AlgebraicNumber of(BigFraction rational) {
        return of(RealNumber.of(rational));
    }

    /** Equal numbers are equal objects, however they were computed. */
    @Override
    public boolean equals(Object other) {
        return other instanceof AlgebraicNumber that
                && real.compare(that.real) == 0
                && imaginary.compare(that.imaginary) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(real.minimalPolynomial(), imaginary.minimalPolynomial());
    }

    @Override
    public String toString() {
        return "about " + real.approximately() + " + " + imaginary.approximately() + "*I";
    }
}
