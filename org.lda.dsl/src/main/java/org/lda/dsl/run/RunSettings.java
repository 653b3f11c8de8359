package org.lda.dsl.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.lda.engine.involutive.Criterion;
import org.lda.engine.solving.Solver;

/**
 * How a {@link RunService} computes. None of the settings changes the value of a result.
 *
 * @param verifies whether each probabilistic computation is repeated exactly, however long that takes
 * @param repeat how often each command is computed from scratch, for the median time; 0 for once, sharing its work
 * @param store empty if nothing is to be read from the disk or written to it
 */
public record RunSettings(
        Solver.Method method,
        Set<Criterion> criteria,
        int threads,
        boolean verifies,
        int repeat,
        Optional<Store> store,
        Optional<Spark> cluster) {

    /** A folder for checkpoints, and for results up to a number of megabytes; with 0 it keeps no results. */
    public record Store(Path folder, int checkpointSeconds, int megabytes) {
        public static Store in(Path folder, boolean keepsResults) {
            return new Store(
                    folder, StoreDefaults.CHECKPOINT_SECONDS, keepsResults ? StoreDefaults.LIMIT_MEGABYTES : 0);
        }
    }

    /**
     * A cluster.
     *
     * @param connectsFirst whether to connect before the first command, so that a wrong address does not show only after
     *     hours; otherwise the first long computation connects
     */
    public record Spark(String master, boolean connectsFirst) {}

    /** The engine's standard settings, with a store and a cluster if they are given. */
    public static RunSettings standard(Optional<Store> store, Optional<Spark> cluster) {
        Solver solver = Solver.standard();
        return new RunSettings(solver.method(), solver.criteria(), solver.threads(), false, 0, store, cluster);
    }
}
