package org.lda.engine.sequences.solutions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.SparseUnivariate;
import org.lda.engine.factoring.Factorization;
import org.lda.engine.sequences.terms.CoefficientField;

/**
 * Finds a universal denominator of a linear recurrence: a rational function whose product with any rational solution is
 * a polynomial. It also divides out zeros that every solution has, which lowers the degree of that polynomial. The
 * order of each pole is followed through the equation from both sides, as in van Hoeij, <i>Rational solutions of linear
 * difference equations</i>.
 */
final class DenominatorBound {
    private static final int WIDEST = 1_000;

    /**
     * The shifts of one irreducible polynomial. Each map takes a number of steps to the exponent of that shift: in the
     * trailing coefficient, in the leading one, and in the denominators and numerators of the right sides.
     */
    private record Orbit(
            Polynomial factor,
            Map<Integer, Integer> trailing,
            Map<Integer, Integer> leading,
            Map<Integer, Integer> poles,
            Map<Integer, Integer> zeros) {
        /**
         * Returns the highest order of a pole that a right side has at a shift. It is negative if they all vanish
         * there.
         */
        int right(int at) {
            return poles.getOrDefault(at, 0) - zeros.getOrDefault(at, 0);
        }
    }

    private final CoefficientField field;
    private final int variable;
    private final Meter meter;
    private final List<Orbit> orbits = new ArrayList<>();

    private DenominatorBound(CoefficientField field, int variable, Meter meter) {
        this.meter = meter;
        this.field = field;
        this.variable = variable;
    }

    /**
     * The operator's coefficients must be polynomials, and come lowest first. Powers of q^k are not bounded here, since
     * {@link DegreeBound} allows negative ones.
     */
    static Coefficient of(
            CoefficientField field, int variable, List<Coefficient> operator, List<Coefficient> rights, Meter meter) {
        DenominatorBound bound = new DenominatorBound(field, variable, meter);
        int order = operator.size() - 1;
        bound.addToOrbits(operator.get(0).numerator(), Orbit::trailing);
        bound.addToOrbits(operator.get(order).numerator(), Orbit::leading);
        rights.forEach(right -> bound.addToOrbits(right.denominator(), Orbit::poles));
        if (order == 1 && !rights.isEmpty()) {
            bound.addToOrbits(
                    Polynomial.gcd(Stream.concat(Stream.of(operator.get(0)), rights.stream())
                            .map(Coefficient::numerator)
                            .toList()),
                    Orbit::zeros);
        }
        return bound.orbits.stream()
                .map(orbit -> bound.part(orbit, order))
                .reduce(field.number(1), CoefficientField.FACTORED::times);
    }

    private void addToOrbits(Polynomial polynomial, Function<Orbit, Map<Integer, Integer>> exponents) {
        Polynomial varying = polynomial.knownFactors().stream()
                .filter(factor -> field.varies(factor, variable))
                .reduce(polynomial.one(), (a, b) -> Polynomial.product(List.of(a, b)));
        meter.checkCancelled();
        Factorization.complete(varying, meter).factors().forEach(power -> {
            Polynomial factor = power.base();
            if (factor.degree(variable) > 0 || (field.varies(factor, variable) && !factor.isTerm())) {
                Orbit orbit = orbits.stream()
                        .filter(each -> distance(each.factor, factor).isPresent())
                        .findFirst()
                        .orElse(null);
                if (orbit == null) {
                    orbit = new Orbit(factor, new HashMap<>(), new HashMap<>(), new HashMap<>(), new HashMap<>());
                    orbits.add(orbit);
                }
                exponents.apply(orbit).merge(distance(orbit.factor, factor).orElseThrow(), power.exponent(), Math::max);
            }
        });
    }

    /** Returns the shift that takes one irreducible polynomial to a multiple of the other, if there is one. */
    private Optional<Integer> distance(Polynomial from, Polynomial to) {
        int main = from.degree(variable) > 0 ? variable : field.powerOf(variable);
        int degree = from.degree(main);
        if (to.degree(main) != degree) {
            return Optional.empty();
        }
        OptionalLong steps;
        if (main == variable) {
            steps = CoefficientField.integer(new SparseUnivariate(to, main)
                    .monicCoefficient(degree - 1)
                    .minus(new SparseUnivariate(from, main).monicCoefficient(degree - 1))
                    .dividedBy(field.number(degree)));
        } else {
            Coefficient change = new SparseUnivariate(to, main)
                    .monicCoefficient(0)
                    .dividedBy(new SparseUnivariate(from, main).monicCoefficient(0));
            steps = change.isZero()
                    ? OptionalLong.empty()
                    : OptionalLong.of(-field.valuation(change).constant() / degree);
        }
        return steps.stream()
                .mapToObj(Shift::checked)
                .filter(shift -> !field.varies(
                        field.shifted(Coefficient.of(from), variable, shift).dividedBy(Coefficient.of(to)), variable))
                .findFirst();
    }

    /** Returns the factors that one orbit contributes. Each exponent is the lower of the bounds from the two sides. */
    private Coefficient part(Orbit orbit, int order) {
        IntSummaryStatistics range = Stream.of(orbit.trailing, orbit.leading, orbit.poles)
                .flatMap(each -> each.keySet().stream())
                .mapToInt(Integer::intValue)
                .summaryStatistics();
        if (range.getMax() - range.getMin() > WIDEST) {
            throw new LimitExceededException(
                    "Two poles of a term lie further apart than the limit of " + WIDEST + " steps.");
        }
        Map<Integer, Integer> fromAbove = new HashMap<>();
        for (int at = range.getMax(); at >= range.getMin(); at--) {
            int others = Math.max(orbit.right(at), fromAbove.getOrDefault(at, 0) - orbit.trailing.getOrDefault(at, 0));
            fromAbove.put(
                    at - order, orbit.leading.getOrDefault(at, 0) + Math.max(others, between(fromAbove, at, order)));
        }
        Map<Integer, Integer> fromBelow = new HashMap<>();
        Coefficient product = field.number(1);
        for (int at = range.getMin() - order; at <= range.getMax(); at++) {
            int others = Math.max(
                    orbit.right(at), fromBelow.getOrDefault(at - order, 0) - orbit.leading.getOrDefault(at, 0));
            int exponent = Math.min(
                    fromAbove.getOrDefault(at, 0),
                    orbit.trailing.getOrDefault(at, 0) + Math.max(others, between(fromBelow, at, order)));
            fromBelow.put(at, exponent);
            for (int i = 0; i < Math.abs(exponent); i++) {
                Coefficient factor = field.shifted(Coefficient.of(orbit.factor), variable, at);
                product = CoefficientField.FACTORED.times(product, exponent > 0 ? factor : factor.inverse());
            }
        }
        return product;
    }

    /** Returns the highest order of a pole in the terms between the trailing and the leading one. */
    private static int between(Map<Integer, Integer> poles, int at, int order) {
        return IntStream.range(1, order)
                .map(back -> poles.getOrDefault(at - back, 0))
                .max()
                .orElse(Integer.MIN_VALUE);
    }
}
