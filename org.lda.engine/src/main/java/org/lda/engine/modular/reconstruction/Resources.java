package org.lda.engine.modular.reconstruction;

import org.lda.engine.checkpoint.Checkpoints;
import org.lda.engine.parallel.Cluster;
import org.lda.engine.parallel.Workers;

/** What a computation may use: this machine's threads, a cluster for its probes and interpolation, and a disk. */
public record Resources(Workers workers, Cluster cluster, Checkpoints checkpoints) {
    public static Resources local(int threads, Checkpoints checkpoints) {
        Workers workers = new Workers(threads);
        return new Resources(workers, workers, checkpoints);
    }
}
