package org.lda.dsl.ide.results;

import java.util.Optional;
import org.lda.dsl.answers.Assumptions;
import org.lda.dsl.run.Reports;
import org.lda.dsl.text.Lines;
import org.lda.dsl.text.Range;

/**
 * What there is to show at one statement.
 *
 * @param heading the command's text
 * @param anchor an offset on the line at whose end it belongs
 * @param result the latest one, which answers today's text only if the state is {@code CURRENT}
 * @param failure why the run stopped, if the state is {@code FAILED}
 */
public record Shown(String heading, Range statement, int anchor, State state, Optional<Result> result, String failure) {
    public enum State {
        CURRENT,
        STALE,
        RUNNING,
        FAILED
    }

    /** One line above the result in full. */
    public String caption() {
        String old = result.isPresent() ? " The result below is stale." : "";
        String command = Lines.abridged(heading, 80) + "    ";
        return switch (state) {
            case CURRENT ->
                command
                        + result.orElseThrow().text().summary()
                        + (result.orElseThrow().isExact() ? "" : " (probabilistic)")
                        + Reports.origin(result.orElseThrow().stored())
                        + (result.orElseThrow().assumptions().isEmpty()
                                ? ""
                                : "    " + Assumptions.text(result.orElseThrow().assumptions()));
            case STALE -> command + "Stale: the text has changed since this was computed.";
            case RUNNING -> command + "Running." + old;
            case FAILED -> command + failure + old;
        };
    }
}
