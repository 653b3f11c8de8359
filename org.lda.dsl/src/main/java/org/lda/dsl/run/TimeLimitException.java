package org.lda.dsl.run;

/** A run has used up its time. {@link Failures} adds the advice, since that depends on the command. */
public final class TimeLimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public TimeLimitException(int seconds) {
        super("The run reached its time limit of " + seconds + " s.");
    }
}
