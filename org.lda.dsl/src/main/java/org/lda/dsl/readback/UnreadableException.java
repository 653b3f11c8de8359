package org.lda.dsl.readback;

/** The text is not a formula in its dialect, or the program that it is for would misread it. */
public final class UnreadableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnreadableException(String cause, int position) {
        super(cause + " at character " + (position + 1));
    }
}
