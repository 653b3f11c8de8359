package org.lda.engine.modular.trace;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lda.engine.algebra.finite.PrimeField;

/**
 * Nonzero functions that were made from those of another trace, in their order.
 *
 * @param origins for each, the position of the function that it comes from
 * @param powers for each, the power whose coefficient it is in a series; else 0
 */
@SuppressWarnings("ArrayRecordComponent") // It only carries its arrays, and is never compared.
public record DerivedTrace(Trace trace, int[] origins, int[] powers) {
    /**
     * Gives each function of the other trace the value of what was made from it, or 0. This trace must not hold a
     * series.
     */
    public long[] valuesAt(PrimeField field, long[] point, int functions) {
        long[] own = trace.valuesAt(field, point);
        long[] all = new long[functions];
        IntStream.range(0, own.length).forEach(function -> all[origins[function]] = own[function]);
        return all;
    }

    /** The functions that are made from these in turn, with the origins of these. */
    public DerivedTrace then(Function<Trace, DerivedTrace> next) {
        DerivedTrace later = next.apply(trace);
        return new DerivedTrace(
                later.trace,
                Arrays.stream(later.origins).map(function -> origins[function]).toArray(),
                later.powers);
    }
}
