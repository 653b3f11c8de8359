package org.lda.dsl.formula;

/**
 * The text that was written for a value does not read back as that value. That is a defect of LDA, never of the input.
 */
public final class Misprint extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String fault;

    Misprint(String fault) {
        this("a formula", fault);
    }

    private Misprint(String subject, String fault) {
        super("The printed form of " + subject + " " + fault + ", so LDA gives no result.", null, false, false);
        this.fault = fault;
    }

    /** Returns the same failure with its row named in the message. The position counts from 0. */
    Misprint inRow(int position) {
        return new Misprint("row " + (position + 1), fault);
    }
}
