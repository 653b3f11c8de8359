package org.lda.engine.involutive;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.FractionArithmetic;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;

/**
 * Normal forms over fractions that stay factored. Far from the origin, denominators are long products of the shifted
 * leading coefficients; kept apart, these need no large gcd, and a hypergeometric term is never multiplied out at all.
 * Unlike a {@link Row}, a step touches only the terms of its reducer.
 */
public final class FactoredReduction {
    private static final FractionArithmetic ARITHMETIC = new FractionArithmetic(true, Meter.NONE);

    private FactoredReduction() {}

    /** Highest first, replaces each monomial that has a rule by its value there, which holds only lower monomials. */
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
