package org.lda.engine.modular.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.IntList;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Sample;
import org.lda.engine.algebra.finite.Unlucky;

/** Puts rational functions in for the variables of a trace. */
public final class TraceSubstitution {
    private TraceSubstitution() {}

    /** Empty if the trace then divides by zero, which its functions need not do. */
    public static Optional<DerivedTrace> of(Trace trace, List<Coefficient> values, RandomPoints random) {
        int variables = values.get(0).numerator().variableCount();
        Recorder recorder = new Recorder(Sample.draw(random, variables));
        int[] numbers = new int[2 * trace.kinds.length];
        IntList pairs = new IntList();
        for (int node = 0; node < trace.kinds.length; node++) {
            int at = trace.starts[node];
            int first = trace.operands[at];
            if (trace.kinds[node] == Trace.INVERSE && numbers[first] == Recorder.ZERO) {
                return Optional.empty();
            }
            numbers[2 * node] = switch (trace.kinds[node]) {
                case Trace.CONSTANT -> recorder.polynomial(Polynomial.constant(variables, trace.constants.get(first)));
                case Trace.POWER -> recorder.power(recorder.coefficient(values.get(first)), trace.operands[at + 1]);
                case Trace.INVERSE -> recorder.inverse(numbers[first]);
                default -> {
                    pairs.clear();
                    for (; at < trace.starts[node + 1]; at += 2) {
                        Recorder.addProduct(pairs, numbers[trace.operands[at]], numbers[trace.operands[at + 1]]);
                    }
                    yield recorder.sum(pairs);
                }
            };
            numbers[2 * node + 1] = Recorder.negate(numbers[2 * node]);
        }
        int[] origins = IntStream.range(0, trace.functions())
                .filter(function -> numbers[trace.outputs[function]] != Recorder.ZERO)
                .toArray();
        DerivedTrace derived = new DerivedTrace(
                recorder.trace(Arrays.stream(origins)
                        .map(function -> numbers[trace.outputs[function]])
                        .toArray()),
                origins,
                new int[origins.length]);
        confirm(derived, trace, values, Sample.draw(random, variables));
        return Optional.of(derived);
    }

    private static void confirm(DerivedTrace derived, Trace trace, List<Coefficient> values, Sample sample) {
        Unlucky.unless(Arrays.equals(
                derived.valuesAt(sample.field(), sample.point(), trace.functions()),
                trace.valuesAt(
                        sample.field(),
                        values.stream().mapToLong(sample::valueOf).toArray())));
    }
}
