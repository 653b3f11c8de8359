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
import org.lda.engine.sequences.normal.Ray;
import org.lda.engine.sequences.normal.Recurrence;
import org.lda.engine.sequences.normal.Sequence;
import org.lda.engine.sequences.normal.Values;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Scalars;

/**
 * A recurrence of a formula in one index. It is proved from some index on and compared with the terms around and below
 * that index, so that it holds from the least index from which it can.
 *
 * @param isLowered whether it is a factor of the annihilator, which the particular terms allow
 */
public record ProvedRecurrence(Recurrence recurrence, Annihilator annihilator, boolean isLowered) {
    private static final int LATEST_START = 2_000;

    /** How many indices beyond the start of the proof are compared. Terms with parameters grow fast. */
    private static final int FURTHER_NUMBERS = 10;

    private static final int FURTHER_FUNCTIONS = 1;

    public static ProvedRecurrence of(Formula formula, Sequence sequence, Values values) {
        Scalars scalars = values.system().scalars();
        Annihilator annihilator = Annihilator.of(formula, values);
        Recurrence found = checked(trimmed(annihilator.recurrence(), scalars), sequence, scalars);
        Optional<Recurrence> lower = new LowerOrder(found, sequence, values)
                .find()
                .map(each -> checked(trimmed(each, scalars), sequence, scalars));
        return new ProvedRecurrence(lower.orElse(found), annihilator, lower.isPresent());
    }

    /** So that it holds s(n) itself. */
    private static Recurrence trimmed(Recurrence recurrence, Scalars scalars) {
        int zeros = (int) recurrence.coefficients().stream()
                .takeWhile(Coefficient::isZero)
                .count();
        return new Recurrence(
                RationalFunctions.primitive(recurrence.coefficients().stream()
                        .skip(zeros)
                        .map(each -> scalars.shifted(each, 0, -zeros))
                        .toList()),
                recurrence.from() + zeros);
    }

    private static Recurrence checked(Recurrence proved, Sequence sequence, Scalars scalars) {
        boolean isNumeric = sequence.term(within(proved.from()) + 1).stream()
                .flatMap(term -> term.terms().values().stream())
                .allMatch(Coefficient::isNumber);
        LongPredicate holds = index -> LongStream.rangeClosed(index, index + proved.order())
                        .allMatch(each -> sequence.term(each).isPresent())
                && applied(proved, index, each -> sequence.term(each).orElseThrow(), scalars)
                        .isZero();
        return new Recurrence(
                proved.coefficients(),
                earliest(proved.from(), proved.from() + (isNumeric ? FURTHER_NUMBERS : FURTHER_FUNCTIONS), holds));
    }

    static long within(long start) {
        if (start > LATEST_START) {
            throw new LimitExceededException(
                    "The proof starts only at the index " + start + ", beyond the limit of " + LATEST_START + ".");
        }
        return start;
    }

    /** The least index from which a statement holds that is proved from the first one on, and tested up to the second. */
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

    static Form applied(Recurrence recurrence, long index, LongFunction<Form> terms, Scalars scalars) {
        return IntStream.rangeClosed(0, recurrence.order())
                .mapToObj(i -> terms.apply(index + i)
                        .times(scalars.at(
                                recurrence.coefficients().get(i),
                                scalars.identity().with(0, index))))
                .reduce(Form.zero(scalars), Form::plus);
    }

    /** From here on, the recurrence gives each further term. */
    public static long regularFrom(Recurrence recurrence, Values values) {
        return within(Math.max(
                recurrence.from(),
                new Ray(values).avoiding(recurrence.leading()).from()));
    }
}
