package org.lda.engine.modular.trace;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.finite.PrimeField;

/** A trace as a machine holds it for its batches. */
@SuppressWarnings("serial") // Only the same build reads it.
public final class Prober implements Serializable {
    /** The trace laid out for some tiers, with the rows that earlier batches have left. */
    static final class Layout {
        @SuppressWarnings("ArrayRecordComponent") // It only carries its array, and is never compared.
        private record Idle(PrimeField field, double[] rows) {}

        final int[] tiers;
        final Schedule schedule;
        private final Queue<Idle> idle = new ConcurrentLinkedQueue<>();

        Layout(Trace trace, int[] tiers) {
            this.tiers = tiers;
            schedule = new Schedule(trace, tiers);
        }

        double[] borrowRows(PrimeField field) {
            Idle kept = idle.poll();
            return kept != null && kept.field.prime() == field.prime() ? kept.rows : schedule.newRows(field);
        }

        void returnRows(PrimeField field, double[] rows) {
            idle.add(new Idle(field, rows));
        }
    }

    final Trace trace;
    private transient @Nullable Layout last;

    Prober(Trace trace) {
        this.trace = trace;
    }

    synchronized Layout layout(int[] tiers) {
        if (last == null || !Arrays.equals(last.tiers, tiers)) {
            last = new Layout(trace, tiers);
        }
        return last;
    }
}
