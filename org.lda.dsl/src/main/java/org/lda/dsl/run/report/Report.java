package org.lda.dsl.run.report;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lda.dsl.run.Deadline;
import org.lda.dsl.run.Outcome;
import org.lda.dsl.text.Diagnostic;

/** The output of {@code lda run} in one format. */
public interface Report {
    /** A command with its outcome. The phases are those since the last result, if statistics are wanted. */
    record Result(
            Supplier<String> heading, int line, Outcome outcome, Optional<Supplier<Map<String, Double>>> phases) {}

    void add(Diagnostic diagnostic);

    /** Does the factoring and layout, which can take long, and returns the step that writes the result within the deadline. */
    Consumer<Deadline> prepare(Result result);

    /** The same for a result that an earlier run of a watch has printed. A program still wants all of it. */
    default Consumer<Deadline> prepareUnchanged(Result result) {
        return prepare(result);
    }

    /** Whether a formula failed to read back after part of its result had gone out. Nothing should be printed after that. */
    boolean isSpoilt();

    void finish();
}
