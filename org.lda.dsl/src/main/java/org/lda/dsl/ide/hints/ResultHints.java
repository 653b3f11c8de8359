package org.lda.dsl.ide.hints;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.results.Shown;
import org.lda.dsl.run.Reports;

/**
 * Sums a result up in one line. Caveats such as [probabilistic] come first, so that they stay visible when the line is
 * cut or the window is narrow.
 */
public final class ResultHints {
    /** This is more than a hint has room for, so a hint that leaves formulas out always ends in an ellipsis. */
    private static final int MOST_FORMULAS = 60;

    private ResultHints() {}

    public static Hint of(Shown shown) {
        String summary = shown.result().map(ResultHints::summary).orElse("");
        return switch (shown.state()) {
            case CURRENT -> hint(shown, Hint.Style.RESULT, summary);
            case STALE -> hint(shown, Hint.Style.PENDING, "stale: " + summary);
            case RUNNING -> hint(shown, Hint.Style.PENDING, "running …");
            case FAILED -> hint(shown, Hint.Style.FAILURE, shown.failure());
        };
    }

    private static Hint hint(Shown shown, Hint.Style style, String text) {
        return new Hint(shown.anchor(), style, text, Optional.of(shown));
    }

    private static String summary(Result result) {
        Printed display = result.text();
        StringBuilder summary = new StringBuilder(display.summary());
        if (display.isTimed()) {
            summary.append(" (")
                    .append(result.isReused() ? "reused" : Reports.seconds(result.seconds()))
                    .append(")");
        }
        // A result without a summary answers the command's own expressions, so only the values are shown.
        List<String> formulas = display.summary().isEmpty()
                ? result.values().stream()
                        .limit(MOST_FORMULAS)
                        .map(value -> "= " + value)
                        .toList()
                : display.entries().stream()
                        .limit(MOST_FORMULAS)
                        .map(entry -> entry.formula()
                                + entry.notes().stream()
                                        .filter(note -> note.weight() == Display.Weight.ESSENTIAL)
                                        .map(note ->
                                                " [" + note.label() + " " + String.join(", ", note.formulas()) + "]")
                                        .collect(Collectors.joining()))
                        .toList();
        if (!formulas.isEmpty()) {
            summary.append(summary.isEmpty() ? "" : ": ").append(String.join(",  ", formulas));
        }
        if (!result.isComplete() && (display.summary().isEmpty() || result.listing() != null)) {
            summary.insert(0, "[incomplete basis] ");
        }
        if (!result.isExact()) {
            summary.insert(0, "[probabilistic] ");
        }
        if (!result.warnings().isEmpty()) {
            summary.insert(
                    0,
                    result.warnings().stream()
                            .map(warning -> warning.code().replace('-', ' '))
                            .distinct()
                            .collect(Collectors.joining(", ", "[warning: ", "] ")));
        }
        List<String> dropped = result.dropped();
        return dropped.isEmpty() ? summary.toString() : "[dropped " + String.join(", ", dropped) + "] " + summary;
    }
}
