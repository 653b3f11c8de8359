package org.lda.engine.feynman.reduction;

import java.util.ArrayList;
import java.util.List;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.feynman.sectors.Complexity;
import org.lda.engine.feynman.sectors.Sectors;

/**
 * All integrals up to some size.
 *
 * @param total the most that the positive powers add up to
 */
public record TargetRange(int dots, int rank, int total) {
    private static final int MOST_INTEGRALS = 1_000_000;

    /** The integrals of the range, the simplest first. */
    List<Monomial> in(Sectors sectors) {
        List<Monomial> integrals = new ArrayList<>();
        for (int sector : sectors.nonzero) {
            for (int own = 0; own <= Math.min(dots, total - Sectors.lineCount(sector)); own++) {
                for (int degree = 0; degree <= rank; degree++) {
                    Complexity complexity = new Complexity(own, degree);
                    if (integrals.size() + sectors.count(sector, complexity) > MOST_INTEGRALS) {
                        throw new LimitExceededException("These are more integrals than the limit of " + MOST_INTEGRALS
                                + ". Ask for fewer dots or a lower rank.");
                    }
                    sectors.integrals(sector, complexity)
                            .forEach(powers -> integrals.add(new Monomial(Sectors.familyOf(sector), Shift.of(powers))));
                }
            }
        }
        return integrals;
    }
}
