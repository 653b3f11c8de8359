package org.lda.engine.sequences.normal;

import org.lda.engine.LimitExceededException;

/**
 * Asks for a variable to be split into residue classes. A bound such as floor(n/2) is an affine form only for even n
 * and for odd n separately. The code that introduced the variable catches this, and starts again on each class.
 */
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

    /** Returns the modulus to try after the given one has failed. */
    int refine(int modulus) {
        if ((long) modulus * factor > LARGEST_MODULUS) {
            throw new LimitExceededException(
                    "A sum splits into more residue classes than the limit of " + LARGEST_MODULUS + ".");
        }
        return modulus * factor;
    }
}
