package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.Internal;
import org.lda.engine.algebra.generic.Field;
import org.lda.engine.algebra.generic.Series;

/** The field of {@link Coefficient}s in some number of variables. */
@Internal
public record RationalFunctions(int variables, FractionArithmetic arithmetic) implements Field<Coefficient> {
    public RationalFunctions(int variables) {
        this(variables, FractionArithmetic.EXPANDING);
    }

    public static RationalFunctions over(DifferenceRing ring) {
        return new RationalFunctions(ring.variableCount());
    }

    /** The field in which a coefficient lies. */
    public static RationalFunctions containing(Coefficient coefficient) {
        return new RationalFunctions(coefficient.numerator().variableCount());
    }

    @Override
    public Coefficient of(BigInteger integer) {
        return Coefficient.of(Polynomial.constant(variables, integer));
    }

    public Coefficient of(BigFraction fraction) {
        return Coefficient.ofCoprime(
                Polynomial.constant(variables, fraction.getNumerator()),
                Polynomial.constant(variables, fraction.getDenominator()));
    }

    public Coefficient variable(int variable) {
        return Coefficient.of(Polynomial.variable(variables, variable));
    }

    /** A list that may be changed, so that it can become the values of a {@link Substitution}. */
    public List<Coefficient> allVariables() {
        return IntStream.range(0, variables).mapToObj(this::variable).collect(Collectors.toCollection(ArrayList::new));
    }

    @Override
    public Coefficient plus(Coefficient a, Coefficient b) {
        return arithmetic.plus(a, b);
    }

    @Override
    public Coefficient negate(Coefficient a) {
        return a.negate();
    }

    @Override
    public Coefficient times(Coefficient a, Coefficient b) {
        return arithmetic.times(a, b);
    }

    @Override
    public Coefficient inverse(Coefficient a) {
        return a.inverse();
    }

    @Override
    public boolean isZero(Coefficient a) {
        return a.isZero();
    }

    /** The Laurent series of a function around the zero of one variable. Its coefficients hold the other variables. */
    public Series<Coefficient> series(Coefficient function, int variable) {
        return series(function.numerator(), variable).dividedBy(series(function.denominator(), variable));
    }

    private Series<Coefficient> series(Polynomial polynomial, int variable) {
        SortedMap<Integer, Coefficient> terms = new TreeMap<>();
        polynomial
                .coefficientsIn(new int[] {variable})
                .forEach((power, part) -> terms.put(power.get(0), Coefficient.of(part)));
        return Series.polynomial(this, terms);
    }

    /** The least common denominator of one or more coefficients. */
    public static Polynomial commonDenominator(Collection<Coefficient> coefficients) {
        return coefficients.stream()
                .map(Coefficient::denominator)
                .reduce(Polynomial::lcm)
                .orElseThrow();
    }

    /**
     * Scales a nonzero vector so that its entries are polynomials without a common factor, and the last nonzero one has a
     * positive leading coefficient.
     */
    public static List<Coefficient> primitive(List<Coefficient> vector) {
        Coefficient common = Coefficient.of(commonDenominator(vector));
        List<Polynomial> nonzero = vector.stream()
                .filter(entry -> !entry.isZero())
                .map(entry -> entry.times(common).numerator())
                .toList();
        Polynomial content = Polynomial.gcd(nonzero);
        Coefficient scale = common.dividedBy(
                Coefficient.of(nonzero.get(nonzero.size() - 1).signum() < 0 ? content.negate() : content));
        return vector.stream()
                .map(entry -> entry.times(scale).expandedIfCheap())
                .toList();
    }
}
