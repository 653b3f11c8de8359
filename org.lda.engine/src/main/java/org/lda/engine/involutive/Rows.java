package org.lda.engine.involutive;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/** The arithmetic that completion runs on: exact, or at a point modulo a prime. A row stands for all its multiples. */
public interface Rows<R> {
    R equation(LinearPolynomial nonzero);

    /**
     * A nonzero expression behind a leading term that is only a label. Whatever scales the row scales the label too, so
     * the tail over the label's coefficient keeps the expression's value.
     */
    R labelled(LinearPolynomial nonzero);

    /** Highest first; none if the row is zero. */
    List<Monomial> monomials(R row);

    R shifted(R row, Shift exponents);

    /**
     * Eliminates every term from a position on for which there is a row that leads with its monomial. Returns the very
     * same row if there is none.
     */
    R reduce(R row, int start, Function<Monomial, @Nullable R> reducers);

    /** False only if the shift certainly leaves the row's coefficients unchanged. */
    boolean mayChange(R row, Shift exponents);

    /** Whether a reducer's own tail is worth reducing before each use. */
    boolean wantsReducedTails();
}
