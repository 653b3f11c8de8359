package org.lda.engine.schemes.limits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.Substitution;

/**
 * How a grid becomes fine: all the small parameters shrink by one factor, and with them the steps.
 *
 * @param steps for each index; the index i is the point i times its step
 * @param small variables of the ring, ascending
 */
public record Mesh(DifferenceRing ring, List<Coefficient> steps, List<Integer> small) {
    /** The power of the factor with which a nonzero coefficient starts. */
    public int order(Coefficient coefficient) {
        return parts(coefficient.numerator()).firstKey()
                - parts(coefficient.denominator()).firstKey();
    }

    public boolean holdsSmall(Coefficient coefficient) {
        return small.stream().anyMatch(coefficient::dependsOn);
    }

    /** With each index standing for the coordinate of its point. */
    Coefficient inCoordinates(Coefficient coefficient) {
        return IntStream.range(0, steps.size()).noneMatch(coefficient::dependsOn)
                ? coefficient
                : at(
                        coefficient,
                        variable -> variable < steps.size()
                                ? variable(variable).times(steps.get(variable).inverse())
                                : variable(variable));
    }

    /** The inverse of {@link #inCoordinates}. */
    public Coefficient inIndices(Coefficient coefficient) {
        return at(
                coefficient,
                variable ->
                        variable < steps.size() ? variable(variable).times(steps.get(variable)) : variable(variable));
    }

    /** With each index standing for what was that index plus a fraction. */
    Coefficient around(List<BigFraction> origin, Coefficient coefficient) {
        return at(
                coefficient,
                variable -> variable < steps.size()
                        ? variable(variable).minus(RationalFunctions.over(ring).of(origin.get(variable)))
                        : variable(variable));
    }

    /** Throws {@link ArithmeticException} at a pole. */
    Coefficient withSmallAtOne(Coefficient coefficient) {
        return at(coefficient, variable -> small.contains(variable) ? ring.number(1) : variable(variable));
    }

    /** The part of a nonzero coefficient's expansion that shrinks with the given power of the factor. */
    Coefficient part(Coefficient coefficient, int power) {
        if (coefficient.numerator().isTerm() && coefficient.denominator().isTerm()) {
            int own = small.stream()
                    .mapToInt(variable -> coefficient.numerator().degree(variable)
                            - coefficient.denominator().degree(variable))
                    .sum();
            return own == power ? coefficient : ring.number(0);
        }
        NavigableMap<Integer, Polynomial> above = parts(coefficient.numerator());
        NavigableMap<Integer, Polynomial> below = parts(coefficient.denominator());
        Coefficient inverse = Coefficient.of(below.firstEntry().getValue()).inverse();
        List<Coefficient> quotient = new ArrayList<>();
        for (int i = 0; i <= power - above.firstKey() + below.firstKey(); i++) {
            Coefficient rest = Coefficient.of(
                    above.getOrDefault(above.firstKey() + i, ring.number(0).numerator()));
            for (var term : below.subMap(below.firstKey(), false, below.firstKey() + i, true)
                    .entrySet()) {
                rest = rest.minus(
                        Coefficient.of(term.getValue()).times(quotient.get(i - term.getKey() + below.firstKey())));
            }
            quotient.add(rest.times(inverse));
        }
        return quotient.isEmpty() ? ring.number(0) : quotient.get(quotient.size() - 1);
    }

    /** A polynomial by the powers of the small parameters in its terms; empty if a denominator mixes several. */
    public Optional<Map<Shift, DifferencePolynomial>> byPowers(DifferencePolynomial polynomial) {
        if (polynomial.terms().values().stream()
                .anyMatch(each -> bySmallPowers(each.denominator()).size() > 1)) {
            return Optional.empty();
        }
        Map<Shift, DifferencePolynomial> pieces = new TreeMap<>(Comparator.comparing(
                (Shift powers) -> IntStream.range(0, small.size())
                        .map(i -> -powers.get(i))
                        .toArray(),
                Arrays::compare));
        polynomial.terms().forEach((product, coefficient) -> {
            List<Integer> below =
                    bySmallPowers(coefficient.denominator()).keySet().iterator().next();
            bySmallPowers(coefficient.numerator())
                    .forEach((above, terms) -> pieces.merge(
                            Shift.tabulate(small.size(), i -> above.get(i) - below.get(i)),
                            new DifferencePolynomial(Map.of(product, Coefficient.of(terms, coefficient.denominator()))),
                            DifferencePolynomial::plus));
        });
        return Optional.of(pieces);
    }

    /**
     * What the coefficients of a nonzero polynomial have in common, if that mixes the steps as h^2 + 2*tau does; else 1.
     * Left in, such a factor would fill the series with ratios of steps that have nothing to do with the error.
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

    /** Whether no term outweighs the others however the steps shrink. */
    private boolean mixes(Polynomial polynomial) {
        List<Shift> powers = bySmallPowers(polynomial).keySet().stream()
                .map(exponents -> Shift.tabulate(small.size(), exponents::get))
                .toList();
        return powers.stream().noneMatch(lowest -> powers.stream().allMatch(lowest::divides));
    }

    /** The product of these powers of the small parameters. */
    Coefficient monomial(Shift powers) {
        return IntStream.range(0, powers.size())
                .mapToObj(i -> variable(small.get(i)).pow(powers.get(i)))
                .reduce(ring.number(1), Coefficient::times);
    }

    /** The terms of a polynomial by their exponents in the small parameters. */
    Map<List<Integer>, Polynomial> bySmallPowers(Polynomial polynomial) {
        return grouped(
                polynomial,
                term -> small.stream().map(variable -> term[variable]).toList());
    }

    Coefficient variable(int variable) {
        return ring.variable(variable);
    }

    private Coefficient at(Coefficient coefficient, IntFunction<Coefficient> value) {
        return Substitution.valueAt(
                coefficient,
                IntStream.range(0, ring.variableCount()).mapToObj(value).toList());
    }

    private NavigableMap<Integer, Polynomial> parts(Polynomial polynomial) {
        return new TreeMap<>(grouped(
                polynomial,
                term -> small.stream().mapToInt(variable -> term[variable]).sum()));
    }

    private static <K> Map<K, Polynomial> grouped(Polynomial polynomial, Function<int[], K> key) {
        Map<K, Polynomial> groups = new HashMap<>();
        polynomial.forEachTerm((term, number) -> groups.merge(
                key.apply(term),
                Polynomial.of(term.length, new int[][] {term}, new BigInteger[] {number}),
                Polynomial::plus));
        return groups;
    }
}
