package org.lda.engine.algebra;

import java.util.List;

/**
 * Linear homogeneous equations and a ranking: all that determines a basis. The constructor drops equations that are
 * zero, and shifts one that steps backwards just far enough forward.
 */
public record LinearSystem(DifferenceRing ring, Ranking ranking, List<LinearPolynomial> equations) {
    public LinearSystem {
        if (!ranking.fits(ring)) {
            throw new IllegalArgumentException("The ranking is for another number of functions or indices.");
        }
        equations = equations.stream()
                .filter(equation -> !equation.isZero())
                .map(equation -> equation.shifted(equation.shiftToForward(ring)))
                .toList();
    }
}
