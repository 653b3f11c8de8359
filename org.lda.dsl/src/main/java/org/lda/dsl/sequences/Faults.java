package org.lda.dsl.sequences;

import java.util.function.Supplier;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.text.Codes;
import org.lda.engine.sequences.terms.SequenceException;

/** The faults of sequences as diagnostics. */
final class Faults {
    private Faults() {}

    static String code(SequenceException fault) {
        return switch (fault.kind()) {
            case UNDEFINED -> Codes.DIVISION;
            case UNSUPPORTED -> Codes.UNSUPPORTED;
            case CONTRADICTORY, UNREACHABLE -> Codes.CONTRADICTION;
        };
    }

    static Answer reported(Supplier<Answer> work) {
        try {
            return work.get();
        } catch (SequenceException fault) {
            throw new Unanswerable(code(fault), String.valueOf(fault.getMessage()));
        }
    }
}
