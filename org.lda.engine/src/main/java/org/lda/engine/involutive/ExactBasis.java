package org.lda.engine.involutive;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lda.engine.Budget;
import org.lda.engine.Internal;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;

/** A basis computed over the rational functions themselves: the reference for every other method. */
@Internal
public final class ExactBasis implements Basis {
    /**
     * Normal forms are tried without fractions for this many products of machine words. Beyond that, factored fractions
     * are faster.
     */
    private static final long NEAR = 20_000;

    private final LinearSystem system;
    private final Presentation presentation;
    private final Completion<Row> completion;

    private final Function<ExactRows, Rows<Row>> arithmetic;

    private ExactBasis(
            LinearSystem system,
            Function<ExactRows, Rows<Row>> arithmetic,
            Division division,
            Set<Criterion> criteria,
            Monitor monitor,
            Meter meter) {
        this.system = system;
        this.arithmetic = arithmetic;
        this.presentation = Presentation.of(system);
        this.completion = Completion.of(
                presentation, arithmetic.apply(new ExactRows(presentation, meter)), division, criteria, monitor);
    }

    /** Completes differential equations, in which each shift counts derivatives. The ring must shift forward. */
    public static ExactBasis differential(LinearSystem system, Monitor monitor) {
        return differential(system, monitor, Meter.NONE);
    }

    /**
     * Completes differential equations. The meter is told each step's cost in products of machine words, and may throw
     * to stop.
     */
    public static ExactBasis differential(LinearSystem system, Monitor monitor, Meter meter) {
        return new ExactBasis(
                system, DifferentialRows::new, Division.JANET_LIKE, EnumSet.allOf(Criterion.class), monitor, meter);
    }

    /** Completes a system. The division changes only the work, and not the result. */
    public static ExactBasis of(LinearSystem system, Division division) {
        return of(system, division, EnumSet.allOf(Criterion.class), Monitor.NONE);
    }

    public static ExactBasis of(LinearSystem system, Division division, Set<Criterion> criteria, Monitor monitor) {
        return new ExactBasis(system, rows -> rows, division, criteria, monitor, Meter.NONE);
    }

    /** Completes a system, or returns nothing if that takes more products of machine words than the budget. */
    public static Optional<ExactBasis> within(
            long budget, LinearSystem system, Set<Criterion> criteria, Monitor monitor) {
        return Budget.attempt(
                budget, meter -> new ExactBasis(system, rows -> rows, Division.JANET_LIKE, criteria, monitor, meter));
    }

    @Override
    public LinearSystem system() {
        return system;
    }

    @Override
    public Leaders leaders() {
        return completion.leaders();
    }

    @Override
    public Statistics statistics() {
        return completion.statistics();
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public Computed normalForms(List<LinearPolynomial> expressions, Monitor monitor) {
        // If the coefficients are plain numbers there is nothing to factor, and fractions would only add a gcd to each
        // step.
        if (IntStream.range(0, system.ring().variableCount())
                .noneMatch(variable -> system.equations().stream().anyMatch(each -> each.dependsOn(variable)))) {
            return normalForms(expressions, monitor, Meter.NONE);
        }
        return normalFormsWithin(NEAR, expressions, monitor).orElseGet(() -> factoredNormalForms(expressions, monitor));
    }

    private Computed factoredNormalForms(List<LinearPolynomial> expressions, Monitor monitor) {
        Reducer<Row> reducer = completion.reducer(arithmetic.apply(new ExactRows(presentation, Meter.NONE)), monitor);
        Function<Monomial, Optional<LinearPolynomial>> rules =
                monomial -> Optional.ofNullable(reducer.reducerOf(monomial))
                        .map(row -> row.tailOverHead().mapCoefficients(Coefficient::negate));
        return new Computed(
                expressions.stream()
                        .map(expression -> FactoredReduction.normalForm(
                                        presentation.encode(expression), presentation.ranking(), rules)
                                .renamed(presentation.direction()::decode))
                        .toList(),
                true);
    }

    public Optional<Computed> normalFormsWithin(long budget, List<LinearPolynomial> expressions, Monitor monitor) {
        return Budget.attempt(budget, meter -> normalForms(expressions, monitor, meter));
    }

    private Computed normalForms(List<LinearPolynomial> expressions, Monitor monitor, Meter meter) {
        Rows<Row> rows = arithmetic.apply(new ExactRows(presentation, meter));
        Reducer<Row> reducer = completion.reducer(rows, monitor);
        return new Computed(
                expressions.stream()
                        .map(expression -> expression.isZero()
                                ? expression
                                : reducer.reduceTail(rows.labelled(presentation.encode(expression)))
                                        .tailOverHead()
                                        .renamed(presentation.direction()::decode))
                        .toList(),
                true);
    }
}
