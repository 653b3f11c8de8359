package org.lda.engine.schemes.text;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.bases.nonlinear.StandardBasis;
import org.lda.engine.real.Condition;
import org.lda.engine.real.ConditionLayout;

/**
 * Writes the values of a ring in the syntax of the language, for the results that a Java program receives. Everything
 * is multiplied out, and the engine's jar is all that it needs.
 */
public record PlainText(DifferenceRing ring) {
    /** Writes a rational function, as in "a*tau/(2*h^2)". */
    public String coefficient(Coefficient value) {
        return term(value, List.of());
    }

    /** Writes a fraction of functions. If it is differential, its shifts are written as derivatives. */
    public String fraction(DifferenceFraction value, boolean isDifferential) {
        String above = polynomial(value.numerator(), isDifferential);
        return value.isPolynomial()
                ? above
                : "(" + above + ")/(" + polynomial(value.denominator(), isDifferential) + ")";
    }

    /** Writes a condition, as in "0 &lt;= r &lt;= 1/2", or else says "always" or "never". */
    public String condition(Condition condition, ConditionLayout layout) {
        if (condition.isNever() || condition.isAlways()) {
            return condition.isNever() ? "never" : "always";
        }
        return condition.alternatives().stream()
                .map(layout::chains)
                .map(chains -> {
                    String all = chains.stream().map(this::chain).collect(Collectors.joining(" and "));
                    return chains.size() > 1 && condition.alternatives().size() > 1 ? "(" + all + ")" : all;
                })
                .collect(Collectors.joining(" or "));
    }

    private String chain(ConditionLayout.Chain chain) {
        List<String> sides = chain.sides().stream()
                .map(side -> sum(side.stream().map(this::coefficient).toList()))
                .toList();
        return sides.get(0)
                + IntStream.range(1, sides.size())
                        .mapToObj(i -> " " + Condition.comparison(chain.signs().get(i - 1)) + " " + sides.get(i))
                        .collect(Collectors.joining());
    }

    /** The terms with the latest time, or the most derivatives in time, come first. */
    private String polynomial(DifferencePolynomial value, boolean isDifferential) {
        Comparator<Monomial> order = Comparator.comparing(
                        (Monomial monomial) -> IntStream.range(0, ring.indices().size())
                                .map(monomial.shift()::get)
                                .toArray(),
                        Arrays::compare)
                .thenComparingInt(monomial -> -monomial.function());
        return sum(StandardBasis.descending(value, order).stream()
                .map(product -> term(
                        value.coefficient(product),
                        product.powers().keySet().stream()
                                .sorted(order)
                                .map(factor -> power(
                                        isDifferential ? derivative(factor) : shifted(factor),
                                        product.exponent(factor)))
                                .toList()))
                .toList());
    }

    private String derivative(Monomial monomial) {
        String function = ring.functions().get(monomial.function());
        Shift orders = monomial.shift();
        return orders.isNone()
                ? function
                : IntStream.range(0, orders.size())
                        .filter(index -> orders.get(index) > 0)
                        .mapToObj(index -> String.join(
                                ", ",
                                Collections.nCopies(
                                        orders.get(index), ring.indices().get(index))))
                        .collect(Collectors.joining(", ", "diff(" + function + ", ", ")"));
    }

    private String shifted(Monomial monomial) {
        return IntStream.range(0, ring.indices().size())
                .mapToObj(index -> GridFunction.argument(
                        ring.indices().get(index),
                        new BigFraction(monomial.shift().get(index))))
                .collect(Collectors.joining(", ", ring.functions().get(monomial.function()) + "(", ")"));
    }

    /** A term starts with a minus only if that negates all of it, so that a sum can turn it into a subtraction. */
    private String term(Coefficient coefficient, List<String> functions) {
        boolean isNegative = coefficient.numerator().signum() < 0;
        List<String> above =
                new ArrayList<>(factors(isNegative ? coefficient.numerator().negate() : coefficient.numerator()));
        above.addAll(functions);
        List<String> below = factors(coefficient.denominator());
        String divisor = below.size() > 1 ? "(" + product(below) + ")" : product(below);
        return (isNegative ? "-" : "") + product(above) + (below.isEmpty() ? "" : "/" + divisor);
    }

    /**
     * Returns the factors of a single term, or else the whole sum in brackets. The leading coefficient is not negative.
     */
    private List<String> factors(Polynomial polynomial) {
        List<String> terms = new ArrayList<>();
        List<String> factors = new ArrayList<>();
        polynomial.forEachTerm((exponents, number) -> {
            factors.clear();
            if (!number.abs().equals(BigInteger.ONE)) {
                factors.add(number.abs().toString());
            }
            IntStream.range(0, exponents.length)
                    .filter(variable -> exponents[variable] > 0)
                    .forEach(variable -> factors.add(power(ring.variableName(variable), exponents[variable])));
            terms.add((number.signum() < 0 ? "-" : "") + product(factors));
        });
        return terms.size() == 1 ? factors : List.of(terms.isEmpty() ? "0" : "(" + sum(terms) + ")");
    }

    private static String sum(List<String> terms) {
        return terms.stream()
                .reduce((sum, term) -> sum + (term.startsWith("-") ? " - " + term.substring(1) : " + " + term))
                .orElse("0");
    }

    private static String product(List<String> factors) {
        return factors.isEmpty() ? "1" : String.join("*", factors);
    }

    private static String power(String base, int exponent) {
        return exponent == 1 ? base : base + "^" + exponent;
    }
}
