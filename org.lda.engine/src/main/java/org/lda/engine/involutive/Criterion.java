package org.lda.engine.involutive;

/**
 * The four involutive criteria, each of which shows that a prolongation need not be reduced. They compare the ancestors
 * of the prolongation and of its involutive divisor, that is, the elements from which these arose by prolongations.
 * Choosing criteria changes the work, never the result; docs/algorithms.md has the proofs.
 */
public enum Criterion {
    /** The ancestors have coprime leading monomials and commute as operators. */
    C1,
    /** The lcm of the ancestors' leading monomials is a proper divisor of the prolongation's. */
    C2,
    /** A third element has an lcm with each ancestor that is a proper divisor of the ancestors' own lcm. */
    C3,
    /** Another prolongation with the same leading monomial is done, and C2 holds for the ancestors of the two. */
    C4
}
