package org.lda.engine;

/** A value or a result is too large to represent. The message names the limit, in the user's terms. */
public final class LimitExceededException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public LimitExceededException(String message) {
        super(message);
    }
}
