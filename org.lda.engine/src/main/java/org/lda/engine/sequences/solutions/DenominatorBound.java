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
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.sequences.terms.Polynomials;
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
    private final List<Orbit> orbits = new ArrayList<>();

    private DenominatorBound(Scalars scalars, int variable) {
        this.scalars = scalars;
        this.variable = variable;
    }

    /** For polynomial coefficients, lowest first. Powers of q^k are left to the numerator. */
    static Coefficient of(Scalars scalars, int variable, List<Coefficient> operator, List<Coefficient> rights) {
        DenominatorBound bound = new DenominatorBound(scalars, variable);
        int order = operator.size() - 1;
        bound.sort(operator.get(0).numerator(), Orbit::trailing);
        bound.sort(operator.get(order).numerator(), Orbit::leading);
        rights.forEach(right -> bound.sort(right.denominator(), Orbit::poles));
        if (order == 1 && !rights.isEmpty()) {
            bound.sort(
                    Polynomial.gcd(Stream.concat(Stream.of(operator.get(0)), rights.stream())
                            .map(Coefficient::numerator)
                            .toList()),
                    Orbit::zeros);
        }
        return bound.orbits.stream()
                .map(orbit -> bound.part(orbit, order))
                .reduce(scalars.number(1), Scalars.FACTORED::times);
    }

    private void sort(Polynomial polynomial, Function<Orbit, Map<Integer, Integer>> place) {
        Polynomial varying = polynomial.knownFactors().stream()
                .filter(factor -> scalars.varies(factor, variable))
                .reduce(polynomial.one(), (a, b) -> Polynomial.product(List.of(a, b)));
        Polynomials.factors(varying).forEach((factor, exponent) -> {
            if (factor.degree(variable) > 0 || (scalars.varies(factor, variable) && !factor.isTerm())) {
                Orbit orbit = orbits.stream()
                        .filter(each -> distance(each.factor, factor).isPresent())
                        .findFirst()
                        .orElse(null);
                if (orbit == null) {
                    orbit = new Orbit(factor, new HashMap<>(), new HashMap<>(), new HashMap<>(), new HashMap<>());
                    orbits.add(orbit);
                }
                place.apply(orbit).merge(distance(orbit.factor, factor).orElseThrow(), exponent, Math::max);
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
            steps = Scalars.integer(ratio(to, main, degree - 1)
                    .minus(ratio(from, main, degree - 1))
                    .times(scalars.number(degree).inverse()));
        } else {
            Coefficient change = ratio(to, main, 0).times(ratio(from, main, 0).inverse());
            steps = change.isZero()
                    ? OptionalLong.empty()
                    : OptionalLong.of(-scalars.valuation(change).constant() / degree);
        }
        return steps.stream()
                .mapToObj(Shift::checked)
                .filter(shift -> !scalars.varies(
                        scalars.shifted(Coefficient.of(from), variable, shift)
                                .times(Coefficient.of(to).inverse()),
                        variable))
                .findFirst();
    }

    private static Coefficient ratio(Polynomial polynomial, int main, int power) {
        return Polynomials.coefficient(polynomial, main, power)
                .times(Polynomials.coefficient(polynomial, main, polynomial.degree(main))
                        .inverse());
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
