package org.lda.dsl.ide.hints;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.results.Shown;
import org.lda.dsl.run.Reports;

/** A result in one line. What qualifies it comes first, where neither cutting nor a narrow window can hide it. */
public final class ResultHints {
    /** More than a hint has room for, so that it ends in an ellipsis if any are left out. */
    private static final int MOST_FORMULAS = 60;

    private ResultHints() {}

    public static Hint of(Shown shown) {
        String gist = shown.result().map(ResultHints::gist).orElse("");
        return switch (shown.state()) {
            case CURRENT -> hint(shown, Hint.Style.RESULT, gist);
            case STALE -> hint(shown, Hint.Style.PENDING, "stale: " + gist);
            case RUNNING -> hint(shown, Hint.Style.PENDING, "running …");
            case FAILED -> hint(shown, Hint.Style.FAILURE, shown.failure());
        };
    }

    private static Hint hint(Shown shown, Hint.Style style, String text) {
        return new Hint(shown.anchor(), style, text, Optional.of(shown));
    }

    private static String gist(Result result) {
        Printed display = result.text();
        StringBuilder gist = new StringBuilder(display.summary());
        if (display.isTimed()) {
            gist.append(" (")
                    .append(result.isReused() ? "reused" : Reports.seconds(result.seconds()))
                    .append(")");
        }
        // Without a summary, the values answer the command's own expressions, which need no repeating.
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
            gist.append(gist.isEmpty() ? "" : ": ").append(String.join(",  ", formulas));
        }
        if (!result.isComplete() && (display.summary().isEmpty() || result.listing() != null)) {
            gist.insert(0, "[incomplete basis] ");
        }
        if (!result.isExact()) {
            gist.insert(0, "[probabilistic] ");
        }
        if (!result.warnings().isEmpty()) {
            gist.insert(
                    0,
                    result.warnings().stream()
                            .map(warning -> warning.code().replace('-', ' '))
                            .distinct()
                            .collect(Collectors.joining(", ", "[warning: ", "] ")));
        }
        List<String> dropped = result.dropped();
        return dropped.isEmpty() ? gist.toString() : "[dropped " + String.join(", ", dropped) + "] " + gist;
    }
}
