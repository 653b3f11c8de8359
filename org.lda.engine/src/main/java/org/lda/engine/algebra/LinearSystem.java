package org.lda.engine.algebra;

import java.util.List;

/**
 * Linear homogeneous equations and a ranking: all that determines a basis. The constructor drops equations that are
 * zero, and shifts one that steps against the ring's direction, just far enough.
 */
public record LinearSystem(DifferenceRing ring, Ranking ranking, List<LinearPolynomial> equations) {
    public LinearSystem {
        if (ring.indices().isEmpty()) {
            throw new IllegalArgumentException("A system needs a ring with an index.");
        }
        if (!ranking.fits(ring)) {
            throw new IllegalArgumentException("The ranking is for another number of functions or indices.");
        }
        ranking = ranking.directed(ring.direction());
        equations = equations.stream()
                .filter(equation -> !equation.isZero())
                .map(equation -> equation.shifted(equation.shiftInto(ring)))
                .toList();
    }
}
