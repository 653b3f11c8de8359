package org.lda.engine.modular.trace;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.IntList;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Sample;
import org.lda.engine.algebra.finite.Unlucky;

/**
 * The coefficients of the Laurent series of a trace's functions, as a trace without the variable of the series; Ratracer
 * does the same. Of each node only those powers are recorded that a function needs.
 */
public final class TraceExpansion {
    private static final int[] NONE = {};

    private final Trace trace;
    private final int[] valuations;
    private final Recorder recorder;
    private final IntList pairs = new IntList();

    /** For each node, the recorded coefficients from its lowest power on. */
    private final int[][] terms;

    private TraceExpansion(Trace trace, int[] valuations, Sample sample) {
        this.trace = trace;
        this.valuations = valuations;
        recorder = new Recorder(sample);
        terms = new int[valuations.length][];
    }

    /** The nonzero coefficients through a power, each function's ascending. No node of the trace may be zero. */
    public static DerivedTrace of(Trace trace, int variable, int order, RandomPoints random, Meter meter) {
        Sample witness = Sample.draw(random, trace.variables);
        SampledSeries sampled = SampledSeries.of(trace, variable, order, witness, meter);
        TraceExpansion expansion = new TraceExpansion(trace, sampled.valuations, Sample.draw(random, trace.variables));
        int[] highest = expansion.highestPowers(order);
        for (int node = 0; node < highest.length; node++) {
            meter.checkCancelled();
            expansion.terms[node] =
                    highest[node] < sampled.valuations[node] ? NONE : expansion.record(node, highest[node], variable);
        }
        IntList numbers = new IntList();
        IntList origins = new IntList();
        IntList powers = new IntList();
        LongStream.Builder expected = LongStream.builder();
        for (int function = 0; function < trace.functions(); function++) {
            int reference = trace.outputs[function];
            for (int power = sampled.valuations[reference >> 1]; power <= order; power++) {
                if (expansion.coefficient(reference, power) != Recorder.ZERO) {
                    numbers.add(expansion.coefficient(reference, power));
                    origins.add(function);
                    powers.add(power);
                }
                if (sampled.coefficient(reference, power) != 0) {
                    expected.add(sampled.coefficient(reference, power));
                }
            }
        }
        Trace expanded = expansion.recorder.trace(numbers.toArray());
        Unlucky.unless(Arrays.equals(expected.build().toArray(), expanded.valuesAt(witness.field(), witness.point())));
        return new DerivedTrace(expanded, origins.toArray(), powers.toArray());
    }

    /** For each node, the highest power on which the functions depend. */
    private int[] highestPowers(int order) {
        int[] highest = Arrays.stream(valuations).map(lowest -> lowest - 1).toArray();
        Arrays.stream(trace.outputs).forEach(reference -> highest[reference >> 1] = order);
        for (int node = highest.length - 1; node >= 0; node--) {
            int start = trace.starts[node];
            for (int at = start;
                    trace.kinds[node] >= Trace.SUM && highest[node] >= valuations[node] && at < trace.starts[node + 1];
                    at++) {
                int operand = trace.operands[at] >> 1;
                int shift = trace.kinds[node] == Trace.INVERSE
                        ? 2 * valuations[operand]
                        : -valuations[trace.operands[start + ((at - start) ^ 1)] >> 1];
                highest[operand] = Math.max(highest[operand], highest[node] + shift);
            }
        }
        return highest;
    }

    private int[] record(int node, int highest, int variable) {
        int at = trace.starts[node];
        int first = trace.operands[at];
        int[] own = new int[highest - valuations[node] + 1];
        Arrays.fill(own, Recorder.ZERO);
        switch (trace.kinds[node]) {
            case Trace.CONSTANT ->
                own[0] = recorder.polynomial(Polynomial.constant(trace.variables, trace.constants.get(first)));
            case Trace.POWER ->
                own[0] = first == variable
                        ? recorder.one()
                        : recorder.power(
                                recorder.polynomial(Polynomial.variable(trace.variables, first)),
                                trace.operands[at + 1]);
            case Trace.INVERSE -> invert(first, own);
            default -> Arrays.setAll(own, k -> sum(node, valuations[node] + k));
        }
        return own;
    }

    private void invert(int reference, int[] inverse) {
        int lowest = valuations[reference >> 1];
        inverse[0] = recorder.inverse(coefficient(reference, lowest));
        for (int k = 1; k < inverse.length; k++) {
            pairs.clear();
            for (int j = 1; j <= k; j++) {
                Recorder.addProduct(pairs, coefficient(reference, lowest + j), inverse[k - j]);
            }
            inverse[k] = recorder.times(recorder.sum(pairs), Recorder.negate(inverse[0]));
        }
    }

    private int sum(int node, int power) {
        pairs.clear();
        for (int at = trace.starts[node]; at < trace.starts[node + 1]; at += 2) {
            int a = trace.operands[at];
            int b = trace.operands[at + 1];
            for (int i = valuations[a >> 1]; i + valuations[b >> 1] <= power; i++) {
                Recorder.addProduct(pairs, coefficient(a, i), coefficient(b, power - i));
            }
        }
        return recorder.sum(pairs);
    }

    private int coefficient(int reference, int power) {
        int number = terms[reference >> 1][power - valuations[reference >> 1]];
        return (reference & 1) == 0 ? number : Recorder.negate(number);
    }
}
