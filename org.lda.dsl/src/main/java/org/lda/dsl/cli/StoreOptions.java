package org.lda.dsl.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.run.StoreDefaults;
import org.lda.engine.checkpoint.Checkpoints;
import picocli.CommandLine.Option;

/** The options for checkpoints and stored results. */
final class StoreOptions {
    @Option(
            names = {"--store", "--checkpoint"},
            paramLabel = "FOLDER",
            description = "Where results and the probes of long runs are kept; ~/.lda/checkpoints by default.")
    private @Nullable Path folder;

    @Option(
            names = "--store-limit",
            paramLabel = "SIZE",
            converter = EngineOptions.Size.class,
            description = "Of the results there, of which the longest unused go first; 10g by default.")
    private String limit = StoreDefaults.LIMIT_MEGABYTES + "m";

    @Option(
            names = "--checkpoint-every",
            paramLabel = "SECONDS",
            converter = EngineOptions.Natural.class,
            description = "How often a long run saves its probes; every 10 seconds by default.")
    private int seconds = StoreDefaults.CHECKPOINT_SECONDS;

    @Option(
            names = "--no-store",
            description = "Neither reads nor writes results; a long run still has its checkpoint.")
    private boolean withoutResults;

    @Option(names = "--no-checkpoint", description = "Neither reads nor writes a checkpoint, or results.")
    private boolean withoutAnything;

    Checkpoints checkpoints(Consumer<String> notices) {
        if (withoutAnything) {
            return Checkpoints.NONE;
        }
        Checkpoints probes = Checkpoints.in(
                Objects.requireNonNullElse(folder, StoreDefaults.folder()), Duration.ofSeconds(seconds), notices);
        return withoutResults || (folder == null && !StoreDefaults.keepsResults())
                ? probes
                : probes.keepingResults((long) EngineOptions.Size.megabytes(limit) << 20);
    }
}
