package org.lda.engine.algebra.finite;

import java.io.Serializable;
import java.math.BigInteger;

/** The integers modulo an odd prime below 2^63. Elements are in Montgomery's form, from 0 up; 0 is zero. */
@SuppressWarnings("serial") // Only the same build reads it.
public final class PrimeField implements Serializable {
    private final long prime;
    private final long primeInverse;
    private final long one;
    private final long radixSquared;
    private final long radixCubed;

    public PrimeField(long prime) {
        BigInteger modulus = BigInteger.valueOf(prime);
        BigInteger radix = BigInteger.ONE.shiftLeft(Long.SIZE);
        this.prime = prime;
        this.primeInverse = modulus.modInverse(radix).longValue();
        this.one = radix.mod(modulus).longValue();
        this.radixSquared = radix.pow(2).mod(modulus).longValue();
        this.radixCubed = radix.pow(3).mod(modulus).longValue();
    }

    public long prime() {
        return prime;
    }

    public long one() {
        return one;
    }

    public long of(long integer) {
        return times(integer >= 0 && integer < prime ? integer : Math.floorMod(integer, prime), radixSquared);
    }

    public long of(BigInteger integer) {
        return of(
                integer.bitLength() < Long.SIZE
                        ? integer.longValue()
                        : integer.mod(BigInteger.valueOf(prime)).longValue());
    }

    /** The integer from 0 up that an element stands for. */
    public long residue(long element) {
        return times(element, 1);
    }

    public long plus(long a, long b) {
        return normalised(a - prime + b);
    }

    public long minus(long a, long b) {
        return normalised(a - b);
    }

    public long times(long a, long b) {
        return normalised(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * primeInverse, prime));
    }

    public long power(long base, int exponent) {
        long result = exponent == 0 ? one : base;
        for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
            result = times(result, result);
            if ((exponent & bit) != 0) {
                result = times(result, base);
            }
        }
        return result;
    }

    /** Throws {@link Unlucky} on zero. */
    public long inverse(long element) {
        if (element == 0) {
            throw new Unlucky();
        }
        long remainder = prime;
        long next = element;
        long factor = 0;
        long nextFactor = 1;
        while (next != 0) {
            long quotient = remainder / next;
            long rest = remainder - quotient * next;
            remainder = next;
            next = rest;
            long combined = factor - quotient * nextFactor;
            factor = nextFactor;
            nextFactor = combined;
        }
        return times(normalised(factor), radixCubed);
    }

    /** Inverts a run of elements into the start of another array, with one inversion for all. */
    public void invert(long[] elements, int from, int count, long[] inverses) {
        long product = one;
        for (int i = 0; i < count; i++) {
            inverses[i] = product;
            product = times(product, elements[from + i]);
        }
        long inverse = inverse(product);
        for (int i = count - 1; i >= 0; i--) {
            inverses[i] = times(inverses[i], inverse);
            inverse = times(inverse, elements[from + i]);
        }
    }

    private long normalised(long signed) {
        return signed + ((signed >> (Long.SIZE - 1)) & prime);
    }

    /** The integer of least size that an element stands for, as the kernels hold it. The prime must be a narrow one. */
    public double balanced(long element) {
        long residue = residue(element);
        return (double) (residue > prime / 2 ? residue - prime : residue);
    }

    public long ofBalanced(double value) {
        return times(normalised((long) value), radixSquared);
    }

    /** The exponents may be negative. */
    public long monomial(long[] point, int[] exponents) {
        long above = one;
        long below = one;
        for (int i = 0; i < exponents.length; i++) {
            if (exponents[i] > 0) {
                above = times(above, power(point[i], exponents[i]));
            } else if (exponents[i] < 0) {
                below = times(below, power(point[i], -exponents[i]));
            }
        }
        return below == one ? above : times(above, inverse(below));
    }
}
