package org.lda.dsl.cli;

import java.util.List;
import java.util.Optional;
import org.lda.dsl.run.Input;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Diagnostic;

/** The process's exit statuses. */
final class ExitStatus {
    static final int DONE = 0;
    static final int INPUT_ERRORS = 1;
    static final int USAGE = 2;
    static final int LIMIT = 3;
    static final int DEFECT = 70;
    static final int INTERRUPTED = 130;

    private ExitStatus() {}

    /** The status for the diagnostics that were found before anything ran. */
    static int ofInput(List<Diagnostic> diagnostics) {
        if (diagnostics.stream().anyMatch(diagnostic -> diagnostic.code().equals(Codes.USAGE))) {
            return USAGE;
        }
        if (diagnostics.stream()
                .anyMatch(diagnostic ->
                        diagnostic.line() == 0 && diagnostic.code().equals(Codes.LIMIT))) {
            return LIMIT;
        }
        return diagnostics.stream().anyMatch(Diagnostic::isError) ? INPUT_ERRORS : DONE;
    }

    /** The status is that of the first error. Those of the input come before those of its commands. */
    static int ofRun(Input input, Optional<Diagnostic> failure) {
        return first(
                ofInput(input.diagnostics()), failure.map(ExitStatus::ofFailure).orElse(DONE));
    }

    static int first(int earlier, int later) {
        return earlier == DONE ? later : earlier;
    }

    private static int ofFailure(Diagnostic failure) {
        return switch (failure.code()) {
            case Codes.LIMIT -> LIMIT;
            case Codes.USAGE, Codes.CLUSTER -> USAGE;
            case Codes.INTERNAL -> DEFECT;
            default -> INPUT_ERRORS;
        };
    }
}
