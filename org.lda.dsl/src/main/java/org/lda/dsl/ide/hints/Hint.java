package org.lda.dsl.ide.hints;

import java.util.Optional;
import org.lda.dsl.ide.results.Shown;

/** A short text for the end of the line that holds the anchor, and the result that it abridges, if any. */
public record Hint(int anchor, Style style, String label, Optional<Shown> full) {
    public enum Style {
        LEADING_TERM,
        RESULT,
        /** Stale, or still running. */
        PENDING,
        FAILURE
    }

    private static final int LONGEST = 240;

    public Hint {
        label = abridged(label, LONGEST);
    }

    public static String abridged(String text, int width) {
        return text.codePointCount(0, text.length()) <= width
                ? text
                : text.substring(0, text.offsetByCodePoints(0, width - 1)) + "…";
    }

    public Hint movedBy(int characters) {
        return new Hint(anchor + characters, style, label, full);
    }
}
