package org.lda.engine.algebra.numbers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.Meter;

/** Separates the real roots of a polynomial, by bisection with Descartes' rule of signs, after Collins and Akritas. */
final class RootIsolation {
    private RootIsolation() {}

    /** An interval for each real root. The polynomial has no rational or repeated roots, and its lowest coefficient comes first. */
    static List<Interval> intervals(List<BigInteger> polynomial, Meter meter) {
        int degree = polynomial.size() - 1;
        // Fujiwara's bound.
        int bits = 2
                + IntStream.range(0, degree)
                        .map(i -> Math.max(
                                        0,
                                        polynomial.get(i).bitLength()
                                                - polynomial.get(degree).bitLength()
                                                + 2)
                                / (degree - i))
                        .max()
                        .orElseThrow();
        BigFraction bound = new BigFraction(BigInteger.ONE.shiftLeft(bits));
        BigInteger[] positive = new BigInteger[degree + 1];
        BigInteger[] negative = new BigInteger[degree + 1];
        Arrays.setAll(positive, i -> polynomial.get(i).shiftLeft(bits * i));
        Arrays.setAll(negative, i -> i % 2 == 0 ? positive[i] : positive[i].negate());
        List<Interval> found = new ArrayList<>();
        isolate(negative, BigFraction.ZERO, bound.negate(), found, meter);
        isolate(positive, BigFraction.ZERO, bound, found, meter);
        return found;
    }

    /** The roots of the polynomial between 0 and 1 stand for those between the two fractions. */
    private static void isolate(
            BigInteger[] unit, BigFraction from, BigFraction to, List<Interval> found, Meter meter) {
        int degree = unit.length - 1;
        meter.spend((long) degree * degree * (1 + unit[0].bitLength() / 1_024));
        BigInteger[] reversed = new BigInteger[unit.length];
        Arrays.setAll(reversed, i -> unit[degree - i]);
        int[] signs = Arrays.stream(shiftedByOne(reversed))
                .mapToInt(BigInteger::signum)
                .filter(sign -> sign != 0)
                .toArray();
        long changes = IntStream.range(1, signs.length)
                .filter(i -> signs[i] != signs[i - 1])
                .count();
        if (changes == 1) {
            found.add(from.compareTo(to) < 0 ? new Interval(from, to) : new Interval(to, from));
        } else if (changes > 1) {
            BigInteger[] half = new BigInteger[unit.length];
            Arrays.setAll(half, i -> unit[i].shiftLeft(degree - i));
            BigFraction middle = from.add(to).divide(2);
            isolate(half, from, middle, found, meter);
            isolate(shiftedByOne(half), middle, to, found, meter);
        }
    }

    private static BigInteger[] shiftedByOne(BigInteger[] polynomial) {
        BigInteger[] shifted = polynomial.clone();
        for (int done = 0; done < shifted.length - 1; done++) {
            for (int i = shifted.length - 2; i >= done; i--) {
                shifted[i] = shifted[i].add(shifted[i + 1]);
            }
        }
        return shifted;
    }
}
