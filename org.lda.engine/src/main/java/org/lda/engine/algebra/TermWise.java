package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The operations of {@link Polynomial} that look at each term by itself. They all multiply a product out. */
final class TermWise {
    private TermWise() {}

    static Polynomial derivative(Polynomial polynomial, int variable) {
        TermList terms = new TermList();
        polynomial.forEachTerm((term, number) -> {
            int exponent = term[variable];
            if (exponent > 0) {
                term[variable]--;
                terms.add(term, number.multiply(BigInteger.valueOf(exponent)));
            }
        });
        return terms.polynomial(polynomial.variableCount());
    }

    static Map<Shift, Polynomial> coefficientsIn(Polynomial polynomial, int[] variables) {
        Map<Shift, TermList> groups = new LinkedHashMap<>();
        polynomial.forEachTerm((term, number) -> {
            Shift powers = Shift.tabulate(variables.length, i -> term[variables[i]]);
            for (int variable : variables) {
                term[variable] = 0;
            }
            groups.computeIfAbsent(powers, absent -> new TermList()).add(term, number);
        });
        Map<Shift, Polynomial> parts = new LinkedHashMap<>();
        groups.forEach((powers, terms) -> parts.put(powers, terms.polynomial(polynomial.variableCount())));
        return parts;
    }

    static List<Polynomial> coefficientsIn(Polynomial polynomial, int variable) {
        Map<Shift, Polynomial> parts = coefficientsIn(polynomial, new int[] {variable});
        Polynomial zero = polynomial.number(0);
        return IntStream.rangeClosed(0, polynomial.isZero() ? -1 : polynomial.degree(variable))
                .mapToObj(power -> parts.getOrDefault(Shift.of(power), zero))
                .toList();
    }

    static NavigableMap<Integer, Polynomial> graded(Polynomial polynomial, ToIntFunction<int[]> weight) {
        Map<Integer, TermList> groups = new TreeMap<>();
        polynomial.forEachTerm(
                (term, number) -> groups.computeIfAbsent(weight.applyAsInt(term), absent -> new TermList())
                        .add(term, number));
        NavigableMap<Integer, Polynomial> parts = new TreeMap<>();
        groups.forEach((degree, terms) -> parts.put(degree, terms.polynomial(polynomial.variableCount())));
        return parts;
    }

    static int lowestDegree(Terms terms, int variable) {
        return IntStream.range(0, terms.size())
                .map(term -> terms.exponent(term, variable))
                .min()
                .orElse(0);
    }

    static long totalDegree(Terms terms) {
        return IntStream.range(0, terms.size())
                .mapToLong(term ->
                        Arrays.stream(terms.exponents(term)).asLongStream().sum())
                .max()
                .orElse(0);
    }

    /** The terms are in descending order, so a constant one is the last. */
    static BigInteger constantTerm(Terms terms) {
        int last = terms.size() - 1;
        return last >= 0 && Arrays.stream(terms.exponents(last)).allMatch(exponent -> exponent == 0)
                ? terms.coefficient(last)
                : BigInteger.ZERO;
    }
}
