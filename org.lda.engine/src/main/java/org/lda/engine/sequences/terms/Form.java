package org.lda.engine.sequences.terms;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;

/** A linear combination of terms, with no zero coefficient: the normal form of a formula. */
public record Form(Scalars scalars, Map<Term, Coefficient> terms) {
    private static final int MOST_PRODUCTS = 200_000;

    public Form {
        Map<Term, Coefficient> nonzero = new LinkedHashMap<>(terms);
        nonzero.values().removeIf(Coefficient::isZero);
        terms = Collections.unmodifiableMap(nonzero);
    }

    public static Form zero(Scalars scalars) {
        return new Form(scalars, Map.of());
    }

    public static Form of(Scalars scalars, Coefficient value) {
        return new Form(scalars, Map.of(Term.ONE, value));
    }

    public static Form of(Scalars scalars, Term term) {
        return new Form(scalars, Map.of(term, scalars.number(1)));
    }

    public static Form of(Scalars scalars, Atom atom) {
        return of(scalars, Term.of(atom));
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    public Coefficient coefficient(Term term) {
        Coefficient found = terms.get(term);
        return found == null ? scalars.number(0) : found;
    }

    /** Empty if it holds an atom. */
    public Optional<Coefficient> scalar() {
        return terms.keySet().stream().allMatch(Term::isOne) ? Optional.of(coefficient(Term.ONE)) : Optional.empty();
    }

    public boolean varies(int variable) {
        return terms.entrySet().stream()
                .anyMatch(term -> scalars.varies(term.getValue(), variable)
                        || term.getKey().powers().keySet().stream().anyMatch(atom -> atom.varies(variable)));
    }

    public List<Atom.Value> values() {
        return terms.keySet().stream().flatMap(Term::values).distinct().toList();
    }

    public Form plus(Form other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        Map<Term, Coefficient> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((term, coefficient) -> sum.merge(term, coefficient, Scalars.FACTORED::plus));
        return new Form(scalars, sum);
    }

    public Form minus(Form other) {
        return plus(other.map(Coefficient::negate));
    }

    public Form times(Coefficient factor) {
        return map(coefficient -> Scalars.FACTORED.times(coefficient, factor));
    }

    /** Divides by a form that has exactly one term. */
    public Form dividedBy(Form divisor) {
        return times(divisor.inverse());
    }

    public Form times(Form other) {
        if ((long) terms.size() * other.terms.size() > MOST_PRODUCTS) {
            throw new LimitExceededException(
                    "A product of sequences is beyond the limit of " + MOST_PRODUCTS + " terms.");
        }
        Map<Term, Coefficient> product = new LinkedHashMap<>();
        terms.forEach((term, coefficient) -> other.terms.forEach((otherTerm, factor) -> product.merge(
                term.times(otherTerm), Scalars.FACTORED.times(coefficient, factor), Scalars.FACTORED::plus)));
        return new Form(scalars, product);
    }

    /** Of a form with one term. */
    public Form inverse() {
        Map.Entry<Term, Coefficient> only = terms.entrySet().iterator().next();
        return new Form(scalars, Map.of(only.getKey().inverse(), only.getValue().inverse()));
    }

    /** A negative power is of a form with one term. */
    public Form power(int exponent) {
        if (exponent < 0) {
            return inverse().power(-exponent);
        }
        Form result = exponent == 0 ? of(scalars, Term.ONE) : this;
        for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
            result = (exponent & bit) == 0
                    ? result.times(result)
                    : result.times(result).times(this);
        }
        return result;
    }

    public Form map(UnaryOperator<Coefficient> change) {
        Map<Term, Coefficient> changed = new LinkedHashMap<>(terms);
        changed.replaceAll((term, coefficient) -> change.apply(coefficient));
        return new Form(scalars, changed);
    }
}
