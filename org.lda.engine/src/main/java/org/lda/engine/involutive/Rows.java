package org.lda.engine.involutive;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lda.engine.Internal;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/**
 * The arithmetic that completion runs on, either exact or at a point modulo a prime. A row is an equation, and stands
 * for all its nonzero multiples.
 */
@Internal
public interface Rows<R> {
    R equation(LinearPolynomial nonzero);

    /**
     * Makes a row of a nonzero expression, with an extra first term as a label. Reducing may scale the row, but it
     * scales the label too. So the tail divided by the label's coefficient is still the expression's value.
     */
    R labelled(LinearPolynomial nonzero);

    /** Returns the monomials from the highest down. A row that is zero has none. */
    List<Monomial> monomials(R row);

    R shifted(R row, Shift exponents);

    /**
     * From the position {@code start} on, eliminates every term whose monomial has a reducer. If no term has, it
     * returns the very same row.
     */
    R reduce(R row, int start, Function<Monomial, @Nullable R> reducers);

    /** Returns false only if the shift certainly leaves the row's coefficients unchanged. */
    boolean mayChange(R row, Shift exponents);

    /** Tells whether a reducer's own tail is worth reducing before each use. */
    boolean wantsReducedTails();
}
