package org.lda.engine.algebra.finite;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The points base + t*direction, and the reconstruction of functions along them from t = 0, 1, 2, ... */
@SuppressWarnings("ArrayRecordComponent") // These records only carry their arrays, and are never compared.
public record Line(PrimeField field, long[] base, long[] direction) {
    /** A function of t, in lowest terms. */
    public record Fraction(long[] numerator, long[] denominator) {}

    public long[][] points(int from, int to) {
        long[][] points = new long[to - from][base.length];
        for (int t = from; t < to; t++) {
            long parameter = field.of(t);
            for (int i = 0; i < base.length; i++) {
                points[t - from][i] = field.plus(base[i], field.times(parameter, direction[i]));
            }
        }
        return points;
    }

    /** A known polynomial along this line. */
    public long[] restrict(ResiduePolynomial polynomial) {
        long[] values = Arrays.stream(points(0, polynomial.totalDegree() + 1))
                .mapToLong(polynomial::valueAt)
                .toArray();
        return new Fitter(field, values.length).interpolate(values);
    }

    /** Fits values at t = 0, 1, ..., count - 1. */
    public static final class Fitter {
        private final PrimeField field;
        private final UnivariateModular ring;
        private final long[] nodes;
        private final long[] inverses;
        private long[] vanishing;

        public Fitter(PrimeField field, int count) {
            this.field = field;
            this.ring = new UnivariateModular(field);
            this.nodes = IntStream.range(0, count).mapToLong(field::of).toArray();
            this.inverses = new long[count];
            field.invert(nodes, 1, count - 1, inverses);
            vanishing = ring.one();
            for (long node : nodes) {
                vanishing = ring.times(vanishing, new long[] {field.minus(0, node), field.one()});
            }
        }

        long[] interpolate(long[] values) {
            long[] c = values.clone();
            for (int order = 1; order < c.length; order++) {
                for (int i = c.length - 1; i >= order; i--) {
                    c[i] = field.times(field.minus(c[i], c[i - 1]), inverses[order - 1]);
                }
            }
            for (int node = c.length - 2; node > 0; node--) {
                for (int i = node; i < c.length - 1; i++) {
                    c[i] = field.minus(c[i], field.times(nodes[node], c[i + 1]));
                }
            }
            return UnivariateModular.trimmed(c, c.length);
        }

        /** Euclid's algorithm passes the fraction where a quotient has a degree above 1: a point was to spare. */
        public Optional<Fraction> fit(long[] values) {
            long[] previous = vanishing;
            long[] remainder = interpolate(values);
            long[] previousFactor = UnivariateModular.ZERO;
            long[] factor = ring.one();
            while (previous.length - remainder.length < 2) {
                if (remainder.length == 0) {
                    return Optional.empty();
                }
                long[][] division = ring.divide(previous, remainder);
                previous = remainder;
                remainder = division[1];
                long[] next = ring.minus(previousFactor, ring.times(division[0], factor));
                previousFactor = factor;
                factor = next;
            }
            return Optional.of(new Fraction(remainder, factor));
        }
    }
}
