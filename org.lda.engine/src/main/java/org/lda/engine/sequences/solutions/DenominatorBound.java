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
import org.lda.engine.sequences.terms.Scalars;

/**
 * What turns each rational solution of a linear recurrence into a polynomial, and takes out its known zeros. It follows the order of each pole
 * through the equation from both sides, as in van Hoeij, <i>Rational solutions of linear difference equations</i>.
 */
final class DenominatorBound {
    private static final int WIDEST = 1_000;

    /** The shifts of one irreducible polynomial, with their exponents in the outer coefficients and in the right sides. */
    private record Orbit(
            Polynomial factor,
            Map<Integer, Integer> trailing,
            Map<Integer, Integer> leading,
            Map<Integer, Integer> poles,
            Map<Integer, Integer> zeros) {
        /** The highest order of a pole of a right side; negative where all vanish. */
        int right(int at) {
            return poles.getOrDefault(at, 0) - zeros.getOrDefault(at, 0);
        }
    }

    private final Scalars scalars;
    private final int variable;
private final Meter meter;
    private final List<Orbit> orbits = new ArrayList<>();

    private DenominatorBound(Scalars scalars, int variable, Meter meter) {
this.meter = meter;
        this.scalars = scalars;
        this.variable = variable;
    }

    /** For polynomial coefficients, lowest first. Powers of q^k are left to the numerator. */
    static Coefficient of(Scalars scalars, int variable, List<Coefficient> operator, List<Coefficient> rights, Meter meter) {
        DenominatorBound bound = new DenominatorBound(scalars, variable, meter);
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
                .reduce(scalars.number(1), Scalars.FACTORED::times);
    }

    private void addToOrbits(Polynomial polynomial, Function<Orbit, Map<Integer, Integer>> exponents) {
        Polynomial varying = polynomial.knownFactors().stream()
                .filter(factor -> scalars.varies(factor, variable))
                .reduce(polynomial.one(), (a, b) -> Polynomial.product(List.of(a, b)));
        meter.checkCancelled();
Factorization.complete(varying, meter).factors().forEach(power -> {
Polynomial factor = power.base();
            if (factor.degree(variable) > 0 || (scalars.varies(factor, variable) && !factor.isTerm())) {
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

    /** The shift that takes one irreducible polynomial to a multiple of the other. */
    private Optional<Integer> distance(Polynomial from, Polynomial to) {
        int main = from.degree(variable) > 0 ? variable : scalars.powerOf(variable);
        int degree = from.degree(main);
        if (to.degree(main) != degree) {
            return Optional.empty();
        }
        OptionalLong steps;
        if (main == variable) {
            steps = Scalars.integer(new SparseUnivariate(to, main).monicCoefficient(degree - 1)
                    .minus(new SparseUnivariate(from, main).monicCoefficient(degree - 1))
                    .dividedBy(scalars.number(degree)));
        } else {
            Coefficient change = new SparseUnivariate(to, main).monicCoefficient(0).dividedBy(new SparseUnivariate(from, main).monicCoefficient(0));
            steps = change.isZero()
                    ? OptionalLong.empty()
                    : OptionalLong.of(-scalars.valuation(change).constant() / degree);
        }
        return steps.stream()
                .mapToObj(Shift::checked)
                .filter(shift -> !scalars.varies(
                        scalars.shifted(Coefficient.of(from), variable, shift)
                                .dividedBy(Coefficient.of(to)),
                        variable))
                .findFirst();
    }

    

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
        Coefficient product = scalars.number(1);
        for (int at = range.getMin() - order; at <= range.getMax(); at++) {
            int others = Math.max(
                    orbit.right(at), fromBelow.getOrDefault(at - order, 0) - orbit.leading.getOrDefault(at, 0));
            int exponent = Math.min(
                    fromAbove.getOrDefault(at, 0),
                    orbit.trailing.getOrDefault(at, 0) + Math.max(others, between(fromBelow, at, order)));
            fromBelow.put(at, exponent);
            for (int i = 0; i < Math.abs(exponent); i++) {
                Coefficient factor = scalars.shifted(Coefficient.of(orbit.factor), variable, at);
                product = Scalars.FACTORED.times(product, exponent > 0 ? factor : factor.inverse());
            }
        }
        return product;
    }

    /** The highest pole that the inner terms of the equation can have. */
    private static int between(Map<Integer, Integer> poles, int at, int order) {
        return IntStream.range(1, order)
                .map(back -> poles.getOrDefault(at - back, 0))
                .max()
                .orElse(Integer.MIN_VALUE);
    }
}
