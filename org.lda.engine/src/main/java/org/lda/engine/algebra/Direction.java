package org.lda.engine.algebra;

import java.util.Collection;

/**
 * The way in which a ring shifts. Completion knows only operators with exponents from 0 up, so each direction says how
 * to write its shifts in them: one operator for each index or, for {@link #BOTH}, another for each inverse.
 */
public enum Direction {
    FORWARD,
    BACKWARD,
    BOTH;

    /** The exponents of the operators that make up a shift. */
    public Shift encode(Shift steps) {
        int indices = steps.size();
        return switch (this) {
            case FORWARD -> steps;
            case BACKWARD -> steps.negate();
            case BOTH ->
                Shift.tabulate(2 * indices, i -> Math.max(0, i < indices ? steps.get(i) : -steps.get(i - indices)));
        };
    }

    /** What a product of operators adds to the indices. */
    public Shift decode(Shift exponents) {
        int half = exponents.size() / 2;
        return this == BOTH ? Shift.tabulate(half, i -> exponents.get(i) - exponents.get(half + i)) : encode(exponents);
    }

    public Monomial encode(Monomial monomial) {
        return new Monomial(monomial.function(), encode(monomial.shift()));
    }

    public Monomial decode(Monomial monomial) {
        return new Monomial(monomial.function(), decode(monomial.shift()));
    }

    /** Whether a ring of this direction has the shift. */
    public boolean allows(Shift steps) {
        return encode(steps).isForward();
    }

    Shift shiftInto(Collection<Monomial> monomials, Shift none) {
        return decode(monomials.stream()
                .map(monomial -> encode(monomial.shift()).negate())
                .reduce(encode(none), Shift::max));
    }
}
