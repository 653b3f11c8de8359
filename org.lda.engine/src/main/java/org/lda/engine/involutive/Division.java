package org.lda.engine.involutive;

/**
 * The involutive divisions. Both group monomials by the indices in the ring's order, whatever the ranking. See Gerdt
 * and Blinkov, <i>Involutive Bases of Polynomial Ideals</i> and <i>Janet-like Monomial Division</i>.
 */
public enum Division {
    /** An element is prolonged by single steps. */
    JANET,
    /**
     * An element is prolonged by its difference powers, which go straight to the next degree that occurs in its group.
     */
    JANET_LIKE;

    /** Returns the steps by which an element is prolonged, if the next degree in its group is {@code gap} higher. */
    int power(int gap) {
        return this == JANET ? 1 : gap;
    }
}
