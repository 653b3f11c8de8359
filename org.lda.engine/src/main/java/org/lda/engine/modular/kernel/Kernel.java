package org.lda.engine.modular.kernel;

/**
 * Sums of products modulo a prime, in many lanes at once. A number is an integer in a double, of size at most half the
 * prime, or a trifle more; the prime is below 2^50. A row is a run of lanes in an array, given by its offset.
 */
public interface Kernel {
    /** The lanes of a row in {@link #sumOfProducts}: the points of one batch of probes. */
    int POINTS = 32;

    /** The lanes of a row in {@link #combine}: the functions that are interpolated together. */
    int FUNCTIONS = 16;

    /** Sets a row to the sum of the products of pairs of rows. A pair is subtracted if its first offset is made odd. */
    void sumOfProducts(double[] rows, int[] pairs, int from, int to, int target, double prime);

    /** Sets a row to the sum of {@code weights[i]} times the row at {@code offsets[i]}. It may be one of them. */
    void combine(double[] rows, int[] offsets, double[] weights, int from, int to, int target, double prime);
}
