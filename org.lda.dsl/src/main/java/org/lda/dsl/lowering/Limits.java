package org.lda.dsl.lowering;

import org.lda.engine.algebra.DifferencePolynomial;
import java.math.BigInteger;
import java.util.Collection;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Shift;

/** Bounds on what an expression may expand to. Validation runs at every pause in typing, so it must refuse quickly. */
final class Limits {
    private static final int DEGREE = 1_000;
    private static final long WORD_PRODUCTS = 2_000_000;
    private static final int DECIMAL_EXPONENT = 10_000;

    private Limits() {}

    static int exponent(BigInteger exponent) {
        if (exponent.abs().compareTo(BigInteger.valueOf(Shift.LIMIT)) > 0) {
            throw new LimitExceededException("This exponent is beyond the limit of " + Shift.LIMIT + ".");
        }
        return exponent.intValue();
    }

    static int steps(BigInteger steps) {
        return Shift.checked(steps.bitLength() < Long.SIZE ? steps.longValue() : Long.MAX_VALUE);
    }

    static int decimalExponent(BigInteger exponent) {
        if (exponent.abs().compareTo(BigInteger.valueOf(DECIMAL_EXPONENT)) > 0) {
            throw new LimitExceededException("This number's exponent is beyond the limit of " + DECIMAL_EXPONENT + ".");
        }
        return exponent.intValue();
    }

    static void checkProduct(Collection<Coefficient> a, Collection<Coefficient> b) {
        checkWork(words(a), words(b));
    }

    static void checkDerivative(DifferencePolynomial value) {
 checkDegree(new Value.OfFunctions(value));
 checkWork(words(value.terms().values()), 200);
}

static void checkSum(Coefficient a, Coefficient b) {
        if (!a.denominator().equals(b.denominator())) {
            checkWork(words(a), b.denominator().words());
            checkWork(words(b), a.denominator().words());
        }
    }

    static void checkDegree(Value value) {
        long degree = value instanceof Value.OfFunctions functions
                ? functions.polynomial().degree()
                : 0;
        for (Coefficient coefficient : value.coefficients()) {
            for (int variable = 0; variable < coefficient.numerator().variableCount(); variable++) {
                degree = Math.max(degree, coefficient.numerator().degree(variable));
                degree = Math.max(degree, coefficient.denominator().degree(variable));
            }
        }
        if (degree > DEGREE) {
            throw new LimitExceededException("This power's degree is beyond the limit of " + DEGREE + ".");
        }
    }

    /** A short factor makes the work linear in the other, which has already been read. */
    private static void checkWork(long a, long b) {
        if (Math.min(a, b) > 2 && a * b > WORD_PRODUCTS) {
            throw new LimitExceededException(
                    "Expanding this is beyond the limit of " + WORD_PRODUCTS + " products of terms in one step.");
        }
    }

    private static long words(Collection<Coefficient> coefficients) {
        long words = 0;
        for (Coefficient coefficient : coefficients) {
            words += words(coefficient);
        }
        return words;
    }

    private static long words(Coefficient coefficient) {
        return Math.max(
                coefficient.numerator().words(), coefficient.denominator().words());
    }
}
