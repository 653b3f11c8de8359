package org.lda.engine.algebra;

/** One value of one function, such as {@code f(k+1, n)}; {@code function} is a position in the ring's list. */
public record Monomial(int function, Shift shift) {
    public Monomial shifted(Shift by) {
        return new Monomial(function, shift.plus(by));
    }

    /** Whether a forward shift, or none, takes this monomial to the other. */
    public boolean divides(Monomial other) {
        return function == other.function && shift.divides(other.shift);
    }
}
