package org.lda.engine.sequences.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.factoring.Factorization;

/** Polynomials as seen from some of their variables. */
public final class Polynomials {
    /** Below these, {@link Factorization} is sure to find irreducible factors. */
    private static final int MOST_TERMS = 1_000;

    private static final int HIGHEST_DEGREE = 40;

    private Polynomials() {}

    /** The nonzero coefficient of each product of powers of the variables, under its exponents. */
    public static Map<Shift, Polynomial> coefficients(Polynomial polynomial, int... variables) {
        Map<Shift, List<int[]>> exponents = new LinkedHashMap<>();
        Map<Shift, List<BigInteger>> numbers = new HashMap<>();
        polynomial.forEachTerm((term, number) -> {
            Shift key = Shift.tabulate(variables.length, i -> term[variables[i]]);
            int[] rest = term.clone();
            Arrays.stream(variables).forEach(variable -> rest[variable] = 0);
            exponents.computeIfAbsent(key, absent -> new ArrayList<>()).add(rest);
            numbers.computeIfAbsent(key, absent -> new ArrayList<>()).add(number);
        });
        Map<Shift, Polynomial> parts = new LinkedHashMap<>();
        exponents.forEach((key, terms) -> parts.put(
                key,
                Polynomial.of(
                        polynomial.variableCount(),
                        terms.toArray(int[][]::new),
                        Objects.requireNonNull(numbers.get(key)).toArray(BigInteger[]::new))));
        return parts;
    }

    /** The coefficients in one variable, from the constant one to the leading one. */
    public static List<Polynomial> dense(Polynomial polynomial, int variable) {
        Map<Shift, Polynomial> parts = coefficients(polynomial, variable);
        Polynomial zero = Polynomial.constant(polynomial.variableCount(), BigInteger.ZERO);
        return IntStream.rangeClosed(0, Math.max(0, polynomial.degree(variable)))
                .mapToObj(power -> parts.getOrDefault(Shift.of(power), zero))
                .toList();
    }

    public static Coefficient coefficient(Polynomial polynomial, int variable, int power) {
        return Coefficient.of(coefficients(polynomial, variable)
                .getOrDefault(Shift.of(power), Polynomial.constant(polynomial.variableCount(), BigInteger.ZERO)));
    }

    /** The least exponent of a variable in a nonzero polynomial. */
    public static int lowest(Polynomial polynomial, int variable) {
        int[] least = {Integer.MAX_VALUE};
        polynomial.forEachTerm((term, number) -> least[0] = Math.min(least[0], term[variable]));
        return least[0];
    }

    static BigInteger constantTerm(Polynomial polynomial) {
        BigInteger[] found = {BigInteger.ZERO};
        polynomial.forEachTerm(
                (term, number) -> found[0] = Arrays.stream(term).allMatch(power -> power == 0) ? number : found[0]);
        return found[0];
    }

    /** The irreducible factors of a nonzero polynomial with their exponents, however long that takes. */
    public static Map<Polynomial, Integer> factors(Polynomial polynomial) {
        Map<Polynomial, Integer> factors = new LinkedHashMap<>();
        for (Factorization.Factor factor : Factorization.of(polynomial).factors()) {
            Polynomial rest = factor.base();
            boolean isLarge = rest.size() > MOST_TERMS
                    || IntStream.range(0, rest.variableCount())
                                    .mapToLong(rest::degree)
                                    .sum()
                            > HIGHEST_DEGREE;
            for (Polynomial part : isLarge ? rest.irreducibleFactors() : List.of(rest)) {
                for (Polynomial next = rest.divideOrNull(part); next != null; next = rest.divideOrNull(part)) {
                    factors.merge(part.signum() < 0 ? part.negate() : part, factor.exponent(), Integer::sum);
                    rest = next;
                }
            }
        }
        return factors;
    }

    /** The roots in one variable that are rational functions of the others, with their multiplicities. */
    public static Map<Coefficient, Integer> roots(Polynomial polynomial, int variable) {
        Map<Coefficient, Integer> roots = new LinkedHashMap<>();
        if (polynomial.degree(variable) > 0) {
            factors(polynomial).forEach((factor, exponent) -> {
                if (factor.degree(variable) == 1) {
                    roots.put(
                            coefficient(factor, variable, 0)
                                    .negate()
                                    .times(coefficient(factor, variable, 1).inverse()),
                            exponent);
                }
            });
        }
        return roots;
    }

    /** The integers at which a nonzero polynomial vanishes whatever its other variables are. */
    public static List<Long> integerRoots(Polynomial polynomial, int variable) {
        int[] others = IntStream.range(0, polynomial.variableCount())
                .filter(other -> other != variable)
                .toArray();
        return polynomial.knownFactors().stream()
                .distinct()
                .map(factor ->
                        Polynomial.gcd(List.copyOf(coefficients(factor, others).values())))
                .flatMap(content -> roots(content, variable).keySet().stream())
                .flatMap(root -> Scalars.integer(root).stream().boxed())
                .toList();
    }

    /** The multiple of a nonzero vector whose entries are polynomials without a common factor, the last nonzero one positive. */
    public static List<Coefficient> primitive(List<Coefficient> vector) {
        Coefficient common = Coefficient.of(Substitution.commonDenominator(vector));
        List<Polynomial> nonzero = vector.stream()
                .filter(entry -> !entry.isZero())
                .map(entry -> entry.times(common).numerator())
                .toList();
        Polynomial content = Polynomial.gcd(nonzero);
        Coefficient scale =
                common.times(Coefficient.of(nonzero.get(nonzero.size() - 1).signum() < 0 ? content.negate() : content)
                        .inverse());
        return vector.stream()
                .map(entry -> entry.times(scale).expandedIfCheap())
                .toList();
    }
}
