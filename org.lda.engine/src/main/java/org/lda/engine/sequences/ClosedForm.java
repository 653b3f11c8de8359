package org.lda.engine.sequences;

import java.util.List;
import java.util.Optional;

/**
 * The outcome of the search for a closed form of a {@link Sequence}. It prints as an equation with its range, such as
 * {@code s(n) = 2^n for n >= 0}, or else says that none was found.
 *
 * @param value the sequence in powers, factorials and rational functions. An empty value is no proof that there is no
 *     closed form: forms that need algebraic numbers, such as that of Fibonacci's numbers, are not sought.
 * @param from the least index from which the value equals the sequence; without a value, that of the recurrence
 * @param solutions the linearly independent hypergeometric solutions of the recurrence that were found
 * @param recurrence the sequence's recurrence, whose assumption of generic parameters holds for the value too
 */
public record ClosedForm(Optional<Expression> value, long from, List<Expression> solutions, Recurrence recurrence) {
    public ClosedForm {
        solutions = List.copyOf(solutions);
    }

    @Override
    public String toString() {
        return value.map(found -> recurrence.shifted(0) + " = " + found + recurrence.range(from))
                .orElseGet(() -> "no closed form found; " + recurrence);
    }
}
