package org.lda.engine.schemes.stability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.real.Covering;
import org.lda.engine.real.Domain;
import org.lda.engine.real.Point;
import org.lda.engine.real.Projection;
import org.lda.engine.real.Region;
import org.lda.engine.real.TruthAtPoint;

/**
 * The root condition on the amplification factors, as a statement about all Fourier modes of a scheme at given values
 * of its parameters.
 */
final class RootCondition {
    /** With up to this many space indices, the modes with wave numbers 0, pi/2 and pi are tried first. */
    private static final int MOST_FOR_CORNERS = 4;

    /** What is required of every mode. Each requirement includes those before it. */
    enum Requirement {
        /** No factor is outside the unit circle, which is von Neumann's condition. */
        NO_EXPONENTIAL_GROWTH,
        /** No factor on the circle makes its mode grow as a power either. */
        NO_GROWTH,
        /** The scheme also determines each mode. */
        BOUNDED
    }

    private final Symbol symbol;
    private final Projection projection;

    private final SchurCohn whole;
    private final Map<Polynomial, SchurCohn> factors = new LinkedHashMap<>();
    private final Map<List<Polynomial>, Polynomial> resultants = new HashMap<>();
    private final Map<List<Chart>, RealForms> realForms = new HashMap<>();
    private final Map<Point, List<Chart>> chartsOfFailures = new HashMap<>();
    private final List<Chart> charts;
    private final List<Polynomial> newest;

    RootCondition(Symbol symbol, Projection projection) {
        this.symbol = symbol;
        this.projection = projection;

        whole = new SchurCohn(symbol.inTime(symbol.minimal()), symbol, projection.meter());
        projection.factors(symbol.minimal()).stream()
                .filter(factor -> !factor.isTerm() && symbol.inTime(factor).degree() > 0)
                .forEach(factor ->
                        factors.put(factor, new SchurCohn(symbol.inTime(factor), symbol, projection.meter())));
        charts = new ArrayList<>(Collections.nCopies(symbol.variables().dimensions(), Chart.COSINE));
        newest = symbol.weightsOfNewestLevel();
    }

    /** States that no denominator of the scheme is zero. */
    TruthAtPoint isDefined(Point parameters) {
        return TruthAtPoint.all(
                symbol.divisors(),
                divisor -> TruthAtPoint.isZero(divisor, parameters).not(),
                parameters);
    }

    /**
     * States that the newest level does not drop out for all modes. If it does for some only, their neighbours have
     * huge factors and fail anyway. If it does for all, a factor has gone to infinity, and no test of the remaining
     * ones could tell.
     */
    TruthAtPoint isSolvable(Point parameters) {
        return TruthAtPoint.any(
                newest, weight -> TruthAtPoint.isZero(weight, parameters).not(), parameters);
    }

    /** Finds the parameters at which the scheme is defined, can be solved, and meets a requirement. */
    Region where(Requirement requirement, List<Domain> domains) {
        return Region.of(
                domains,
                symbol.variables().count(),
                point -> isDefined(point).and(() -> meet(requirement, point)).and(() -> isSolvable(point)),
                projection);
    }

    /** Tells whether a failure is that of a particular mode, and not of the parameters alone. */
    boolean hasMode(TruthAtPoint truth) {
        return !truth.holds() && chartsOfFailures.containsKey(truth.where());
    }

    /**
     * States that all modes meet a requirement. It starts with the cheapest charts, and refines one when a test needs
     * more.
     */
    TruthAtPoint meet(Requirement requirement, Point parameters) {
        // Most schemes that fail do so at one of these wave numbers, where the polynomials that explain it are simple.
        TruthAtPoint corners = symbol.variables().dimensions() > MOST_FOR_CORNERS
                ? TruthAtPoint.of(true, parameters)
                : onAll(
                        Collections.nCopies(
                                symbol.variables().dimensions(), List.of(Chart.PI, Chart.ZERO, Chart.HALF_PI)),
                        requirement,
                        parameters);
        while (corners.holds()) {
            try {
                return onAll(
                        charts.stream()
                                .map(chart -> chart == Chart.TANGENT ? List.of(Chart.PI, chart) : List.of(chart))
                                .toList(),
                        requirement,
                        parameters);
            } catch (RealForms.ChartTooCoarse coarse) {
                charts.set(coarse.dimension, charts.get(coarse.dimension) == Chart.COSINE ? Chart.SINE : Chart.TANGENT);
            }
        }
        return corners;
    }

