package org.lda.dsl.ide.hints;

import java.util.Optional;
import org.lda.dsl.ide.results.Shown;
import org.lda.dsl.text.Lines;

/**
 * A short text that the editor shows at the end of a line.
 *
 * @param anchor an offset in that line
 * @param full the result that the text abridges, if there is one
 */
public record Hint(int anchor, Style style, String label, Optional<Shown> full) {
    public enum Style {
        LEADING_TERM,
        RESULT,
        /** The result is stale, or its command is still running. */
        PENDING,
        FAILURE
    }

    private static final int LONGEST = 240;

    public Hint {
        label = Lines.abridged(label, LONGEST);
    }

    public Hint movedBy(int characters) {
        return new Hint(anchor + characters, style, label, full);
    }
}
