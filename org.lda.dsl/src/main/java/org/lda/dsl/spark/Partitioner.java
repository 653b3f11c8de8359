package org.lda.dsl.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lda.dsl.cluster.Connection;

/** Hands out runs of consecutive tasks, each enough for one task of Spark's. They get smaller towards the end, so that all cores finish together. */
final class Partitioner {
    record Partition(int from, int to) {}

    /** The most work in a partition, in modular products. It is about what a killed worker loses on each core. */
    private static final long MOST = 4_000_000_000L;

    private final long[] costs;
    private long left;
    private int next;

    Partitioner(long[] costs) {
        this.costs = costs;
        left = Arrays.stream(costs).sum();
    }

    /** The partitions of the next job: one for every second core, or none if all tasks are handed out. */
    synchronized List<Partition> take(int cores) {
        List<Partition> partitions = new ArrayList<>();
        while (next < costs.length && 2 * partitions.size() < cores) {
            int from = next;
            long goal = left - Math.max(Connection.LEAST_COST, Math.min(MOST, left / (2L * cores)));
            while (next < costs.length && left > goal) {
                left -= costs[next++];
            }
            partitions.add(new Partition(from, next));
        }
        return partitions;
    }

    synchronized void abandon() {
        next = costs.length;
    }
}
