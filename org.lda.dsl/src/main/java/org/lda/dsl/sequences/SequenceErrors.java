package org.lda.dsl.sequences;

import java.util.Arrays;
import java.util.function.Supplier;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.model.Builtin;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.text.Codes;
import org.lda.engine.sequences.terms.SequenceException;

/** Turns the engine's errors about sequences into the language's diagnostics. */
final class SequenceErrors {
    private SequenceErrors() {}

    static String code(SequenceException error) {
        return switch (error.kind()) {
            case UNDEFINED -> Codes.DIVISION;
            case UNSUPPORTED -> Codes.UNSUPPORTED;
            case CONTRADICTORY, UNREACHABLE -> Codes.CONTRADICTION;
        };
    }

    static Answer reported(CommandRing commandRing, Printer printer, Supplier<Answer> work) {
        try {
            Answer answer = work.get();
            if (Arrays.stream(Builtin.values()).map(Builtin::word).anyMatch(printer.functions()::contains)) {
                // The answer may need a built-in function that one of the ring's functions hides. Its formulas are
                // built now, so that this error comes before anything is printed.
                answer.fields(printer);
            }
            return answer;
        } catch (SequenceException error) {
            throw new Unanswerable(
                    code(error),
                    error.getMessage()
                            + (error.kind() == SequenceException.Kind.UNSUPPORTED
                                    ? commandRing.remarkOnGenericIndices()
                                    : ""));
        }
    }
}
