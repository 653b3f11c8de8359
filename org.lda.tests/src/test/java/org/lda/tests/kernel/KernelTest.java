package org.lda.tests.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.lda.engine.modular.kernel.Kernel;
import org.lda.engine.modular.kernel.Kernels;
import org.lda.engine.modular.kernel.ScalarKernel;

/** Both kernels against big integers. The tests' Java has the launchers' flag, so the vector one must load. */
class KernelTest {
    /** The largest and nearly the smallest that LDA draws, and a tiny one. */
    private static final long[] PRIMES = {
        (1L << 50) - 27, BigInteger.valueOf(7L << 47).nextProbablePrime().longValue(), 101
    };

    private static List<Kernel> kernels() {
        return List.of(new ScalarKernel(), Kernels.vector().orElseThrow());
    }

    /** Extreme operands all have the largest size, and make every product add up. */
    private static double[] operands(Random random, int count, long prime, boolean isExtreme) {
        return IntStream.range(0, count)
                .mapToDouble(i ->
                        isExtreme ? largest(prime) - random.nextInt(3) : random.nextLong(-prime / 2, prime / 2 + 1))
                .toArray();
    }

    private static void assertResidue(BigInteger expected, double actual, long prime) {
        assertTrue(
                Math.abs(actual) <= largest(prime) && actual == Math.rint(actual), () -> actual + " is out of range");
        assertEquals(expected.mod(BigInteger.valueOf(prime)).longValue(), Math.floorMod((long) actual, prime));
    }

    private static BigInteger product(double a, double b) {
        return BigInteger.valueOf((long) a).multiply(BigInteger.valueOf((long) b));
    }

    @Property(seed = "1", tries = 120)
    void sumsOfProducts(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 300) int terms,
            @ForAll boolean isExtreme,
            @ForAll @IntRange(max = 2) int signs) {
        Random random = new Random(seed);
        for (long prime : PRIMES) {
            double[] given = operands(random, 8 * Kernel.POINTS, prime, isExtreme);
            int[] pairs = IntStream.range(0, 2 * terms)
                    .map(i -> random.nextInt(8) * Kernel.POINTS
                            + (i % 2 == 1 ? 0 : signs < 2 ? signs : random.nextInt(2)))
                    .toArray();
            for (Kernel kernel : kernels()) {
                double[] rows = given.clone();
                kernel.sumOfProducts(rows, pairs, 0, pairs.length, 0, prime);
                for (int lane = 0; lane < Kernel.POINTS; lane++) {
                    BigInteger sum = BigInteger.ZERO;
                    for (int i = 0; i < pairs.length; i += 2) {
                        sum = sum.add(product(
                                (1 - 2 * (pairs[i] & 1)) * given[(pairs[i] & ~1) + lane], given[pairs[i + 1] + lane]));
                    }
                    assertResidue(sum, rows[lane], prime);
                }
            }
        }
    }

    @Property(seed = "2", tries = 120)
    void combinations(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 300) int terms,
            @ForAll boolean isExtreme,
            @ForAll boolean isNegative) {
        Random random = new Random(seed);
        for (long prime : PRIMES) {
            double[] given = operands(random, 8 * Kernel.FUNCTIONS, prime, isExtreme);
            double[] weights = Arrays.stream(operands(random, terms, prime, isExtreme))
                    .map(weight -> isNegative ? -weight : weight)
                    .toArray();
            int[] offsets = IntStream.range(0, terms)
                    .map(i -> random.nextInt(8) * Kernel.FUNCTIONS)
                    .toArray();
            for (Kernel kernel : kernels()) {
                double[] rows = given.clone();
                kernel.combine(rows, offsets, weights, 0, terms, 0, prime);
                for (int lane = 0; lane < Kernel.FUNCTIONS; lane++) {
                    BigInteger sum = BigInteger.ZERO;
                    for (int i = 0; i < terms; i++) {
                        sum = sum.add(product(weights[i], given[offsets[i] + lane]));
                    }
                    assertResidue(sum, rows[lane], prime);
                }
            }
        }
    }

    private static long largest(long prime) {
        return prime / 2 + (prime >> 36);
    }
}
