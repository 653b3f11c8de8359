package org.lda.dsl.answers;

import java.util.List;
import org.lda.dsl.printing.Printer;

/**
 * A command, lowered to engine values. Equal queries have equal answers, so equality tells whether a result is still
 * current.
 */
public interface Query {
    /** Returns the value of the key {@code command} in the JSON result. */
    String name();

    /** Returns a printer for this query's ring. */
    Printer printer();

    Answer answer(Bases bases);

    /** Returns what the answer assumes, in the words of {@link Assumptions}. */
    default List<String> assumptions() {
        return List.of();
    }

    /** Whether answering this query computes the system's basis, after which its masters cost little. */
    default boolean findsMasters() {
        return false;
    }
}
