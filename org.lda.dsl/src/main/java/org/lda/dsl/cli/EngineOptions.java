package org.lda.dsl.cli;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.cluster.ClusterException;
import org.lda.dsl.cluster.Connection;
import org.lda.dsl.cluster.MasterUrl;
import org.lda.dsl.cluster.RemoteCluster;
import org.lda.dsl.cluster.Submission;
import org.lda.dsl.run.BasisCache;
import org.lda.dsl.run.Runner;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Diagnostic;
import org.lda.engine.checkpoint.Checkpoints;
import org.lda.engine.involutive.Criterion;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.parallel.Cluster;
import org.lda.engine.parallel.Workers;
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
    private int threads = Solver.standard().threads();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = Positive.class,
            description = "Stops the run after this time, with the results so far.")
    private int timeout = Integer.MAX_VALUE;

    @Option(
            names = "--cluster",
            paramLabel = "URL",
            converter = Master.class,
            description = "Probes and interpolates on a Spark cluster, such as local[2] or spark://host:7077.")
    private @Nullable String cluster;

    @CommandLine.Mixin
    private StoreOptions store = new StoreOptions();

    // The launcher has already passed it to Java.
    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            converter = Size.class,
            description = "The most memory to use, such as 800m or 4g.")
    String memory = "";

    Deadline deadline(ProgressLine progress) {
        return new Deadline(timeout, start, threads, progress::cancel);
    }

    /** Without the store, it computes everything from scratch. */
    Engine engine(boolean usesStore, Consumer<Diagnostic> notices, Monitor monitor) {
        Checkpoints checkpoints = usesStore
                ? store.checkpoints(notice -> notices.accept(Diagnostic.notice(Codes.CHECKPOINT, notice)))
                : Checkpoints.NONE;
        Optional<RemoteCluster> remote = Optional.ofNullable(cluster)
                .or(Submission::master)
                .map(master -> new RemoteCluster(
                        new Connection.Request(
                                master,
                                notice -> notices.accept(Diagnostic.notice(Codes.CLUSTER, notice)),
                                monitor::checkCancelled),
                        threads));
        Solver solver = new Solver(
                method,
                selection.criteria(),
                threads,
                checkpoints,
                remote.map(Cluster.class::cast).orElse(new Workers(threads)));
        return new Engine(new Runner(new BasisCache(), solver, verifies, monitor), checkpoints, remote);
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
