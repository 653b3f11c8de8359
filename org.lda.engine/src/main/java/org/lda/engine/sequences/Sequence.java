package org.lda.engine.sequences;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lda.engine.Arguments;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.sequences.normal.RecurrenceOperator;
import org.lda.engine.sequences.normal.SequenceSystem;
import org.lda.engine.sequences.normal.SystemValues;
import org.lda.engine.sequences.recurrences.HypergeometricCombination;
import org.lda.engine.sequences.recurrences.SequenceAnalysis;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.SequenceException;

/**
 * A sequence s(0), s(1), ... that is given by a formula. It finds its terms, its recurrence and its closed form, as the
 * language's commands {@code recurrence} and {@code closed form} do.
 *
 * <pre>{@code
 * Expression n = Expression.index("n");
 * Expression k = Expression.index("k");
 * Sequence s = Sequence.of("s", n, Expression.sum(Expression.binomial(n, k), k, Expression.number(0), n));
 * s.recurrence(); // s(n+1) - 2*s(n) = 0 for n >= 0
 * s.closedForm(); // s(n) = 2^n for n >= 0
 * }</pre>
 *
 * <p>It is immutable, and may be used from several threads. Each question is computed anew, on the calling thread. Every
 * method throws {@link IllegalArgumentException} if an argument is null.
 */
public final class Sequence {
    private final String name;
    private final String index;
    private final Expression definition;
    private final List<String> parameters;
    private final SequenceSystem system;
    private final Formula formula;
    private final ResultExpressions results;

    private Sequence(String name, String index, Expression definition) {
        this.name = name;
        this.index = index;
        this.definition = definition;
        NodeLowering lowering = new NodeLowering(name, index, definition.node());
        parameters = lowering.parameters();
        system = lowering.system();
        formula = lowering.formula(definition.node());
        results = new ResultExpressions(lowering.ring(), system.field());
    }

    /**
     * Defines the sequence {@code name(index) = formula}.
     *
     * @param name the name under which results print the sequence
     * @param index the {@link Expression#index} along which it runs
     * @param formula its term, in which every other index is the variable of a sum
     * @throws IllegalArgumentException if a name has two meanings, an index is neither the sequence's nor that of a sum
     *     around it, or the formula has two bases of q-shifts
     */
    public static Sequence of(String name, Expression index, Expression formula) {
        return new Sequence(
                Arguments.name(name),
                Arguments.present(index, "The index").indexName("The argument of a sequence"),
                Arguments.present(formula, "The formula"));
    }

    /** Does the same as {@link #term(long, Monitor)}, without a way to cancel. */
    public Optional<Expression> term(long at) {
        return term(at, Monitor.NONE);
    }

    /**
     * Computes one term exactly, from the formula itself.
     *
     * @param at the value of the index
     * @param monitor is asked now and then whether to stop
     * @return the term, for generic values of the parameters; empty if the formula has no value there
     * @throws IllegalArgumentException if the index is negative
     * @throws FormulaException if the formula is beyond LDA's methods
     * @throws LimitExceededException if the computation meets one of its limits, which the message names
     * @throws CancellationException if the monitor cancels it
     */
    public Optional<Expression> term(long at, Monitor monitor) {
        if (at < 0) {
            throw new IllegalArgumentException("A sequence starts at the index 0, so it has no term at " + at + ".");
        }
        return answer(monitor, analysis -> analysis.term(at).map(results::of));
    }

    /** Does the same as {@link #recurrence(Monitor)}, without a way to cancel. */
    public Recurrence recurrence() {
        return recurrence(Monitor.NONE);
    }

    /**
     * Finds and proves a homogeneous linear recurrence with polynomial coefficients.
     *
     * @param monitor is asked now and then whether to stop
     * @return the recurrence, with the index from which it holds and the first terms
     * @throws FormulaException if the formula is beyond LDA's methods, or has no value at infinitely many indices
     * @throws LimitExceededException if the computation meets one of its limits, which the message names
     * @throws CancellationException if the monitor cancels it
     */
    public Recurrence recurrence(Monitor monitor) {
        return answer(monitor, analysis -> described(analysis.recurrence().recurrence(), analysis));
    }

    /** Does the same as {@link #closedForm(Monitor)}, without a way to cancel. */
    public ClosedForm closedForm() {
        return closedForm(Monitor.NONE);
    }

    /**
     * Looks for a closed form among the hypergeometric solutions of the recurrence, and proves it.
     *
     * @param monitor is asked now and then whether to stop
     * @return the closed form if one was found, and in any case the recurrence
     * @throws FormulaException if the formula is beyond LDA's methods, or has no value at infinitely many indices
     * @throws LimitExceededException if the computation meets one of its limits, which the message names
     * @throws CancellationException if the monitor cancels it
     */
    public ClosedForm closedForm(Monitor monitor) {
        return answer(monitor, analysis -> {
            RecurrenceOperator operator = analysis.recurrence().recurrence();
            HypergeometricCombination found = analysis.closedForm(operator);
            return new ClosedForm(
                    found.value().map(results::of),
                    found.from(),
                    found.solutions().stream().map(results::of).toList(),
                    described(operator, analysis));
        });
    }

    @Override
    public String toString() {
        return name + "(" + index + ") = " + definition;
    }

    private Recurrence described(RecurrenceOperator operator, SequenceAnalysis analysis) {
        return new Recurrence(
                name,
                index,
                operator.coefficients().stream().map(results::of).toList(),
                operator.from(),
                analysis.firstTerms(operator).stream()
                        .map(term -> term.map(results::of))
                        .toList(),
                parameters);
    }

    private <T> T answer(Monitor monitor, Function<SequenceAnalysis, T> question) {
        Arguments.present(monitor, "The monitor").checkCancelled();
        try {
            return question.apply(new SequenceAnalysis(formula, new SystemValues(system, monitor)));
        } catch (SequenceException error) {
            boolean isUndefined = error.kind() == SequenceException.Kind.UNDEFINED;
            boolean mayLackBase = !isUndefined && !system.field().hasBase() && !parameters.isEmpty();
            throw new FormulaException(
                    error.getMessage()
                            + (mayLackBase
                                    ? " If a parameter is meant as the base of q-shifts, make it with Expression.base."
                                    : ""),
                    error.part(),
                    isUndefined);
        }
    }
}
