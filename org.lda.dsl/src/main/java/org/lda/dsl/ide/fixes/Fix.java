package org.lda.dsl.ide.fixes;

import java.util.List;
import java.util.function.Function;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.text.Edit;

/** A quick fix. Offering it is cheap, but computing its edits may need a basis and may throw {@link Declined}. */
public record Fix(String label, Function<Engine, List<Edit>> edits) {
    /** Runs a command for a fix. */
    public interface Engine {
        /** Runs the statement with this position in a text that has no errors. It may throw {@link Declined}. */
        Result answer(String text, int statement);
    }

    /** The fix turned out to be wrong or impossible here. The message tells the user why. */
    public static final class Declined extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Declined(String message) {
            super(message);
        }
    }

    static Fix immediate(String label, Edit edit) {
        return new Fix(label, engine -> List.of(edit));
    }
}
