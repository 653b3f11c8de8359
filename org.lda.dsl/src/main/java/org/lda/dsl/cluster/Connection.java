package org.lda.dsl.cluster;

import java.util.function.Consumer;
import org.lda.engine.parallel.Cluster;

/** A cluster that this process drives. */
public interface Connection extends Cluster, AutoCloseable {
    /**
     * What to connect to.
     *
     * @param master Spark's master URL
     *
     * @param notices takes sentences for the user
     */
    record Request(String master, Consumer<String> notices, Runnable checkCancelled) {}

    /**
     * What the cluster has done so far.
     *
     * @param taskSeconds summed over the workers' cores
     * @param busySeconds the wall time during which it had any task
     */
    record Usage(long tasks, double taskSeconds, double busySeconds) {}

    /**
     * The least work, in modular products, that is worth sending. It takes about a tenth of a second, which outweighs
     * Spark's own work on a task.
     */
    long LEAST_COST = 200_000_000;

    Usage usage();

    @Override
    void close();
}
