package org.lda.engine.algebra;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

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

    /** Whether a coefficient holds the variable. */
    public boolean dependsOn(int variable) {
        return terms.values().stream().anyMatch(coefficient -> coefficient.dependsOn(variable));
    }

    /** The coefficient of a monomial that occurs. */
    public Coefficient coefficient(Monomial monomial) {
        return Objects.requireNonNull(terms.get(monomial), "The monomial does not occur.");
    }

    /** The monomials, highest first. */
    public List<Monomial> monomials(Ranking ranking) {
        return sorted(ranking);
    }

    /** The monomials, highest first in any order. */
    public List<Monomial> sorted(Comparator<Monomial> order) {
        return terms.keySet().stream().sorted(order.reversed()).toList();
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
        return plus(other.mapCoefficients(Coefficient::negate));
    }

    public LinearPolynomial times(Coefficient factor) {
        return mapCoefficients(factor::times);
    }

    public LinearPolynomial mapCoefficients(UnaryOperator<Coefficient> change) {
        Map<Monomial, Coefficient> changed = new HashMap<>(terms);
        changed.replaceAll((monomial, coefficient) -> change.apply(coefficient));
        return new LinearPolynomial(changed);
    }

    /** A nonzero polynomial, divided by its leading coefficient. */
    public LinearPolynomial monic(Ranking ranking) {
        return times(coefficient(leading(ranking)).inverse());
    }

    /** Shifts monomials and coefficients alike: one step takes {@code k*f(k)} to {@code (k+1)*f(k+1)}. */
    public LinearPolynomial shifted(Shift shift) {
        if (shift.isNone()) {
            return this;
        }
        Map<Monomial, Coefficient> result = new HashMap<>();
        terms.forEach((monomial, coefficient) -> result.put(monomial.shifted(shift), coefficient.shifted(shift)));
        return new LinearPolynomial(result);
    }

    /** The least shift after which no monomial steps against the ring's direction. */
    public Shift shiftInto(DifferenceRing ring) {
        return ring.direction().shiftInto(terms.keySet(), ring.noShift());
    }

    /** Replaces each monomial by another. Distinct monomials must stay distinct. */
    public LinearPolynomial renamed(UnaryOperator<Monomial> renaming) {
        Map<Monomial, Coefficient> result = new HashMap<>();
        terms.forEach((monomial, coefficient) -> result.put(renaming.apply(monomial), coefficient));
        return new LinearPolynomial(result);
    }

    public LinearPolynomial filter(Predicate<Monomial> keep) {
        Map<Monomial, Coefficient> kept = new HashMap<>(terms);
        kept.keySet().removeIf(keep.negate());
        return new LinearPolynomial(kept);
    }
}
