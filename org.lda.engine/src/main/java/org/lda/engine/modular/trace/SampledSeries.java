package org.lda.engine.modular.trace;

import java.util.Arrays;
import org.lda.engine.LimitExceededException;
import org.lda.engine.Meter;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.Sample;

/** The nodes of a trace as truncated Laurent series in one variable, with the others at a sample. No node may be zero. */
final class SampledSeries {
    private static final int MOST_TERMS = 1 << 12;

    /** For each node, its lowest power. */
    final int[] valuations;

    private final Trace trace;
    private final PrimeField field;

    /** For each node, the coefficients that are known, from the lowest power on. */
    private final long[][] terms;

    private SampledSeries(Trace trace, PrimeField field) {
        this.trace = trace;
        this.field = field;
        valuations = new int[trace.kinds.length];
        terms = new long[trace.kinds.length][];
    }

    /**
     * Doubles the number of terms until, whatever cancels on the way, every function is known through the given power.
     */
    static SampledSeries of(Trace trace, int variable, int order, Sample sample, Meter meter) {
        for (int length = 4; length <= MOST_TERMS; length *= 2) {
            SampledSeries series = new SampledSeries(trace, sample.field());
            if (series.run(variable, length, sample.point(), meter)
                    && Arrays.stream(trace.outputs).allMatch(reference -> series.end(reference >> 1) > order)) {
                return series;
            }
        }
        throw new LimitExceededException("This expansion needs more than the limit of " + MOST_TERMS + " terms.");
    }

    /** The power must be below the end. */
    long coefficient(int reference, int power) {
        int node = reference >> 1;
        long value = power < valuations[node] ? 0 : terms[node][power - valuations[node]];
        return (reference & 1) == 0 ? value : field.minus(0, value);
    }

    /** The first power that is not known. */
    private int end(int node) {
        return valuations[node] + terms[node].length;
    }

    /** False if all that is known of some node cancels. */
    private boolean run(int variable, int length, long[] point, Meter meter) {
        for (int node = 0; node < terms.length; node++) {
            meter.checkCancelled();
            int at = trace.starts[node];
            int first = trace.operands[at];
            terms[node] = new long[length];
            if (trace.kinds[node] == Trace.CONSTANT) {
                terms[node][0] = field.of(trace.constants.get(first));
            } else if (trace.kinds[node] == Trace.POWER) {
                valuations[node] = first == variable ? trace.operands[at + 1] : 0;
                terms[node][0] = first == variable ? field.one() : field.power(point[first], trace.operands[at + 1]);
            } else if (trace.kinds[node] == Trace.INVERSE) {
                invert(node, first);
            } else if (!sum(node)) {
                return false;
            }
        }
        return true;
    }

    private void invert(int node, int reference) {
        int lowest = valuations[reference >> 1];
        long[] inverse = new long[terms[reference >> 1].length];
        inverse[0] = field.inverse(coefficient(reference, lowest));
        for (int k = 1; k < inverse.length; k++) {
            long sum = 0;
            for (int j = 1; j <= k; j++) {
                sum = field.minus(sum, field.times(coefficient(reference, lowest + j), inverse[k - j]));
            }
            inverse[k] = field.times(sum, inverse[0]);
        }
        valuations[node] = -lowest;
        terms[node] = inverse;
    }

    private boolean sum(int node) {
        int lowest = Integer.MAX_VALUE;
        int end = Integer.MAX_VALUE;
        for (int at = trace.starts[node]; at < trace.starts[node + 1]; at += 2) {
            int a = trace.operands[at] >> 1;
            int b = trace.operands[at + 1] >> 1;
            lowest = Math.min(lowest, valuations[a] + valuations[b]);
            end = Math.min(end, Math.min(end(a) + valuations[b], valuations[a] + end(b)));
        }
        long[] sum = new long[end - lowest];
        for (int at = trace.starts[node]; at < trace.starts[node + 1]; at += 2) {
            int a = trace.operands[at];
            int b = trace.operands[at + 1];
            for (int i = valuations[a >> 1]; i + valuations[b >> 1] < end; i++) {
                long factor = coefficient(a, i);
                for (int j = valuations[b >> 1]; factor != 0 && i + j < end; j++) {
                    sum[i + j - lowest] = field.plus(sum[i + j - lowest], field.times(factor, coefficient(b, j)));
                }
            }
        }
        int cancelled = 0;
        while (cancelled < sum.length && sum[cancelled] == 0) {
            cancelled++;
        }
        valuations[node] = lowest + cancelled;
        terms[node] = cancelled == 0 ? sum : Arrays.copyOfRange(sum, cancelled, sum.length);
        return cancelled < sum.length;
    }
}
