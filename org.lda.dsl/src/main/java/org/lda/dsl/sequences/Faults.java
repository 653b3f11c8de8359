package org.lda.dsl.sequences;

import java.util.Arrays;
import java.util.function.Supplier;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.model.Builtin;
import org.lda.dsl.printing.Printer;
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

    static Answer reported(Field field, Printer printer, Supplier<Answer> work) {
        try {
            Answer answer = work.get();
            if (Arrays.stream(Builtin.values()).map(Builtin::word).anyMatch(printer.functions()::contains)) {
                // Its formulas may need a built-in function that is hidden, which must show before anything is printed.
                answer.fields(printer);
            }
            return answer;
        } catch (SequenceException fault) {
            throw new Unanswerable(
                    code(fault),
                    fault.getMessage()
                            + (fault.kind() == SequenceException.Kind.UNSUPPORTED ? field.remarkOnIdleIndices() : ""));
        }
    }
}
