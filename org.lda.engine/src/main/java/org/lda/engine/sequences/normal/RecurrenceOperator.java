package org.lda.engine.sequences.normal;

import java.util.List;
import org.lda.engine.algebra.Coefficient;

/**
 * The recurrence c0(n)*s(n) + c1(n)*s(n+1) + ... = 0, which holds for n at least {@code from}. The coefficients are
 * polynomials.
 */
public record RecurrenceOperator(List<Coefficient> coefficients, long from) {
    public int order() {
        return coefficients.size() - 1;
    }

    public Coefficient leading() {
        return coefficients.get(order());
    }
}
