package org.lda.engine.modular.trace;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.IntList;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.checkpoint.Checkpoint;
import org.lda.engine.checkpoint.Digest;
import org.lda.engine.modular.kernel.Kernel;
import org.lda.engine.modular.kernel.Kernels;
import org.lda.engine.parallel.Cluster;
import org.lda.engine.parallel.Workers;

/** Probes a trace in batches of points, on a cluster, but for the batches that a checkpoint knows. */
public final class Probes {
    /** What all probes of one computation share. */
    public record Context(Workers workers, Cluster cluster, Checkpoint checkpoint, Meter meter, AtomicLong count) {
        public Cluster.Shared<Prober> share(Trace trace) {
            return cluster.share(new Prober(trace));
        }
    }

    /** What it costs to send a value, in products. */
    private static final int DELIVERY = 8;

    /**
     * The points that are probed together. For each wanted value it notes the request, the position in that request,
     * and the lane.
     */
    private static final class Batch {
        final long[][] points = new long[Kernel.POINTS][];
        final IntList wanted = new IntList();
        int tier = Integer.MAX_VALUE;
    }

    private final Cluster.Shared<Prober> prober;
    private final Prober.Layout layout;
    private final int[] tiers;
    private final Context context;

    /** Functions that need more points should have higher tiers, from 0 up; -1 is for those that are not wanted. */
    public Probes(Cluster.Shared<Prober> prober, int[] tiers, Context context) {
        this.prober = prober;
        layout = new Prober.Layout(prober.value().trace, tiers);
        this.tiers = tiers;
        this.context = context;
    }

    /** Whether a batch takes less time than handing it to another thread. */
    public boolean isShort() {
        return layout.schedule.length(0) < 20_000;
    }

    /** The field must be a narrow one. Throws {@link Unlucky} at a pole. */
    public void fill(PrimeField field, int count, IntFunction<long[]> points, List<ProbeRequest> demands) {
        fill(field, count, points, demands, fraction -> {});
    }

    /** Fills the requests, and reports the fraction that is done. */
    public void fill(
            PrimeField field,
            int count,
            IntFunction<long[]> points,
            List<ProbeRequest> demands,
            DoubleConsumer progress) {
        List<Batch> unknown = new ArrayList<>();
        long work = 0;
        AtomicLong done = new AtomicLong();
        for (Batch batch : batches(count, points, demands)) {
            context.meter.checkCancelled();
            work += cost(batch);
            context.checkpoint
                    .find(() -> question(field, batch, demands))
                    .ifPresentOrElse(
                            known -> {
                                deliver(known, batch, demands);
                                done.addAndGet(cost(batch));
                            },
                            () -> unknown.add(batch));
        }
        double total = (double) work;
        Kernels.expect(work - done.get());
        prober.run(
                unknown.stream().mapToLong(this::cost).toArray(),
                i -> task(field, unknown.get(i), demands),
                (values, i) -> {
                    Batch batch = unknown.get(i);
                    deliver(LongBuffer.wrap(values), batch, demands);
                    context.meter.probed(context.count.addAndGet(Kernel.POINTS));
                    context.checkpoint.add(() -> question(field, batch, demands), values);
                    progress.accept((double) done.addAndGet(cost(batch)) / total);
                },
                context.meter::checkCancelled);
    }

    private long cost(Batch batch) {
        return (layout.schedule.length(batch.tier) + 1L) * Kernel.POINTS
                + (long) DELIVERY * Kernel.FUNCTIONS * batch.wanted.size() / 2;
    }

    /** Points that the same tiers need go together. */
    private Batch[] batches(int count, IntFunction<long[]> points, List<ProbeRequest> demands) {
        int[] lowest = new int[count];
        Arrays.fill(lowest, Integer.MAX_VALUE);
        for (ProbeRequest demand : demands) {
            int tier = Arrays.stream(demand.functions)
                    .map(function -> tiers[function])
                    .min()
                    .orElseThrow();
            for (int point : demand.points) {
                lowest[point] = Math.min(lowest[point], tier);
            }
        }
        long[] order = IntStream.range(0, count)
                .filter(point -> lowest[point] < Integer.MAX_VALUE)
                .mapToLong(point -> (long) lowest[point] << Integer.SIZE | point)
                .sorted()
                .toArray();
        Batch[] batches = new Batch[(order.length + Kernel.POINTS - 1) / Kernel.POINTS];
        Arrays.setAll(batches, i -> new Batch());
        int[] places = new int[count];
        for (int place = 0; place < batches.length * Kernel.POINTS; place++) {
            int point = (int) order[Math.min(place, order.length - 1)];
            Batch batch = batches[place / Kernel.POINTS];
            batch.points[place % Kernel.POINTS] = points.apply(point);
            batch.tier = Math.min(batch.tier, lowest[point]);
            places[point] = place;
        }
        for (int demand = 0; demand < demands.size(); demand++) {
            int[] own = demands.get(demand).points;
            for (int position = 0; position < own.length; position++) {
                IntList wanted = batches[places[own[position]] / Kernel.POINTS].wanted;
                wanted.add(demand);
                wanted.add(position * Kernel.POINTS + places[own[position]] % Kernel.POINTS);
            }
        }
        return batches;
    }

    private BatchTask task(PrimeField field, Batch batch, List<ProbeRequest> demands) {
        IntList wanted = batch.wanted;
        List<BatchTask.Group> groups = new ArrayList<>();
        for (int from = 0, to = 0; from < wanted.size(); from = to) {
            while (to < wanted.size() && wanted.get(to) == wanted.get(from)) {
                to += 2;
            }
            byte[] lanes = new byte[(to - from) / 2];
            for (int i = 0; i < lanes.length; i++) {
                lanes[i] = (byte) (wanted.get(from + 2 * i + 1) % Kernel.POINTS);
            }
            groups.add(new BatchTask.Group(demands.get(wanted.get(from)).functions, lanes));
        }
        return new BatchTask(layout, field, batch.points, batch.tier, groups);
    }

    private static void deliver(LongBuffer values, Batch batch, List<ProbeRequest> demands) {
        for (int i = 0, next = 0; i < batch.wanted.size(); i += 2) {
            ProbeRequest demand = demands.get(batch.wanted.get(i));
            int row = batch.wanted.get(i + 1) / Kernel.POINTS * Kernel.FUNCTIONS;
            for (int lane = 0; lane < demand.functions.length; lane++) {
                demand.values[row + lane] = (double) values.get(next++);
            }
        }
    }

    /** A computation probes several traces, but never two at the same random points. */
    private static ByteBuffer question(PrimeField field, Batch batch, List<ProbeRequest> demands) {
        Digest digest = new Digest().add(field.prime()).addCompactly(batch.wanted.toArray());
        Arrays.stream(batch.points).flatMapToLong(Arrays::stream).forEach(digest::add);
        for (int i = 0; i < batch.wanted.size(); i += 2) {
            if (i == 0 || batch.wanted.get(i) != batch.wanted.get(i - 2)) {
                digest.add(demands.get(batch.wanted.get(i)).functions);
            }
        }
        return ByteBuffer.wrap(digest.finish());
    }
}
