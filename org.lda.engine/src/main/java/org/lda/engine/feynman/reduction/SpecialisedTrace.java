package org.lda.engine.feynman.reduction;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.modular.reconstruction.Reconstruction;
import org.lda.engine.modular.trace.DerivedTrace;
import org.lda.engine.modular.trace.Trace;
import org.lda.engine.modular.trace.TraceExpansion;
import org.lda.engine.modular.trace.TraceSubstitution;

/**
 * The trace of a table with values for its parameters.
 *
 * @param whole the coefficients at the point, before any expansion
 * @param wanted the terms of their series; without an expansion, the same as {@code whole}
 */
record SpecialisedTrace(Specialisation point, DerivedTrace whole, DerivedTrace wanted) {
    static SpecialisedTrace of(
            TracedTable table, Specialisation point, RandomPoints random, Reconstruction reconstruction) {
        Meter meter = reconstruction.meter();
        meter.advanced("point", 0);
        DerivedTrace whole = TraceSubstitution.of(table.trace(), point.values(), random)
                .orElseGet(() -> limit(table, point, random, reconstruction));
        DerivedTrace wanted = point.expansion()
                .map(series -> {
                    meter.advanced("series", 0);
                    return whole.then(
                            trace -> TraceExpansion.of(trace, series.variable(), series.order(), random, meter));
                })
                .orElse(whole);
        return new SpecialisedTrace(point, whole, wanted);
    }

    /** The value of each of the generic trace's functions at this point, or the sum of its series. */
    long[] valuesAt(PrimeField field, long[] at, int functions) {
        long[] terms = wanted.trace().valuesAt(field, at);
        long variable = point.expansion().map(series -> at[series.variable()]).orElse(field.one());
        long inverse = field.inverse(variable);
        long[] sums = new long[functions];
        for (int term = 0; term < terms.length; term++) {
            int power = wanted.powers()[term];
            int function = wanted.origins()[term];
            long factor = field.power(power < 0 ? inverse : variable, Math.abs(power));
            sums[function] = field.plus(sums[function], field.times(terms[term], factor));
        }
        return sums;
    }

    /** Where a pivot vanishes. If no denominator of the results does, they are their own limits along a random line. */
    private static DerivedTrace limit(
            TracedTable table, Specialisation point, RandomPoints random, Reconstruction reconstruction) {
        Trace generic = table.trace();
        int[] expressions = table.expressions();
        reconstruction
                .denominators(generic, random)
                .forEach((factor, function) -> point.requireNonzero(factor, expressions[function]));
        int distance = point.variables();
        List<Coefficient> same = IntStream.range(0, distance)
                .mapToObj(variable -> Coefficient.of(Polynomial.variable(distance + 1, variable)))
                .toList();
        Coefficient step = Coefficient.of(Polynomial.variable(distance + 1, distance));
        PrimeField field = random.nextField();
        List<Coefficient> line = IntStream.range(0, point.values().size())
                .mapToObj(parameter -> Substitution.valueAt(point.values().get(parameter), same)
                        .plus(step.times(Coefficient.of(Polynomial.constant(
                                distance + 1,
                                BigInteger.valueOf(point.changes(parameter) ? random.nextElement(field) : 0))))))
                .toList();
        // The limit is free of the distance, so any value removes that variable.
        List<Coefficient> back = IntStream.rangeClosed(0, distance)
                .mapToObj(variable -> Coefficient.of(Polynomial.variable(distance, variable % distance)))
                .toList();
        DerivedTrace limit = TraceSubstitution.of(generic, line, random)
                .orElseThrow(Unlucky::new)
                .then(trace -> TraceExpansion.of(trace, distance, 0, random, reconstruction.meter()));
        Unlucky.unless(Arrays.stream(limit.powers()).allMatch(power -> power == 0));
        return limit.then(trace -> TraceSubstitution.of(trace, back, random).orElseThrow(Unlucky::new));
    }
}
