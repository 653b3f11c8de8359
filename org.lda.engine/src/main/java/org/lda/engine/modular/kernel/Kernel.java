package org.lda.engine.modular.kernel;

/**
 * Computes sums of products modulo a prime, for many independent numbers at once. Each of those has a lane, as in SIMD,
 * and a row is one number for each lane, stored together in an array and named by its offset. A number is an integer
 * held in a double, whose absolute value is at most about half the prime. The prime is below 2^50.
 */
public interface Kernel {
    /** A row in {@link #sumOfProducts} has this many lanes, one for each point of a batch of probes. */
    int POINTS = 32;

    /** A row in {@link #combine} has this many lanes, one for each of the functions that are interpolated together. */
    int FUNCTIONS = 16;

    /**
     * Sets the target row to a sum of products of two rows each, whose offsets stand in {@code pairs} between {@code
     * from} and {@code to}. Offsets are even, so adding 1 to a pair's first offset marks its product as subtracted.
     */
    void sumOfProducts(double[] rows, int[] pairs, int from, int to, int target, double prime);

    /**
     * Sets the target row to the sum of {@code weights[i]} times the row at {@code offsets[i]}. The target may be one
     * of these.
     */
    void combine(double[] rows, int[] offsets, double[] weights, int from, int to, int target, double prime);
}
