package org.lda.engine.schemes.limits;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Role;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.algebra.generic.Series;

/**
 * How a grid becomes fine. The small parameters are the variables that the ring marks as {@link Role.Kind#STEP}. They
 * all shrink by one common factor, and the order of a term is the power of that factor which it holds.
 */
public final class Mesh {
    private final DifferenceRing ring;
    private final List<Coefficient> steps;

    /** The ring's answer is kept, because it is needed for every term of a series. */
    private final List<Integer> small;

    /** There is a step for each index, and the index i stands for the point i times its step. */
    public Mesh(DifferenceRing ring, List<Coefficient> steps) {
        this.ring = ring;
        this.steps = List.copyOf(steps);
        small = ring.variablesAs(Role.Kind.STEP);
    }

    /**
     * Marks the small parameters of a ring: those of which some step is a multiple by a number. So of the steps r*h^2
     * and h, only h shrinks. A parameter that has been given a value is never small.
     */
    public static DifferenceRing withSmallParameters(DifferenceRing ring, List<Coefficient> steps, Set<String> valued) {
        DifferenceRing marked = ring;
        for (String name : ring.parameters()) {
            if (!valued.contains(name)
                    && steps.stream()
                            .anyMatch(step -> !step.isZero()
                                    && step.dividedBy(ring.variable(name)).isNumber())) {
                marked = marked.withRole(name, Role.Kind.STEP);
            }
        }
        return marked;
    }

    /** Tells whether a step is the same everywhere, which it is if it holds no index. */
    public static boolean isUniform(Coefficient step, DifferenceRing ring) {
        return IntStream.range(0, ring.indices().size()).noneMatch(step::dependsOn);
    }

    /** Returns the message for a step that does not {@linkplain #shrinks shrink}. */
    public static String cannotShrink(String index, String step) {
        return "The step of " + index + " is " + step
                + ", which cannot tend to zero. Make it a parameter such as h, or a multiple of another step.";
    }

    public DifferenceRing ring() {
        return ring;
    }

    public List<Coefficient> steps() {
        return steps;
    }

    /** Returns the positions of the small parameters among the ring's variables, in ascending order. */
    public List<Integer> small() {
        return small;
    }

    /** Returns the same grid over a ring that was derived from this one by adding functions. */
    public Mesh over(DifferenceRing derived) {
        return new Mesh(derived, steps);
    }

    /** Tells whether the step of an index tends to zero with the small parameters, as every step must. */
    public boolean shrinks(int index) {
        return !steps.get(index).isZero() && order(steps.get(index)) > 0;
    }

    /** Tells whether a fraction holds a small parameter, which a differential equation must not. */
    public boolean holdsSmall(DifferenceFraction fraction) {
        return holdsSmall(fraction.numerator()) || holdsSmall(fraction.denominator());
    }

    public boolean holdsSmall(DifferencePolynomial polynomial) {
        return polynomial.terms().values().stream()
                .anyMatch(each -> small.stream().anyMatch(each::dependsOn));
    }

    /** Returns the lowest power of the shrinking factor in the series of a nonzero coefficient. */
    public int order(Coefficient coefficient) {
        return parts(coefficient.numerator()).firstKey()
                - parts(coefficient.denominator()).firstKey();
    }

    /** Rewrites a coefficient so that each index stands for the coordinate of its point. */
    Coefficient inCoordinates(Coefficient coefficient) {
        return IntStream.range(0, steps.size()).noneMatch(coefficient::dependsOn)
                ? coefficient
                : at(
                        coefficient,
                        variable -> variable < steps.size()
                                ? ring.variable(variable).dividedBy(steps.get(variable))
                                : ring.variable(variable));
    }

    /** Undoes {@link #inCoordinates}, so that each index counts grid points again. */
    public Coefficient inIndices(Coefficient coefficient) {
        return at(
                coefficient,
                variable -> variable < steps.size()
                        ? ring.variable(variable).times(steps.get(variable))
                        : ring.variable(variable));
    }

    /** Rewrites a coefficient for an origin that has moved by a fraction of a step along each index. */
    Coefficient around(List<BigFraction> origin, Coefficient coefficient) {
        return at(
                coefficient,
                variable -> variable < steps.size()
                        ? ring.variable(variable)
                                .minus(RationalFunctions.over(ring).of(origin.get(variable)))
                        : ring.variable(variable));
    }

    /** Sets every small parameter to 1. This throws {@link ArithmeticException} at a pole. */
    Coefficient withSmallAtOne(Coefficient coefficient) {
        return at(coefficient, variable -> small.contains(variable) ? ring.number(1) : ring.variable(variable));
    }

