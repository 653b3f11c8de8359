package org.lda.dsl.cli;

import java.util.Locale;
import java.util.Optional;
import org.lda.dsl.cluster.RemoteCluster;
import org.lda.dsl.run.Failures;
import org.lda.dsl.run.Runner;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Range;
import org.lda.engine.checkpoint.Checkpoints;

/** What one call computes with. */
record Engine(Runner runner, Checkpoints checkpoints, Optional<RemoteCluster> cluster) implements AutoCloseable {
    /** Before any command, so that a wrong address does not show only after hours. Returns what went wrong. */
    Optional<Diagnostic> connect(SourceFile file, ProgressLine progress, Deadline deadline) {
        return cluster.flatMap(remote -> Failures.of(file, new Range(0, 0), () -> {
                    progress.advanced("connecting", 0);
                    progress.during("cluster", () -> deadline.await(remote::connect));
                }))
                .map(failure -> Diagnostic.withoutPlace(failure.code(), failure.message()));
    }

    /** For a run that has succeeded. */
    Optional<String> usage() {
        return cluster.map(remote -> remote.connect().usage())
                .map(usage -> String.format(
                        Locale.ROOT,
                        "The cluster ran %d tasks for %.1f s in all, and had work for %.1f s.",
                        usage.tasks(),
                        usage.taskSeconds(),
                        usage.busySeconds()));
    }

    @Override
    public void close() {
        cluster.ifPresent(RemoteCluster::close);
    }
}
