package org.lda.dsl.ide.results;

import java.util.List;
import org.lda.dsl.answers.Printed;

/** The source of the entries of a {@link Listing}. Asking waits for another process, so it is not for a UI thread. */
public interface Pages {
    /** Its message is for the user. */
    final class UnavailableException extends Exception {
        private static final long serialVersionUID = 1;

        public UnavailableException(String message) {
            super(message);
        }
    }

    /** Consecutive entries: at least one, and fewer than {@code most} where they are long. */
    record Request(String key, int from, int most, boolean isLatex) {}

    List<Printed.Entry> read(Request request) throws UnavailableException;
}
