package org.lda.engine.algebra.finite;

import java.math.BigInteger;
import java.util.SplittableRandom;

/** The primes and points of one computation. They follow from a seed, so that its output can be reproduced. */
public class RandomPoints {
    private SplittableRandom random;
    private long lastPrime;
    private long lastNarrowPrime;

    /**
     * The seed should be a hash of the input. With a fixed seed, an input could be written that holds the first prime.
     */
    public RandomPoints(long seed) {
        random = new SplittableRandom(seed);
        lastPrime = random.nextLong(7L << 60, 15L << 59);
        lastNarrowPrime = lastPrime >> 13;
    }

    /** The field of a prime of 63 bits that has not been used yet. */
    public PrimeField nextField() {
        lastPrime = BigInteger.valueOf(lastPrime).nextProbablePrime().longValueExact();
        return new PrimeField(lastPrime);
    }

    /** The field of a prime of 50 bits, whose elements the kernels can multiply as doubles. */
    public PrimeField nextNarrowField() {
        lastNarrowPrime =
                BigInteger.valueOf(lastNarrowPrime).nextProbablePrime().longValueExact();
        return new PrimeField(lastNarrowPrime);
    }

    /** The state after so many 64-bit numbers have been drawn. Each draw adds a constant to the generator's state. */
    public static RandomPoints after(long seed, int draws) {
        RandomPoints points = new RandomPoints(seed);
        points.random = new SplittableRandom(seed + (draws + 1L) * 0x9E3779B97F4A7C15L);
        return points;
    }

    public long nextElement(PrimeField field) {
        return random.nextLong(1, field.prime());
    }

    public final long[] nextPoint(PrimeField field, int size) {
        long[] point = new long[size];
        for (int i = 0; i < size; i++) {
            point[i] = nextElement(field);
        }
        return point;
    }
}
