package org.lda.dsl.expressions;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.numbers.Integers;

/** Bounds the size of the numbers and exponents in a text. {@link WorkEstimate} bounds the work of evaluating it. */
public final class Limits {
    private static final int EXPONENT = 10_000_000;
    private static final int DIGITS = 1_000_000;
    private static final int DECIMALS = 50_000;
    private static final int DECIMAL_EXPONENT = 10_000;

    private Limits() {}

    public static int exponent(BigInteger exponent) {
        if (exponent.abs().compareTo(BigInteger.valueOf(EXPONENT)) > 0) {
            throw new LimitExceededException("This exponent is beyond the limit of " + EXPONENT + ".");
        }
        return exponent.intValue();
    }

    public static int steps(BigInteger steps) {
        return Shift.checked(steps.bitLength() < Long.SIZE ? steps.longValue() : Long.MAX_VALUE);
    }

    static BigFraction position(BigInteger steps, BigInteger parts) {
        if (parts.compareTo(BigInteger.valueOf(Shift.LIMIT)) > 0) {
            throw new LimitExceededException(
                    "This divides a step into more parts than the limit of " + Shift.LIMIT + ".");
        }
        steps(Integers.floorDiv(steps, parts));
        return new BigFraction(steps, parts);
    }

    static int decimalExponent(BigInteger exponent) {
        if (exponent.abs().compareTo(BigInteger.valueOf(DECIMAL_EXPONENT)) > 0) {
            throw new LimitExceededException("This number's exponent is beyond the limit of " + DECIMAL_EXPONENT + ".");
        }
        return exponent.intValue();
    }

    static void checkDigits(int digits) {
        if (digits > DIGITS) {
            throw new LimitExceededException("This number is beyond the limit of " + DIGITS + " digits.");
        }
    }

    /** Limits the number of decimal places, because cancelling the resulting fraction takes quadratic time. */
    static int decimals(int scale) {
        if (-scale > DECIMALS) {
            throw new LimitExceededException("This number is beyond the limit of " + DECIMALS + " decimal places.");
        }
        return scale;
    }
}
