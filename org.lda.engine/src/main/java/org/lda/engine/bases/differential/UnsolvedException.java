package org.lda.engine.bases.differential;

/** Equations cannot be solved for what was asked. The message says why, in the user's terms. */
public final class UnsolvedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnsolvedException(String message) {
        super(message);
    }
}