    /**
     * Returns the part of a nonzero coefficient's series that has the given order. Most coefficients are quotients of
     * two terms, which have only one part and need no series.
     */
    Coefficient part(Coefficient coefficient, int power) {
        if (coefficient.numerator().isTerm() && coefficient.denominator().isTerm()) {
            int own = small.stream()
                    .mapToInt(variable -> coefficient.numerator().degree(variable)
                            - coefficient.denominator().degree(variable))
                    .sum();
            return own == power ? coefficient : ring.number(0);
        }
        return series(coefficient.numerator())
                .dividedBy(series(coefficient.denominator()))
                .coefficient(power);
    }

    /**
     * Splits a polynomial by the powers of the small parameters in its terms. This is impossible, and the result is
     * empty, if a denominator is a sum of different powers.
     */
    public Optional<Map<Shift, DifferencePolynomial>> byPowers(DifferencePolynomial polynomial) {
        if (polynomial.terms().values().stream().anyMatch(each -> !hasOneSmallPower(each.denominator()))) {
            return Optional.empty();
        }
        Map<Shift, DifferencePolynomial> pieces = new TreeMap<>(Comparator.comparing(
                (Shift powers) -> IntStream.range(0, small.size())
                        .map(i -> -powers.get(i))
                        .toArray(),
                Arrays::compare));
        polynomial.terms().forEach((product, coefficient) -> {
            Shift below =
                    Shift.tabulate(small.size(), i -> coefficient.denominator().degree(small.get(i)));
            bySmallPowers(coefficient.numerator())
                    .forEach((above, cofactor) -> pieces.merge(
                            above.minus(below),
                            new DifferencePolynomial(Map.of(
                                    product,
                                    Coefficient.of(
                                            cofactor.times(monomial(above).numerator()), coefficient.denominator()))),
                            DifferencePolynomial::plus));
        });
        return Optional.of(pieces);
    }

    /**
     * Returns the common factor of a nonzero polynomial's coefficients if it mixes the steps, as h^2 + 2*tau does, and
     * otherwise 1. Left in, such a factor would fill the series with ratios of steps that have nothing to do with the
     * error.
     */
    public Coefficient mixingFactor(DifferencePolynomial polynomial) {
        if (small.size() == 1) {
            return ring.number(1);
        }
        Collection<Coefficient> coefficients = polynomial.terms().values();
        Coefficient content = Coefficient.of(
                Polynomial.gcd(coefficients.stream().map(Coefficient::numerator).toList()),
                RationalFunctions.commonDenominator(coefficients));
        Coefficient seen = inCoordinates(content);
        return mixes(seen.numerator()) || mixes(seen.denominator()) ? content : ring.number(1);
    }

    /** Tells whether it depends on the ratios of the steps which term of a polynomial is the largest. */
    private boolean mixes(Polynomial polynomial) {
        Set<Shift> powers = bySmallPowers(polynomial).keySet();
        return powers.stream().noneMatch(lowest -> powers.stream().allMatch(lowest::divides));
    }

    /** Returns the product of these powers of the small parameters. */
    Coefficient monomial(Shift powers) {
        return IntStream.range(0, powers.size())
                .mapToObj(i -> ring.variable(small.get(i)).pow(powers.get(i)))
                .reduce(ring.number(1), Coefficient::times);
    }

    /** Tells whether all terms of a polynomial have the same powers of the small parameters. */
    boolean hasOneSmallPower(Polynomial polynomial) {
        return small.stream().allMatch(variable -> polynomial.lowestDegree(variable) == polynomial.degree(variable));
    }

    private Map<Shift, Polynomial> bySmallPowers(Polynomial polynomial) {
        return polynomial.coefficientsIn(
                small.stream().mapToInt(Integer::intValue).toArray());
    }

    private Coefficient at(Coefficient coefficient, IntFunction<Coefficient> value) {
        return Substitution.valueAt(
                coefficient,
                IntStream.range(0, ring.variableCount()).mapToObj(value).toList());
    }

    private NavigableMap<Integer, Polynomial> parts(Polynomial polynomial) {
        return polynomial.graded(
                term -> small.stream().mapToInt(variable -> term[variable]).sum());
    }

    /** Writes a polynomial as a series in the factor by which the small parameters shrink. */
    private Series<Coefficient> series(Polynomial polynomial) {
        SortedMap<Integer, Coefficient> terms = new TreeMap<>();
        parts(polynomial).forEach((order, part) -> terms.put(order, Coefficient.of(part)));
        return Series.polynomial(RationalFunctions.over(ring), terms);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mesh that && ring.equals(that.ring) && steps.equals(that.steps);
    }

    @Override
    public int hashCode() {
        return Objects.hash(ring, steps);
    }

    @Override
    public String toString() {
        return "steps " + steps + " in " + ring;
    }
}
