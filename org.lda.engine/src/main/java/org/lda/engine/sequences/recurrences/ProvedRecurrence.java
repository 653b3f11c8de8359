package org.lda.engine.sequences.recurrences;

import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.sequences.normal.Annihilator;
import org.lda.engine.sequences.normal.DirectTerms;
import org.lda.engine.sequences.normal.LargeIndices;
import org.lda.engine.sequences.normal.RecurrenceOperator;
import org.lda.engine.sequences.normal.SystemValues;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.NormalForm;

/**
 * A recurrence of a formula in one index. The proof covers all indices from some point on. Below that point the
 * recurrence is tested on the terms themselves, which gives the least index from which it holds.
 *
 * @param isLowered whether the particular terms satisfy a proper right factor of the annihilator, which is then the
 *     recurrence
 */
public record ProvedRecurrence(RecurrenceOperator recurrence, Annihilator annihilator, boolean isLowered) {
    private static final int LATEST_START = 2_000;

    /**
     * So many indices beyond the start of the proof are tested too, as a check. Terms with parameters grow fast and get
     * fewer.
     */
    private static final int FURTHER_NUMBERS = 10;

    private static final int FURTHER_FUNCTIONS = 1;

    static ProvedRecurrence of(Formula formula, DirectTerms sequence, SystemValues values) {
        CoefficientField field = values.field();
        Annihilator annihilator = Annihilator.of(formula, values);
        RecurrenceOperator found = checked(trimmed(annihilator.recurrence(), field), sequence, field);
        Optional<RecurrenceOperator> lower = new LowerOrder(found, sequence, values)
                .find()
                .map(each -> checked(trimmed(each, field), sequence, field));
        return new ProvedRecurrence(lower.orElse(found), annihilator, lower.isPresent());
    }

    /** Shifts a recurrence whose lowest coefficients are zero, so that s(n) itself occurs in it. */
    private static RecurrenceOperator trimmed(RecurrenceOperator recurrence, CoefficientField field) {
        int zeros = (int) recurrence.coefficients().stream()
                .takeWhile(Coefficient::isZero)
                .count();
        return new RecurrenceOperator(
                RationalFunctions.primitive(recurrence.coefficients().stream()
                        .skip(zeros)
                        .map(each -> field.shifted(each, CoefficientField.INDEX, -zeros))
                        .toList()),
                recurrence.from() + zeros);
    }

    private static RecurrenceOperator checked(RecurrenceOperator proved, DirectTerms sequence, CoefficientField field) {
        boolean isNumeric = sequence.term(within(proved.from()) + 1).stream()
                .flatMap(term -> term.terms().values().stream())
                .allMatch(Coefficient::isNumber);
        LongPredicate holds = index -> LongStream.rangeClosed(index, index + proved.order())
                        .allMatch(each -> sequence.term(each).isPresent())
                && applied(proved, index, each -> sequence.term(each).orElseThrow(), field)
                        .isZero();
        return new RecurrenceOperator(
                proved.coefficients(),
                earliest(proved.from(), proved.from() + (isNumeric ? FURTHER_NUMBERS : FURTHER_FUNCTIONS), holds));
    }

    /** Returns the index at which a proof starts, unless the terms up to it would be too many to compute. */
    static long within(long start) {
        if (start > LATEST_START) {
            throw new LimitExceededException(
                    "The proof starts only at the index " + start + ", beyond the limit of " + LATEST_START + ".");
        }
        return start;
    }

    /**
     * Returns the least index from which a statement holds. It has been proved from {@code proved} on, and is tested
     * from {@code last} downwards. A failure within the proved range would be a bug, and throws.
     */
    static long earliest(long proved, long last, LongPredicate holds) {
        long from = last + 1;
        while (from > 0 && holds.test(from - 1)) {
            from--;
        }
        if (from > proved) {
            throw new IllegalStateException("A proved result fails at the index " + (from - 1) + ".");
        }
        return from;
    }

    static NormalForm applied(
            RecurrenceOperator recurrence, long index, LongFunction<NormalForm> terms, CoefficientField field) {
        return IntStream.rangeClosed(0, recurrence.order())
                .mapToObj(i -> terms.apply(index + i)
                        .times(field.at(recurrence.coefficients().get(i), field.atIndex(index))))
                .reduce(NormalForm.zero(field), NormalForm::plus);
    }

    /**
     * Returns an index from which the recurrence holds and its leading coefficient is never zero, so that it gives each
     * further term.
     */
    static long regularFrom(RecurrenceOperator recurrence, SystemValues values) {
        return within(Math.max(
                recurrence.from(),
                new LargeIndices(values).avoiding(recurrence.leading()).from()));
    }
}
