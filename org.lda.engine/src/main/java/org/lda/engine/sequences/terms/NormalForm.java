package org.lda.engine.sequences.terms;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;

/**
 * A linear combination of terms with nonzero rational functions as coefficients. Every formula is brought to this form,
 * in which sums and products can be computed and like terms cancel.
 */
public record NormalForm(CoefficientField field, Map<Term, Coefficient> terms) {
    private static final int MOST_PRODUCTS = 200_000;

    public NormalForm {
        Map<Term, Coefficient> nonzero = new LinkedHashMap<>(terms);
        nonzero.values().removeIf(Coefficient::isZero);
        terms = Collections.unmodifiableMap(nonzero);
    }

    public static NormalForm zero(CoefficientField field) {
        return new NormalForm(field, Map.of());
    }

    public static NormalForm of(CoefficientField field, Coefficient value) {
        return new NormalForm(field, Map.of(Term.ONE, value));
    }

    public static NormalForm of(CoefficientField field, Term term) {
        return new NormalForm(field, Map.of(term, field.number(1)));
    }

    public static NormalForm of(CoefficientField field, Generator generator) {
        return of(field, Term.of(generator));
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    public Coefficient coefficient(Term term) {
        Coefficient found = terms.get(term);
        return found == null ? field.number(0) : found;
    }

    /** Returns the form as a rational function, or nothing if it holds a generator. */
    public Optional<Coefficient> scalar() {
        return terms.keySet().stream().allMatch(Term::isOne) ? Optional.of(coefficient(Term.ONE)) : Optional.empty();
    }

    public boolean varies(int variable) {
        return terms.entrySet().stream()
                .anyMatch(term -> field.varies(term.getValue(), variable)
                        || term.getKey().powers().keySet().stream().anyMatch(generator -> generator.varies(variable)));
    }

    /** Returns the distinct values of a system's functions that occur in the terms. */
    public List<Generator.Value> values() {
        return terms.keySet().stream().flatMap(Term::values).distinct().toList();
    }

    public NormalForm plus(NormalForm other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        Map<Term, Coefficient> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((term, coefficient) -> sum.merge(term, coefficient, CoefficientField.FACTORED::plus));
        return new NormalForm(field, sum);
    }

    public NormalForm minus(NormalForm other) {
        return plus(other.map(Coefficient::negate));
    }

    public NormalForm times(Coefficient factor) {
        return map(coefficient -> CoefficientField.FACTORED.times(coefficient, factor));
    }

    /** Divides by a form that has exactly one term. */
    public NormalForm dividedBy(NormalForm divisor) {
        return times(divisor.inverse());
    }

    public NormalForm times(NormalForm other) {
        if ((long) terms.size() * other.terms.size() > MOST_PRODUCTS) {
            throw new LimitExceededException(
                    "A product of sequences is beyond the limit of " + MOST_PRODUCTS + " terms.");
        }
        Map<Term, Coefficient> product = new LinkedHashMap<>();
        terms.forEach((term, coefficient) -> other.terms.forEach((otherTerm, factor) -> product.merge(
                term.times(otherTerm),
                CoefficientField.FACTORED.times(coefficient, factor),
                CoefficientField.FACTORED::plus)));
        return new NormalForm(field, product);
    }

    /** Returns the reciprocal. The form must have exactly one term. */
    public NormalForm inverse() {
        Map.Entry<Term, Coefficient> only = terms.entrySet().iterator().next();
        return new NormalForm(
                field, Map.of(only.getKey().inverse(), only.getValue().inverse()));
    }

    /** Raises the form to a power, which may be negative only if the form has exactly one term. */
    public NormalForm power(int exponent) {
        if (exponent < 0) {
            return inverse().power(-exponent);
        }
        NormalForm result = exponent == 0 ? of(field, Term.ONE) : this;
        for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
            result = (exponent & bit) == 0
                    ? result.times(result)
                    : result.times(result).times(this);
        }
        return result;
    }

    public NormalForm map(UnaryOperator<Coefficient> change) {
        Map<Term, Coefficient> changed = new LinkedHashMap<>(terms);
        changed.replaceAll((term, coefficient) -> change.apply(coefficient));
        return new NormalForm(field, changed);
    }
}
