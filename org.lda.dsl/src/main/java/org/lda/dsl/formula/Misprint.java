package org.lda.dsl.formula;

/** Characters that were written for a value do not read back as that value. That is a defect of LDA, never of the input. */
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

    /** The position counts from 0. */
    Misprint inRow(int position) {
        return new Misprint("row " + (position + 1), fault);
    }
}
