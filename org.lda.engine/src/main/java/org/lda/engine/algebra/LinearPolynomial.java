package org.lda.engine.algebra;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** A linear combination of monomials, and the equation that sets it to zero. No coefficient is zero. */
public record LinearPolynomial(Map<Monomial, Coefficient> terms) {
    public static final LinearPolynomial ZERO = new LinearPolynomial(Map.of());

    public LinearPolynomial {
        Map<Monomial, Coefficient> nonzero = new HashMap<>(terms);
        nonzero.values().removeIf(Coefficient::isZero);
        terms = Collections.unmodifiableMap(nonzero);
    }

    public static LinearPolynomial term(Coefficient coefficient, Monomial monomial) {
        return new LinearPolynomial(Map.of(monomial, coefficient));
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    /** The coefficient of a monomial that occurs. */
    public Coefficient coefficient(Monomial monomial) {
        return Objects.requireNonNull(terms.get(monomial), "The monomial does not occur.");
    }

    /** The monomials, highest first. */
    public List<Monomial> monomials(Ranking ranking) {
        return terms.keySet().stream().sorted(ranking.reversed()).toList();
    }

    /** The highest monomial of a nonzero polynomial. */
    public Monomial leading(Ranking ranking) {
        return Collections.max(terms.keySet(), ranking);
    }

    public LinearPolynomial plus(LinearPolynomial other) {
        Map<Monomial, Coefficient> sum = new HashMap<>(terms);
        other.terms.forEach((monomial, coefficient) -> sum.merge(monomial, coefficient, Coefficient::plus));
        return new LinearPolynomial(sum);
    }

    public LinearPolynomial minus(LinearPolynomial other) {
        Map<Monomial, Coefficient> negated = new HashMap<>(other.terms);
        negated.replaceAll((monomial, coefficient) -> coefficient.negate());
        return plus(new LinearPolynomial(negated));
    }

    public LinearPolynomial times(Coefficient factor) {
        Map<Monomial, Coefficient> product = new HashMap<>(terms);
        product.replaceAll((monomial, coefficient) -> coefficient.times(factor));
        return new LinearPolynomial(product);
    }

    /** A nonzero polynomial, divided by its leading coefficient. */
    public LinearPolynomial monic(Ranking ranking) {
        return times(coefficient(leading(ranking)).inverse());
    }

    /** Shifts monomials and coefficients alike: one step takes {@code k*f(k)} to {@code (k+1)*f(k+1)}. */
    public LinearPolynomial shifted(Shift shift) {
        Map<Monomial, Coefficient> result = new HashMap<>();
        terms.forEach((monomial, coefficient) -> result.put(monomial.shifted(shift), coefficient.shifted(shift)));
        return new LinearPolynomial(result);
    }

    /** The least forward shift after which no monomial steps backwards. */
    public Shift shiftToForward(DifferenceRing ring) {
        return terms.keySet().stream().map(m -> m.shift().negate()).reduce(ring.noShift(), Shift::max);
    }

    public LinearPolynomial filter(Predicate<Monomial> keep) {
        Map<Monomial, Coefficient> kept = new HashMap<>(terms);
        kept.keySet().removeIf(keep.negate());
        return new LinearPolynomial(kept);
    }
}
