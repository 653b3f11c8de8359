package org.lda.engine.modular.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on Java's Vector API, with fused multiply-adds. A large offset makes the running sum round to multiples of
 * 2^50, and a second multiply-add recovers exactly what the rounding lost. So a reduction modulo the prime is needed
 * only after every seventh product. See van der Hoeven, Lecerf and Quintin, "Modular SIMD arithmetic in Mathemagix".
 * The loops are unrolled by hand, because Java boxes a vector that passes through a call or an array.
 */
public final class VectorKernel implements Kernel {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = SPECIES.length();
    private static final double OFFSET = 0x1.8p102;
    /** Adding this number to a double and subtracting it again rounds the double to an integer. */
    private static final double ROUNDER = 0x1.8p52;

    private static final int TERMS_AT_ONCE = 7;

    @Override
    public void sumOfProducts(double[] rows, int[] pairs, int from, int to, int target, double prime) {
        DoubleVector offset = DoubleVector.broadcast(SPECIES, OFFSET);
        DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
        DoubleVector inverse = DoubleVector.broadcast(SPECIES, 1 / prime);
        DoubleVector negated = DoubleVector.broadcast(SPECIES, -prime);
        for (int lane = 0; lane < POINTS; lane += 4 * WIDTH) {
            DoubleVector l0 = DoubleVector.zero(SPECIES);
            DoubleVector l1 = l0;
            DoubleVector l2 = l0;
            DoubleVector l3 = l0;
            for (int i = from; i < to; ) {
                DoubleVector h0 = offset;
                DoubleVector h1 = offset;
                DoubleVector h2 = offset;
                DoubleVector h3 = offset;
                for (int end = Math.min(to, i + 2 * TERMS_AT_ONCE); i < end; i += 2) {
                    int a = (pairs[i] & ~1) + lane;
                    int b = pairs[i + 1] + lane;
                    DoubleVector sign = DoubleVector.broadcast(SPECIES, 1.0 - 2 * (pairs[i] & 1));
                    DoubleVector x = DoubleVector.fromArray(SPECIES, rows, a).mul(sign);
                    DoubleVector y = DoubleVector.fromArray(SPECIES, rows, b);
                    DoubleVector next = x.fma(y, h0);
                    l0 = l0.add(x.fma(y, h0.sub(next)));
                    h0 = next;
                    x = DoubleVector.fromArray(SPECIES, rows, a + WIDTH).mul(sign);
                    y = DoubleVector.fromArray(SPECIES, rows, b + WIDTH);
                    next = x.fma(y, h1);
                    l1 = l1.add(x.fma(y, h1.sub(next)));
                    h1 = next;
                    x = DoubleVector.fromArray(SPECIES, rows, a + 2 * WIDTH).mul(sign);
                    y = DoubleVector.fromArray(SPECIES, rows, b + 2 * WIDTH);
                    next = x.fma(y, h2);
                    l2 = l2.add(x.fma(y, h2.sub(next)));
                    h2 = next;
                    x = DoubleVector.fromArray(SPECIES, rows, a + 3 * WIDTH).mul(sign);
                    y = DoubleVector.fromArray(SPECIES, rows, b + 3 * WIDTH);
                    next = x.fma(y, h3);
                    l3 = l3.add(x.fma(y, h3.sub(next)));
                    h3 = next;
                }
                h0 = h0.sub(offset);
                h1 = h1.sub(offset);
                h2 = h2.sub(offset);
                h3 = h3.sub(offset);
                l0 = l0.add(h0.fma(inverse, rounder).sub(rounder).fma(negated, h0));
                l1 = l1.add(h1.fma(inverse, rounder).sub(rounder).fma(negated, h1));
                l2 = l2.add(h2.fma(inverse, rounder).sub(rounder).fma(negated, h2));
                l3 = l3.add(h3.fma(inverse, rounder).sub(rounder).fma(negated, h3));
                l0 = l0.fma(inverse, rounder).sub(rounder).fma(negated, l0);
                l1 = l1.fma(inverse, rounder).sub(rounder).fma(negated, l1);
                l2 = l2.fma(inverse, rounder).sub(rounder).fma(negated, l2);
                l3 = l3.fma(inverse, rounder).sub(rounder).fma(negated, l3);
            }
            l0.intoArray(rows, target + lane);
            l1.intoArray(rows, target + lane + WIDTH);
            l2.intoArray(rows, target + lane + 2 * WIDTH);
            l3.intoArray(rows, target + lane + 3 * WIDTH);
        }
    }

    @Override
    public void combine(double[] rows, int[] offsets, double[] weights, int from, int to, int target, double prime) {
        DoubleVector offset = DoubleVector.broadcast(SPECIES, OFFSET);
        DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
        DoubleVector inverse = DoubleVector.broadcast(SPECIES, 1 / prime);
        DoubleVector negated = DoubleVector.broadcast(SPECIES, -prime);
        for (int lane = 0; lane < FUNCTIONS; lane += 2 * WIDTH) {
            DoubleVector l0 = DoubleVector.zero(SPECIES);
            DoubleVector l1 = l0;
            for (int i = from; i < to; ) {
                DoubleVector h0 = offset;
                DoubleVector h1 = offset;
                for (int end = Math.min(to, i + TERMS_AT_ONCE); i < end; i++) {
                    int b = offsets[i] + lane;
                    DoubleVector x = DoubleVector.broadcast(SPECIES, weights[i]);
                    DoubleVector y = DoubleVector.fromArray(SPECIES, rows, b);
                    DoubleVector next = x.fma(y, h0);
                    l0 = l0.add(x.fma(y, h0.sub(next)));
                    h0 = next;
                    y = DoubleVector.fromArray(SPECIES, rows, b + WIDTH);
                    next = x.fma(y, h1);
                    l1 = l1.add(x.fma(y, h1.sub(next)));
                    h1 = next;
                }
                h0 = h0.sub(offset);
                h1 = h1.sub(offset);
                l0 = l0.add(h0.fma(inverse, rounder).sub(rounder).fma(negated, h0));
                l1 = l1.add(h1.fma(inverse, rounder).sub(rounder).fma(negated, h1));
                l0 = l0.fma(inverse, rounder).sub(rounder).fma(negated, l0);
                l1 = l1.fma(inverse, rounder).sub(rounder).fma(negated, l1);
            }
            l0.intoArray(rows, target + lane);
            l1.intoArray(rows, target + lane + WIDTH);
        }
    }
}
