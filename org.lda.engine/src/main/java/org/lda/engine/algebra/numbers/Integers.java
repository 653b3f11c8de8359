package org.lda.engine.algebra.numbers;

import java.math.BigInteger;
import org.lda.engine.algebra.generic.Ring;

/** The ring of integers, for matrices and series. */
public enum Integers implements Ring<BigInteger> {
    RING;

    /** Divides by a positive integer, and rounds down. */
    public static BigInteger floorDiv(BigInteger dividend, BigInteger divisor) {
        return dividend.subtract(dividend.mod(divisor)).divide(divisor);
    }

    @Override
    public BigInteger of(BigInteger integer) {
        return integer;
    }

    @Override
    public BigInteger plus(BigInteger a, BigInteger b) {
        return a.add(b);
    }

    @Override
    public BigInteger negate(BigInteger a) {
        return a.negate();
    }

    @Override
    public BigInteger times(BigInteger a, BigInteger b) {
        return a.multiply(b);
    }

    @Override
    public boolean isZero(BigInteger a) {
        return a.signum() == 0;
    }
}
