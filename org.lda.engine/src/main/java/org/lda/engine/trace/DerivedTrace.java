package org.lda.engine.trace;

import java.util.Arrays;
import java.util.function.Function;

/**
 * Nonzero functions that were made from those of another trace, in their order.
 *
 * @param origins for each, the position of the function that it comes from
 * @param powers for each, the power whose coefficient it is in a series; else 0
 */
@SuppressWarnings("ArrayRecordComponent") // It only carries its arrays, and is never compared.
public record DerivedTrace(Trace trace, int[] origins, int[] powers) {
    /** The functions that are made from these in turn, with the origins of these. */
    public DerivedTrace then(Function<Trace, DerivedTrace> next) {
        DerivedTrace later = next.apply(trace);
        return new DerivedTrace(
                later.trace,
                Arrays.stream(later.origins).map(function -> origins[function]).toArray(),
                later.powers);
    }
}
