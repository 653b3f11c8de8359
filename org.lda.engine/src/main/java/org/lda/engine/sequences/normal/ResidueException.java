package org.lda.engine.sequences.normal;

import org.lda.engine.LimitExceededException;

/** A wall such as k = n/2 is a linear form only on each residue class of a variable. Whoever owns the variable splits it. */
final class ResidueException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LARGEST_MODULUS = 60;

    final int variable;
    private final int factor;

    ResidueException(int variable, int factor) {
        super(null, null, false, false);
        this.variable = variable;
        this.factor = factor;
    }

    /** The modulus to try after this one has failed. */
    int refine(int modulus) {
        if ((long) modulus * factor > LARGEST_MODULUS) {
            throw new LimitExceededException(
                    "A sum splits into more residue classes than the limit of " + LARGEST_MODULUS + ".");
        }
        return modulus * factor;
    }
}