    /** Returns the wave numbers of the mode at which a requirement was not met. */
    List<WaveNumber> waveNumbers(TruthAtPoint failure) {
        List<Chart> used = Objects.requireNonNull(chartsOfFailures.get(failure.where()));
        return IntStream.range(0, used.size())
                .mapToObj(dimension -> WaveNumber.of(
                        used.get(dimension),
                        failure.where().coordinates().get(symbol.variables().wave(dimension))))
                .toList();
    }

    private TruthAtPoint onAll(List<List<Chart>> choices, Requirement requirement, Point parameters) {
        List<List<Chart>> products = List.of(List.of());
        for (List<Chart> choice : choices) {
            products = products.stream()
                    .flatMap(start -> choice.stream()
                            .map(chart -> Stream.concat(start.stream(), Stream.of(chart))
                                    .toList()))
                    .toList();
            projection.meter().spend(products.size());
        }
        return TruthAtPoint.all(
                products,
                product -> on(
                        realForms.computeIfAbsent(product, key -> new RealForms(key, symbol.variables(), projection)),
                        requirement,
                        parameters),
                parameters);
    }

    private TruthAtPoint on(RealForms chart, Requirement requirement, Point parameters) {
        TruthAtPoint truth = Covering.forAll(
                parameters,
                chart.charts.stream().map(each -> each.domain).toList(),
                symbol.variables().count(),
                mode -> meets(requirement, chart, mode));
        if (!truth.holds()) {
            chartsOfFailures.put(truth.where(), chart.charts);
        }
        return truth;
    }

    private TruthAtPoint meets(Requirement requirement, RealForms chart, Point mode) {
        Supplier<TruthAtPoint> isFree = () -> TruthAtPoint.all(
                symbol.inTime(symbol.determinant()).coefficients().stream()
                        .sorted(Comparator.comparingInt(Polynomial::size))
                        .toList(),
                each -> chart.isZero(each, mode),
                mode);
        TruthAtPoint roots = TruthAtPoint.all(
                        factors.values(), factor -> factor.hasRootsInDisc(SchurCohn.OnCircle.ANY, chart, mode), mode)
                .closed();
        if (requirement != Requirement.NO_EXPONENTIAL_GROWTH) {
            roots = roots.and(() ->
                    areSimple(chart, mode).or(() -> whole.hasRootsInDisc(SchurCohn.OnCircle.SEMISIMPLE, chart, mode)));
        }
        return requirement == Requirement.BOUNDED ? roots.and(() -> isFree.get().not()) : roots.or(isFree);
    }

    /**
     * States that no root on the circle is repeated. Testing factor by factor takes far smaller polynomials than
     * testing the whole.
     */
    private TruthAtPoint areSimple(RealForms chart, Point mode) {
        List<Polynomial> earlier = new ArrayList<>();
        Function<Polynomial, TruthAtPoint> isInside = factor ->
                Objects.requireNonNull(factors.get(factor)).hasRootsInDisc(SchurCohn.OnCircle.NONE, chart, mode);
        return TruthAtPoint.all(
                factors.entrySet(),
                factor -> {
                    Polynomial own = factor.getKey();
                    boolean isRepeated = symbol.minimal().divideOrNull(own.times(own)) != null;
                    TruthAtPoint simple = factor.getValue()
                            .hasRootsInDisc(
                                    isRepeated ? SchurCohn.OnCircle.NONE : SchurCohn.OnCircle.SIMPLE, chart, mode)
                            .and(() -> TruthAtPoint.all(
                                    earlier,
                                    other -> isInside.apply(own)
                                            .or(() -> isInside.apply(other))
                                            .or(() -> chart.isZero(resultant(own, other), mode)
                                                    .not()),
                                    mode));
                    earlier.add(own);
                    return simple;
                },
                mode);
    }

    private Polynomial resultant(Polynomial a, Polynomial b) {
        return resultants.computeIfAbsent(
                List.of(a, b), key -> symbol.inTime(a).resultant(symbol.inTime(b), projection.meter()));
    }
}
