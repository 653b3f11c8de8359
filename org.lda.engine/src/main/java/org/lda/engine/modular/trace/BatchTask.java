package org.lda.engine.modular.trace;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.modular.kernel.Kernel;
import org.lda.engine.modular.kernel.Kernels;
import org.lda.engine.parallel.Cluster;

/** Probes a trace at one batch of points. The result has, for each group and each of its lanes, the values of its functions. */
@SuppressWarnings("serial") // Only the same build reads it.
final class BatchTask implements Cluster.Task<Prober, long[]> {
    /** Functions that are wanted at the points in some lanes. */
    @SuppressWarnings("ArrayRecordComponent") // It only carries its arrays, and is never compared.
    record Group(int[] functions, byte[] lanes) implements Serializable {}

    /** Null on another machine, which lays the trace out for itself. */
    private final transient Prober.@Nullable Layout own;

    private final int[] tiers;
    private final PrimeField field;
    private final long[][] points;
    private final int tier;
    private final List<Group> groups;

    BatchTask(Prober.Layout layout, PrimeField field, long[][] points, int tier, List<Group> groups) {
        own = layout;
        tiers = layout.tiers;
        this.field = field;
        this.points = points;
        this.tier = tier;
        this.groups = groups;
    }

    @Override
    public long[] run(Prober prober) {
        Prober.Layout layout = own != null ? own : prober.layout(tiers);
        Kernels.expect((long) layout.schedule.length(tier) * Kernel.POINTS);
        double[] rows = layout.borrowRows(field);
        layout.schedule.run(rows, field, points, tier, Kernels.current());
        long[] values = new long
                [groups.stream()
                        .mapToInt(group -> group.functions.length * group.lanes.length)
                        .sum()];
        int start = 0;
        for (Group group : groups) {
            gather(layout.schedule, rows, group, values, start);
            start += group.functions.length * group.lanes.length;
        }
        layout.returnRows(field, rows);
        return values;
    }

    private static void gather(Schedule schedule, double[] rows, Group group, long[] values, int start) {
        int width = group.functions.length;
        for (int function = 0; function < width; function++) {
            int row = schedule.rowOf(group.functions[function]);
            int sign = 1 - 2 * (row & 1);
            for (int i = 0; i < group.lanes.length; i++) {
                values[start + i * width + function] = sign * (long) rows[(row & ~1) + group.lanes[i]];
            }
        }
    }
}
