package org.lda.engine.sequences.recurrences;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.sequences.normal.Recurrence;
import org.lda.engine.sequences.normal.Sequence;
import org.lda.engine.sequences.normal.Values;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Formula;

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
    private final Values values;
    private final Sequence terms;

    public SequenceAnalysis(Formula formula, Values values) {
        this.formula = formula;
        this.values = values;
        terms = new Sequence(formula, values);
    }

    /** Computes a term from the formula itself. The result is empty where the formula has no value. */
    public Optional<Form> term(long index) {
        return terms.term(index);
    }

    public ProvedRecurrence recurrence() {
        return ProvedRecurrence.of(formula, terms, values);
    }

    /** Returns the terms from the index 0 on, and enough of them for the sequence's recurrence to give all the others. */
    public List<Optional<Form>> firstTerms(Recurrence recurrence) {
        long needed = ProvedRecurrence.regularFrom(recurrence, values) + recurrence.order();
        boolean isNumeric = term(2).flatMap(Form::scalar).filter(Coefficient::isNumber).isPresent();
        return LongStream.range(0, Math.max(needed, isNumeric ? NUMBERS_SHOWN : FORMULAS_SHOWN))
                .mapToObj(this::term)
                .toList();
    }

    /** Looks for the sequence among the combinations of the hypergeometric solutions of its recurrence. */
    public ClosedForm closedForm(Recurrence recurrence) {
        return ClosedForm.of(recurrence, terms, values);
    }
}
