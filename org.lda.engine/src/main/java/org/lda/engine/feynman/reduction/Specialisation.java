package org.lda.engine.feynman.reduction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.factoring.Factorization;

/**
 * Values for the parameters of a reduction, and perhaps an expansion. They go into the coefficients of the generic result.
 *
 * @param values one for each parameter, in a ring that starts with the same parameters
 */
public record Specialisation(List<Coefficient> values, Optional<Expansion> expansion) {
    /** A Laurent series around 0 in a variable of the values' ring, up to and including a power. */
    public record Expansion(int variable, int order) {
        /** The nonzero terms of a function's series, ascending, each with its power of the variable. */
        List<Coefficient> terms(Coefficient function) {
            RationalFunctions field = RationalFunctions.containing(function);
            return field.series(function, variable).through(order).entrySet().stream()
                    .map(term -> term.getValue().times(field.variable(variable).pow(term.getKey())))
                    .toList();
        }
    }

    /** A denominator of a normal form vanishes at the values. */
    public static final class PoleException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final int expression;
        private final transient Polynomial factor;

        PoleException(int expression, Polynomial factor) {
            super("The point is a pole.");
            this.expression = expression;
            this.factor = factor;
        }

        public int expression() {
            return expression;
        }

        public Polynomial factor() {
            return factor;
        }
    }

    /** The number of variables in the values' ring. */
    public int variables() {
        return values.get(0).numerator().variableCount();
    }

    public boolean changes(int parameter) {
        return !values.get(parameter).equals(Coefficient.of(Polynomial.variable(variables(), parameter)));
    }

    void requireNonzero(Polynomial denominator, int expression) {
        if (vanishes(denominator)) {
            throw new PoleException(
                    expression,
                    Factorization.of(denominator).bases().stream()
                            .filter(this::vanishes)
                            .findFirst()
                            .orElseThrow());
        }
    }

    /** Puts the values into generic normal forms, by exact arithmetic. */
    Table of(List<LinearPolynomial> generic) {
        List<LinearPolynomial> substituted = IntStream.range(0, generic.size())
                .mapToObj(position -> generic.get(position).mapCoefficients(coefficient -> {
                    requireNonzero(coefficient.denominator(), position);
                    return Substitution.valueAt(coefficient, values);
                }))
                .toList();
        return expansion
                .<Table>map(series -> new Table.Series(substituted.stream()
                        .map(form -> {
                            Map<Monomial, List<Coefficient>> terms = new HashMap<>();
                            form.terms().forEach((master, coefficient) -> terms.put(master, series.terms(coefficient)));
                            terms.values().removeIf(List::isEmpty);
                            return terms;
                        })
                        .toList()))
                .orElse(new Table.Expanded(substituted));
    }

    private boolean vanishes(Polynomial polynomial) {
        return Substitution.valueAt(polynomial, values).isZero();
    }
}
