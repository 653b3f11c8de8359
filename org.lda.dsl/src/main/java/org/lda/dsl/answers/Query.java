package org.lda.dsl.answers;

import java.util.List;
import org.lda.dsl.printing.Printer;

/** A command in engine values. Equal queries have equal answers, so equality tells whether a result is still current. */
public interface Query {
    /** The {@code command} of the JSON result. */
    String name();

    /** A printer for this query's ring. */
    Printer printer();

    Answer answer(Bases bases);

    /** What the answer takes for granted, in the words of {@link Assumptions}. */
    default List<String> assumptions() {
        return List.of();
    }

    /** Whether the masters cost little once this is answered. */
    default boolean findsMasters() {
        return false;
    }
}
