package org.lda.engine.schemes.stability;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.IntegerPolynomials;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.real.Point;
import org.lda.engine.real.Projection;
import org.lda.engine.real.TruthAtPoint;

/**
 * Turns tests of polynomials in the waves exp(i k) into tests of real polynomials, with one {@link Chart} for each k.
 */
final class RealForms {
    /**
     * Thrown when a test depends on more of a wave number than its chart tells, so that the caller takes a finer chart.
     */
    static final class ChartTooCoarse extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final int dimension;

        ChartTooCoarse(int dimension) {
            super(null, null, false, false);
            this.dimension = dimension;
        }
    }

    /**
     * What multiplies a real polynomial in the value of a trigonometric one: perhaps i, and the square roots of some
     * charts.
     *
     * @param roots has a bit for each dimension whose root w is a factor
     */
    private record Radical(int roots, boolean isImaginary) {
        static final Radical ONE = new Radical(0, false);
        static final Comparator<Radical> ORDER =
                Comparator.comparingInt(Radical::roots).thenComparing(Radical::isImaginary);

        boolean hasRoot(int dimension) {
            return (roots >> dimension & 1) == 1;
        }
    }

    final List<Chart> charts;
    private final SymbolVariables variables;
    private final Projection projection;
    private final IntegerPolynomials ring;
    private final Map<Polynomial, Map<Radical, Polynomial>> parts = new HashMap<>();

    /** The variable of each chart takes the place of the wave in its dimension. */
    RealForms(List<Chart> charts, SymbolVariables variables, Projection projection) {
        this.charts = charts;
        this.variables = variables;
        this.projection = projection;
        ring = new IntegerPolynomials(variables.count(), projection.meter());
    }

    /** Returns the value of a polynomial that is real once its powers of the waves are centred around 0. */
    Polynomial real(Polynomial hermitian) {
        Map<Radical, Polynomial> own = parts(hermitian);
        requireEqualRoots(
                Stream.concat(own.keySet().stream(), Stream.of(Radical.ONE)).toList());
        return own.getOrDefault(Radical.ONE, ring.zero());
    }

    /** A polynomial is zero where one of its factors has both a real and an imaginary part of zero. */
    TruthAtPoint isZero(Polynomial polynomial, Point where) {
        return TruthAtPoint.of(polynomial.isZero(), where)
                .or(() -> TruthAtPoint.any(
                        projection.factors(polynomial),
                        factor -> TruthAtPoint.all(
                                List.of(false, true), isImaginary -> isPartZero(factor, isImaginary, where), where),
                        where));
    }

    private TruthAtPoint isPartZero(Polynomial polynomial, boolean isImaginary, Point where) {
        Map<Radical, Polynomial> own = parts(polynomial);
        List<Radical> radicals = own.keySet().stream()
                .filter(each -> each.isImaginary == isImaginary)
                .toList();
        requireEqualRoots(radicals);
        return TruthAtPoint.all(
                radicals,
                radical -> TruthAtPoint.isZero(Objects.requireNonNull(own.get(radical)), where)
                        .or(() -> isZero(radical, where)),
                where);
    }

    /** The root of a chart is zero where the square of its variable is 1. */
    private TruthAtPoint isZero(Radical radical, Point where) {
        return TruthAtPoint.any(
                IntStream.range(0, charts.size())
                        .filter(radical::hasRoot)
                        .boxed()
                        .toList(),
                dimension -> TruthAtPoint.isZero(variable(dimension).pow(2).minus(ring.one()), where),
                where);
    }

    /** A sum of terms with different roots depends on the sign of a root, which its chart does not tell. */
    private static void requireEqualRoots(List<Radical> radicals) {
        for (Radical radical : radicals) {
            int difference = radical.roots ^ radicals.get(0).roots;
            if (difference != 0) {
                throw new ChartTooCoarse(Integer.numberOfTrailingZeros(difference));
            }
        }
    }

    /** Centres the powers of each wave, and writes the result as a sum of real polynomials times radicals. */
    private Map<Radical, Polynomial> parts(Polynomial polynomial) {
        return parts.computeIfAbsent(polynomial, whole -> {
            Map<Radical, Polynomial> sum = whole.isZero() ? Map.of() : Map.of(Radical.ONE, whole);
            for (int dimension = 0; dimension < charts.size() && !whole.isZero(); dimension++) {
                sum = substituted(sum, dimension, whole);
            }
            return sum;
        });
    }

    private Map<Radical, Polynomial> substituted(Map<Radical, Polynomial> sum, int dimension, Polynomial whole) {
        int wave = variables.wave(dimension);
        int lowest = whole.lowestDegree(wave);
        int highest = whole.degree(wave);
        int centre = (lowest + highest) / 2;
        Map<Radical, Polynomial> result = new TreeMap<>(Radical.ORDER);
        sum.forEach((radical, part) -> {
            List<Polynomial> coefficients = part.coefficientsIn(wave);
            for (int power = lowest; power < coefficients.size(); power++) {
                for (Chart.Term term :
                        charts.get(dimension).wave(power - centre, highest - centre, variable(dimension))) {
                    Polynomial product = ring.times(coefficients.get(power), term.coefficient());
                    result.merge(
                            new Radical(
                                    radical.roots | (term.hasRoot() ? 1 << dimension : 0),
                                    radical.isImaginary != term.isImaginary()),
                            radical.isImaginary && term.isImaginary() ? product.negate() : product,
                            Polynomial::plus);
                }
            }
        });
        result.values().removeIf(Polynomial::isZero);
        return result;
    }

    private Polynomial variable(int dimension) {
        return Polynomial.variable(variables.count(), variables.wave(dimension));
    }
}
