package org.lda.engine.involutive;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.lda.engine.Internal;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.FractionArithmetic;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;

/**
 * Computes normal forms with fractions that stay factored. For a monomial with a large shift, the denominators are long
 * products of shifted leading coefficients. If the factors are kept apart they need no large gcd, and a hypergeometric
 * term is never multiplied out at all. Unlike in a {@link Row}, a step changes only the terms that its reducer has.
 */
@Internal
public final class FactoredReduction {
    private static final FractionArithmetic ARITHMETIC = new FractionArithmetic(true, Meter.NONE);

    private FactoredReduction() {}

    /**
     * Replaces each monomial that has a rule by the rule's value, the highest first. A value may hold only lower
     * monomials.
     */
    public static LinearPolynomial normalForm(
            LinearPolynomial expression,
            Comparator<Monomial> order,
            Function<Monomial, Optional<LinearPolynomial>> rules) {
        NavigableMap<Monomial, Coefficient> open = new TreeMap<>(order);
        open.putAll(expression.terms());
        Map<Monomial, Coefficient> rest = new HashMap<>();
        while (!open.isEmpty()) {
            Map.Entry<Monomial, Coefficient> term = open.pollLastEntry();
            if (term.getValue().isZero()) {
                continue;
            }
            rules.apply(term.getKey())
                    .ifPresentOrElse(
                            value -> value.terms()
                                    .forEach((monomial, coefficient) -> open.merge(
                                            monomial,
                                            ARITHMETIC.times(term.getValue(), coefficient),
                                            ARITHMETIC::plus)),
                            () -> rest.put(term.getKey(), term.getValue()));
        }
        return new LinearPolynomial(rest);
    }
}
