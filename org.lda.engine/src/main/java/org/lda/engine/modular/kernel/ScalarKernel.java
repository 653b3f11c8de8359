package org.lda.engine.modular.kernel;

/**
 * The reference kernel, which needs no special instructions. It sums in doubles to estimate the quotient by the prime,
 * and in longs that wrap around to get the exact remainder.
 */
public final class ScalarKernel implements Kernel {
    /**
     * The sum is reduced after this many products, so that the error of the estimate keeps the remainder within a long.
     */
    private static final int TERMS_AT_ONCE = 128;

    /** Works on four lanes at a time, so that the processor can overlap their multiplications. */
    @Override
    public void sumOfProducts(double[] rows, int[] pairs, int from, int to, int target, double prime) {
        double inverse = 1 / prime;
        for (int lane = 0; lane < POINTS; lane += 4) {
            long r0 = 0;
            long r1 = 0;
            long r2 = 0;
            long r3 = 0;
            for (int first = from; first < to; first += 2 * TERMS_AT_ONCE) {
                double e0 = 0;
                double e1 = 0;
                double e2 = 0;
                double e3 = 0;
                for (int i = first, end = Math.min(to, first + 2 * TERMS_AT_ONCE); i < end; i += 2) {
                    int a = (pairs[i] & ~1) + lane;
                    int b = pairs[i + 1] + lane;
                    double sign = 1 - 2 * (pairs[i] & 1);
                    double x0 = sign * rows[a];
                    double x1 = sign * rows[a + 1];
                    double x2 = sign * rows[a + 2];
                    double x3 = sign * rows[a + 3];
                    e0 += x0 * rows[b];
                    e1 += x1 * rows[b + 1];
                    e2 += x2 * rows[b + 2];
                    e3 += x3 * rows[b + 3];
                    r0 += ((long) x0) * (long) rows[b];
                    r1 += ((long) x1) * (long) rows[b + 1];
                    r2 += ((long) x2) * (long) rows[b + 2];
                    r3 += ((long) x3) * (long) rows[b + 3];
                }
                r0 = remainder(r0, e0, prime, inverse);
                r1 = remainder(r1, e1, prime, inverse);
                r2 = remainder(r2, e2, prime, inverse);
                r3 = remainder(r3, e3, prime, inverse);
            }
            rows[target + lane] = (double) r0;
            rows[target + lane + 1] = (double) r1;
            rows[target + lane + 2] = (double) r2;
            rows[target + lane + 3] = (double) r3;
        }
    }

    @Override
    public void combine(double[] rows, int[] offsets, double[] weights, int from, int to, int target, double prime) {
        double inverse = 1 / prime;
        for (int lane = 0; lane < FUNCTIONS; lane += 2) {
            long r0 = 0;
            long r1 = 0;
            for (int first = from; first < to; first += TERMS_AT_ONCE) {
                double e0 = 0;
                double e1 = 0;
                for (int i = first, end = Math.min(to, first + TERMS_AT_ONCE); i < end; i++) {
                    int at = offsets[i] + lane;
                    long weight = (long) weights[i];
                    e0 += weights[i] * rows[at];
                    e1 += weights[i] * rows[at + 1];
                    r0 += weight * (long) rows[at];
                    r1 += weight * (long) rows[at + 1];
                }
                r0 = remainder(r0, e0, prime, inverse);
                r1 = remainder(r1, e1, prime, inverse);
            }
            rows[target + lane] = (double) r0;
            rows[target + lane + 1] = (double) r1;
        }
    }

    /** Returns the sum of a row's lanes, each multiplied by its weight. */
    public static double across(double[] rows, int offset, double[] weights, double prime) {
        long sum = 0;
        double estimate = 0;
        for (int lane = 0; lane < FUNCTIONS; lane++) {
            estimate += weights[lane] * rows[offset + lane];
            sum += ((long) weights[lane]) * (long) rows[offset + lane];
        }
        return (double) remainder(sum, estimate, prime, 1 / prime);
    }

    public static double times(double a, double b, double prime, double inverse) {
        return (double) remainder(((long) a) * (long) b, a * b, prime, inverse);
    }

    private static long remainder(long wrapped, double estimate, double prime, double inverse) {
        long rough = wrapped - ((long) (estimate * inverse)) * (long) prime;
        return rough - ((long) Math.rint((double) rough * inverse)) * (long) prime;
    }
}
