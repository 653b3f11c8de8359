package org.lda.engine.schemes.stability;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.Budget;
import org.lda.engine.algebra.IntegerPolynomials;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Univariate;
import org.lda.engine.real.Point;
import org.lda.engine.real.Projection;
import org.lda.engine.real.TruthAtPoint;

/** Tests of polynomials in the exp(i k), as tests of real polynomials in the variables of a chart for each k. */
final class Waves {
    /** A test depends on more of a wave number than its chart tells. */
    static final class ChartTooCoarse extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final int dimension;

        ChartTooCoarse(int dimension) {
            super(null, null, false, false);
            this.dimension = dimension;
        }
    }

    final List<Chart> charts;

    private final int first;
    private final Projection projection;
    private final Budget budget;
    private final Map<Polynomial, Map<Integer, Polynomial>> parts = new HashMap<>();

    /** The variables of the waves start at the given one. */
    Waves(List<Chart> charts, int first, Projection projection, Budget budget) {
        this.charts = charts;
        this.first = first;
        this.projection = projection;
        this.budget = budget;
    }

    /** The value of a polynomial that is real once it is centred. */
    Polynomial real(Polynomial hermitian) {
        Map<Integer, Polynomial> own = parts(hermitian);
        requireEqualRoots(Stream.concat(own.keySet().stream(), Stream.of(0)).toList());
        return own.getOrDefault(0, Polynomial.constant(hermitian.variableCount(), BigInteger.ZERO));
    }

    TruthAtPoint isZero(Polynomial polynomial, Point where) {
        return TruthAtPoint.of(polynomial.isZero(), where)
                .or(() -> TruthAtPoint.any(
                        projection.factors(polynomial),
                        factor -> TruthAtPoint.all(List.of(0, 1), part -> isZero(factor, part, where), where),
                        where));
    }

    /** Of the real part, or the imaginary one. */
    private TruthAtPoint isZero(Polynomial polynomial, int part, Point where) {
        Map<Integer, Polynomial> own = parts(polynomial);
        List<Integer> keys =
                own.keySet().stream().filter(key -> key % 2 == part).toList();
        requireEqualRoots(keys);
        return TruthAtPoint.all(
                keys,
                key -> TruthAtPoint.isZero(Objects.requireNonNull(own.get(key)), where)
                        .or(() -> TruthAtPoint.any(
                                IntStream.range(0, charts.size())
                                        .filter(dimension -> (key & (2 << dimension)) != 0)
                                        .boxed()
                                        .toList(),
                                dimension -> {
                                    Polynomial variable =
                                            Polynomial.variable(polynomial.variableCount(), first + dimension);
                                    return TruthAtPoint.isZero(
                                            variable.times(variable)
                                                    .plus(variable.one().negate()),
                                            where);
                                },
                                where)),
                where);
    }

    private static void requireEqualRoots(List<Integer> keys) {
        for (int key : keys) {
            if (key / 2 != keys.get(0) / 2) {
                throw new ChartTooCoarse(Integer.numberOfTrailingZeros((key ^ keys.get(0)) / 2));
            }
        }
    }

    /** After centring. The lowest bit of a key stands for a factor i, and each further one for the square root of a chart. */
    private Map<Integer, Polynomial> parts(Polynomial polynomial) {
        return parts.computeIfAbsent(polynomial, key -> {
            Map<Integer, Polynomial> sum = key.isZero() ? Map.of() : Map.of(0, key);
            for (int dimension = 0; dimension < charts.size() && !key.isZero(); dimension++) {
                sum = substituted(sum, dimension, Univariate.of(key, first + dimension));
            }
            return sum;
        });
    }

    private Map<Integer, Polynomial> substituted(Map<Integer, Polynomial> sum, int dimension, Univariate whole) {
        int lowest = (int)
                whole.coefficients().stream().takeWhile(Polynomial::isZero).count();
        int centre = (lowest + whole.degree()) / 2;
        Polynomial variable = Polynomial.variable(whole.leading().variableCount(), first + dimension);
        Map<Integer, Polynomial> result = new TreeMap<>();
        sum.forEach((key, part) -> {
            List<Polynomial> coefficients =
                    Univariate.of(part, first + dimension).coefficients();
            for (int power = lowest; power < coefficients.size(); power++) {
                Polynomial[] wave = charts.get(dimension).wave(power - centre, whole.degree() - centre, variable);
                for (int kind = 0; kind < wave.length; kind++) {
                    Polynomial term = new IntegerPolynomials(
                                    coefficients.get(power).variableCount(), budget)
                            .times(coefficients.get(power), wave[kind]);
                    result.merge(
                            (key ^ (kind % 2)) | (kind / 2 * (2 << dimension)),
                            (key & kind & 1) == 0 ? term : term.negate(),
                            Polynomial::plus);
                }
            }
        });
        result.values().removeIf(Polynomial::isZero);
        return result;
    }
}
