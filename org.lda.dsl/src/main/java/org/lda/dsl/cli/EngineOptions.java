package org.lda.dsl.cli;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.cluster.ClusterException;
import org.lda.dsl.cluster.MasterUrl;
import org.lda.dsl.cluster.Submission;
import org.lda.dsl.run.Deadline;
import org.lda.dsl.run.RunSettings;
import org.lda.engine.involutive.Criterion;
import org.lda.engine.solving.Solver;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of the commands that compute. */
final class EngineOptions {
    /** The time limit counts from before the arguments are read. */
    private final long start = System.nanoTime();

    @Option(
            names = "--criteria",
            paramLabel = "LIST",
            converter = CriteriaList.class,
            description = "The involutive criteria to use, such as 2,3 or none; all four by default.")
    private Selection selection = new Selection(EnumSet.allOf(Criterion.class));

    @Option(
            names = "--method",
            paramLabel = "auto|exact|modular",
            description = "How to compute; by default exactly while that is cheap.")
    private Solver.Method method = Solver.Method.AUTO;

    @Option(
            names = "--verify",
            description = "Checks each probabilistic result by the exact method, however long that takes.")
    private boolean verifies;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Positive.class,
            description = "One for each core by default.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = Positive.class,
            description = "Stops the run after this time, with the results so far.")
    private int timeout = Deadline.NEVER;

    @Option(
            names = "--cluster",
            paramLabel = "URL",
            converter = Master.class,
            description = "Probes and interpolates on a Spark cluster, such as local[2] or spark://host:7077.")
    private @Nullable String cluster;

    @CommandLine.Mixin
    private StoreOptions store = new StoreOptions();

    // Nothing reads this field, because the launcher has already given the limit to Java.
    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            converter = Size.class,
            description = "The most memory to use, such as 800m or 4g.")
    String memory = "";

    Deadline deadline(ProgressLine progress) {
        return new Deadline(timeout, start, threads, progress::cancel, () -> false);
    }

    /** For one of the many runs of a watch, each of which has the whole time. */
    Deadline deadlineFromNow(Runnable cancel, BooleanSupplier isUnwanted) {
        return new Deadline(timeout, System.nanoTime(), threads, cancel, isUnwanted);
    }

    RunSettings settings(int repeat) {
        return new RunSettings(
                method,
                selection.criteria(),
                threads,
                verifies,
                repeat,
                store.settings(),
                Optional.ofNullable(cluster).or(Submission::master).map(master -> new RunSettings.Spark(master, true)));
    }

    static final class Master implements CommandLine.ITypeConverter<String> {
        @Override
        public String convert(String text) {
            try {
                return new MasterUrl(text).text();
            } catch (ClusterException malformed) {
                throw new TypeConversionException(malformed.getMessage());
            }
        }
    }

    record Selection(Set<Criterion> criteria) {}

    static final class CriteriaList implements CommandLine.ITypeConverter<Selection> {
        @Override
        public Selection convert(String text) {
            if (!text.matches("none|[1-4](,[1-4])*")) {
                throw new TypeConversionException(
                        "expected numbers from 1 to 4 with commas, or 'none', but was '" + text + "'");
            }
            Set<Criterion> criteria = EnumSet.allOf(Criterion.class);
            criteria.removeIf(criterion -> !text.contains(criterion.name().substring(1)));
            return new Selection(criteria);
        }
    }

    static final class Size implements CommandLine.ITypeConverter<String> {
        static int megabytes(String size) {
            return Integer.parseInt(size.substring(0, size.length() - 1)) * (size.matches(".*[gG]") ? 1024 : 1);
        }

        @Override
        public String convert(String text) {
            if (!text.matches("(?i)[1-9][0-9]{0,2}g|([6-9][0-9]|[1-9][0-9]{2,5})m")) {
                throw new TypeConversionException(
                        "expected a size from 60m to 999g, such as 800m or 4g, but was '" + text + "'");
            }
            return text;
        }
    }

    static final class Natural implements CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return text.equals("0") ? 0 : new Positive().convert(text);
        }
    }

    static final class Positive implements CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("0*[1-9][0-9]{0,8}")) {
                throw new TypeConversionException("expected a positive whole number, but was '" + text + "'");
            }
            return Integer.valueOf(text);
        }
    }
}
