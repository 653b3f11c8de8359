package org.lda.engine.involutive;

import java.util.Map;
import org.lda.engine.Ordered;

/**
 * The work that a completion has done.
 *
 * @param elements the size of the involutive set
 * @param pending equations and prolongations that wait their turn
 * @param prolongations prolongations examined, whether reduced or skipped
 * @param reductions normal forms computed of equations and prolongations
 * @param zeroReductions those of them that were zero
 * @param steps elementary reduction steps
 * @param criteriaHits prolongations skipped, under the first criterion that applied
 */
public record Statistics(
        int elements,
        int pending,
        long prolongations,
        long reductions,
        long zeroReductions,
        long steps,
        Map<Criterion, Long> criteriaHits) {
    public Statistics {
        criteriaHits = Ordered.copyOf(criteriaHits);
    }

    public long hits(Criterion criterion) {
        return criteriaHits.getOrDefault(criterion, 0L);
    }
}
