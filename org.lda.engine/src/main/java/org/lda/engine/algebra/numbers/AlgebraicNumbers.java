package org.lda.engine.algebra.numbers;

import java.math.BigInteger;
import org.lda.engine.Meter;
import org.lda.engine.algebra.generic.Field;

/**
 * The field of the complex algebraic numbers, with square roots. Every result is exact. An operation can multiply the
 * degrees of its operands, so this suits a few roots at a time; the meter is charged for the work, and can end it.
 */
public final class AlgebraicNumbers implements Field<AlgebraicNumber> {
    private final RealAlgebraics reals;

    public AlgebraicNumbers(Meter meter) {
        reals = new RealAlgebraics(meter);
    }

    @Override
    public AlgebraicNumber of(BigInteger integer) {
        return AlgebraicNumber.of(reals.of(integer));
    }

    @Override
    public AlgebraicNumber plus(AlgebraicNumber a, AlgebraicNumber b) {
        return new AlgebraicNumber(reals.plus(a.real(), b.real()), reals.plus(a.imaginary(), b.imaginary()));
    }

    @Override
    public AlgebraicNumber negate(AlgebraicNumber a) {
        return new AlgebraicNumber(reals.negate(a.real()), reals.negate(a.imaginary()));
    }

    @Override
    public AlgebraicNumber times(AlgebraicNumber a, AlgebraicNumber b) {
        return new AlgebraicNumber(
                reals.minus(reals.times(a.real(), b.real()), reals.times(a.imaginary(), b.imaginary())),
                reals.plus(reals.times(a.real(), b.imaginary()), reals.times(a.imaginary(), b.real())));
    }

    @Override
    public AlgebraicNumber inverse(AlgebraicNumber a) {
        return reals.isZero(a.imaginary())
                ? AlgebraicNumber.of(reals.inverse(a.real()))
                : times(conjugate(a), AlgebraicNumber.of(reals.inverse(norm(a))));
    }

    @Override
    public boolean isZero(AlgebraicNumber a) {
        return reals.isZero(a.real()) && reals.isZero(a.imaginary());
    }

    public AlgebraicNumber conjugate(AlgebraicNumber a) {
        return new AlgebraicNumber(a.real(), reals.negate(a.imaginary()));
    }

    /** The principal root: its real part is positive, or else it is zero and the imaginary part is not negative. */
    public AlgebraicNumber sqrt(AlgebraicNumber a) {
        if (reals.isZero(a.imaginary())) {
            return reals.signum(a.real()) >= 0
                    ? AlgebraicNumber.of(reals.sqrt(a.real()))
                    : new AlgebraicNumber(reals.zero(), reals.sqrt(reals.negate(a.real())));
        }
        // The root x + i*y has x^2 = (|a| + Re a)/2 and 2*x*y = Im a.
        RealNumber x = reals.sqrt(reals.divide(reals.plus(reals.sqrt(norm(a)), a.real()), reals.of(2)));
        return new AlgebraicNumber(x, reals.divide(a.imaginary(), reals.times(x, reals.of(2))));
    }

    /** The square of the absolute value. */
    private RealNumber norm(AlgebraicNumber a) {
        return reals.plus(reals.times(a.real(), a.real()), reals.times(a.imaginary(), a.imaginary()));
    }
}
