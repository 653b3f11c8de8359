package org.lda.dsl.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.run.RunSettings;
import org.lda.dsl.run.StoreDefaults;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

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
            converter = Limit.class,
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

    Optional<RunSettings.Store> settings() {
        boolean keepsResults = !withoutResults && (folder != null || StoreDefaults.keepsResults());
        return withoutAnything
                ? Optional.empty()
                : Optional.of(new RunSettings.Store(
                        Objects.requireNonNullElse(folder, StoreDefaults.folder()),
                        seconds,
                        keepsResults ? EngineOptions.Size.megabytes(limit) : 0));
    }

    static final class Limit implements CommandLine.ITypeConverter<String> {
        @Override
        public String convert(String text) {
            if (!text.matches("(?i)[1-9][0-9]{0,5}[mg]")) {
                throw new TypeConversionException("expected a size such as 500m or 10g, but was '" + text + "'");
            }
            return text;
        }
    }
}
