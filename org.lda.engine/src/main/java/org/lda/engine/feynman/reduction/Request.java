package org.lda.engine.feynman.reduction;

import java.util.List;
import java.util.Optional;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/**
 * Combinations of integrals to reduce.
 *
 * @param basis combinations that take the places of as many masters, as {@link #element elements}
 * @param point the values to put into the coefficients
 */
public record Request(
        List<LinearPolynomial> expressions, List<LinearPolynomial> basis, Optional<Specialisation> point) {
    /** The elements of the basis are linearly dependent. */
    public static final class DependentException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient List<Integer> positions;

        DependentException(List<Integer> positions) {
            super("The basis is linearly dependent.");
            this.positions = positions;
        }

        /** The positions of some dependent elements, ascending. If there is only one, it is zero. */
        public List<Integer> positions() {
            return positions;
        }
    }

    public static Request of(List<LinearPolynomial> expressions) {
        return new Request(expressions, List.of(), Optional.empty());
    }

    /** What stands for an element of the basis in a normal form. It is of no family. */
    public static Monomial element(int position) {
        return new Monomial(-1, Shift.of(position));
    }

    static boolean isElement(Monomial monomial) {
        return monomial.function() < 0;
    }
}
