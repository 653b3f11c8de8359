package org.lda.engine.sequences.recurrences;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.sequences.normal.DirectTerms;
import org.lda.engine.sequences.normal.RecurrenceOperator;
import org.lda.engine.sequences.normal.SystemValues;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.NormalForm;

/**
 * Answers the questions about one formula in one index: its terms, its recurrence and its closed form. The language's
 * commands and the Java API both ask here. It remembers the terms that it has computed, so it is for one thread.
 */
public final class SequenceAnalysis {
    /** At least so many first terms are given if they are numbers. */
    private static final int NUMBERS_SHOWN = 8;

    /** Terms with parameters grow fast, so fewer of them are given. */
    private static final int FORMULAS_SHOWN = 3;

    private final Formula formula;
    private final SystemValues values;
    private final DirectTerms terms;

    public SequenceAnalysis(Formula formula, SystemValues values) {
        this.formula = formula;
        this.values = values;
        terms = new DirectTerms(formula, values);
    }

    /** Computes a term from the formula itself. The result is empty where the formula has no value. */
    public Optional<NormalForm> term(long index) {
        return terms.term(index);
    }

    public ProvedRecurrence recurrence() {
        return ProvedRecurrence.of(formula, terms, values);
    }

    /** Returns the terms from the index 0 on, and enough of them for the sequence's recurrence to give all the others. */
    public List<Optional<NormalForm>> firstTerms(RecurrenceOperator recurrence) {
        long needed = ProvedRecurrence.regularFrom(recurrence, values) + recurrence.order();
        boolean isNumeric = term(2).flatMap(NormalForm::scalar)
                .filter(Coefficient::isNumber)
                .isPresent();
        return LongStream.range(0, Math.max(needed, isNumeric ? NUMBERS_SHOWN : FORMULAS_SHOWN))
                .mapToObj(this::term)
                .toList();
    }

    /** Looks for the sequence among the combinations of the hypergeometric solutions of its recurrence. */
    public HypergeometricCombination closedForm(RecurrenceOperator recurrence) {
        return HypergeometricCombination.of(recurrence, terms, values);
    }
}
