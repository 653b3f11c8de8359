package org.lda.engine.algebra;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.lda.engine.Internal;

/** A difference operator: a sum of shifts, each with its nonzero coefficient on the left. */
@Internal
public record Operator(Map<Shift, Coefficient> terms) {
    public Operator {
        Map<Shift, Coefficient> nonzero = new HashMap<>(terms);
        nonzero.values().removeIf(Coefficient::isZero);
        terms = Collections.unmodifiableMap(nonzero);
    }
}
