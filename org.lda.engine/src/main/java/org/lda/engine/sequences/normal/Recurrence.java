package org.lda.engine.sequences.normal;

import java.util.List;
import org.lda.engine.algebra.Coefficient;

/** The sum of the i-th coefficient times s(n+i) is zero from an index on. The coefficients are polynomials. */
public record Recurrence(List<Coefficient> coefficients, long from) {
    public int order() {
        return coefficients.size() - 1;
    }

    public Coefficient leading() {
        return coefficients.get(order());
    }
}
