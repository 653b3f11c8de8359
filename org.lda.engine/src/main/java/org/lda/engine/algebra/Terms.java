package org.lda.engine.algebra;

import java.math.BigInteger;
import org.lda.engine.LimitExceededException;

/** An expanded polynomial: its terms by position, in descending lex order. */
sealed interface Terms permits PackedPolynomial, WidePolynomial {
    /** The limit on the degree in one variable. It is low enough that a sum of two degrees cannot overflow. */
    int HIGHEST_DEGREE = 1_000_000_000;

    static int checkedDegree(long degree) {
        if (degree > HIGHEST_DEGREE) {
            throw new LimitExceededException("A degree is beyond the limit of " + HIGHEST_DEGREE + ".");
        }
        return (int) degree;
    }

    int size();

    int degree(int variable);

    int exponent(int term, int variable);

    /** Returns a fresh array, which the caller may change. */
    int[] exponents(int term);

    BigInteger coefficient(int term);

    /** The least nonnegative residue of a coefficient. */
    long residue(int term, long modulus);

    /** The bits of the largest coefficient. */
    int coefficientBits();

    Terms negate();

    /** The positive gcd of the coefficients. It starts from a short one, since a gcd takes quadratic time. */
    default BigInteger content() {
        int shortest = 0;
        for (int term = 1; term < size(); term++) {
            shortest = coefficient(term).bitLength() < coefficient(shortest).bitLength() ? term : shortest;
        }
        return size() == 0 ? BigInteger.ZERO : gcdWith(coefficient(shortest));
    }

    /** The positive gcd of a nonzero number and all the coefficients. */
    default BigInteger gcdWith(BigInteger number) {
        BigInteger gcd = number.abs();
        for (int term = 0; term < size() && !gcd.equals(BigInteger.ONE); term++) {
            gcd = gcd.gcd(coefficient(term).remainder(gcd));
        }
        return gcd;
    }
}
