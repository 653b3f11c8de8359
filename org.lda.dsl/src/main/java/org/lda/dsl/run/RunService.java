package org.lda.dsl.run;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lda.dsl.answers.Query;
import org.lda.dsl.cluster.Connection;
import org.lda.dsl.cluster.RemoteCluster;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Range;
import org.lda.engine.checkpoint.Checkpoints;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.parallel.Cluster;
import org.lda.engine.parallel.Workers;
import org.lda.engine.solving.Solver;

/**
 * The one way to run a file. The command line, the exports, the Java API and the worker behind both editors differ only
 * in their {@link RunListener}. A service keeps its bases from one run to the next, and does one run at a time.
 *
 * <p>A failure ends only its own command. The run ends early at its deadline, when the monitor cancels it, or when the
 * listener asks for that.
 */
public final class RunService {
    /**
     * How a run has ended.
     *
     * @param failure the first error that arose while it ran; the input has those that were found before
     * @param usage what the cluster did, if the run has connected to one at its start and has had no failure
     */
    public record Summary(Optional<Diagnostic> failure, Optional<Connection.Usage> usage) {}

    /** The code of the warning at a command that is held back by an error elsewhere. */
    public static final String NOT_RUN = "not-run";

    private final RunSettings settings;
    private final Monitor monitor;
    private final Checkpoints checkpoints;
    private final Optional<RemoteCluster> cluster;
    private final Runner runner;
    private volatile Consumer<Diagnostic> notices = notice -> {};
    private boolean mustConnect;

    /** The monitor hears of the progress of every run, and can cancel it. */
    public RunService(RunSettings settings, Monitor monitor) {
        this.settings = settings;
        this.monitor = monitor;
        // A time that is measured from scratch must owe nothing to an earlier run.
        checkpoints = settings.store()
                .filter(store -> settings.repeat() == 0)
                .map(this::open)
                .orElse(Checkpoints.NONE);
        cluster = settings.cluster()
                .map(spark -> new RemoteCluster(
                        new Connection.Request(spark.master(), noticesOf(Codes.CLUSTER), monitor::checkCancelled),
                        settings.threads()));
        mustConnect =
                settings.cluster().filter(RunSettings.Spark::connectsFirst).isPresent();
        Solver solver = new Solver(
                settings.method(),
                settings.criteria(),
                settings.threads(),
                checkpoints,
                cluster.map(Cluster.class::cast).orElse(new Workers(settings.threads())));
        runner = new Runner(new BasisCache(), solver, settings.verifies(), monitor);
    }

    private Checkpoints open(RunSettings.Store store) {
        Checkpoints probes = Checkpoints.in(
                store.folder(), Duration.ofSeconds(store.checkpointSeconds()), noticesOf(Codes.CHECKPOINT));
        // A stored result would escape the verification.
        return store.megabytes() == 0 || settings.verifies()
                ? probes
                : probes.keepingResults((long) store.megabytes() << 20);
    }

    private Consumer<String> noticesOf(String code) {
        return notice -> notices.accept(Diagnostic.notice(code, notice));
    }

    /** Runs all commands of the input. */
    public Summary run(Input input, Deadline deadline, RunListener listener) {
        return run(input, input.part().commands(), deadline, listener);
    }

    /** Reports the input's diagnostics, and then answers those of the statements that no error holds back. */
    public Summary run(Input input, List<? extends Statement> statements, Deadline deadline, RunListener listener) {
        input.diagnostics().forEach(listener::report);
        notices = listener::report;
        runner.forgetFailures();
        try {
            return new Run(input, deadline, listener).through(statements);
        } finally {
            // An editor or a watch that waits must not hold the cores of a shared cluster.
            cluster.ifPresent(RemoteCluster::close);
            notices = notice -> {};
        }
    }

    private final class Run {
        private final Input input;
        private final SourceFile file;
        private final Deadline deadline;
        private final RunListener listener;
        private Optional<Diagnostic> firstFailure = Optional.empty();

        Run(Input input, Deadline deadline, RunListener listener) {
            this.input = input;
            this.file = input.part().file();
            this.deadline = deadline;
            this.listener = listener;
        }

        Summary through(List<? extends Statement> statements) {
            boolean connects = mustConnect
                    && (!input.hasErrors()
                            || statements.stream()
                                    .anyMatch(statement ->
                                            input.part().obstacle(statement).isEmpty()));
            if (connects && !connect()) {
                return new Summary(firstFailure, Optional.empty());
            }
            for (Statement statement : statements) {
                input.part()
                        .obstacle(statement)
                        .ifPresentOrElse(error -> holdBack(statement, error), () -> answer(statement));
                if (deadline.hasPassed() || monitor.isCancelled() || !listener.goesOn()) {
                    return new Summary(firstFailure, Optional.empty());
                }
            }
            // A run with any error will be repeated, and should then find its probes.
            if (listener.finish() && firstFailure.isEmpty() && !input.hasErrors()) {
                checkpoints.discard();
            }
            return new Summary(
                    firstFailure,
                    cluster.filter(remote -> connects && firstFailure.isEmpty())
                            .map(remote -> remote.connect().usage()));
        }

        private boolean connect() {
            Optional<Diagnostic> failure = Failures.of(file, new Range(0, 0), () -> {
                monitor.advanced("connecting", 0);
                deadline.await(cluster.orElseThrow()::connect);
            });
            mustConnect = failure.isPresent();
            firstFailure = failure.filter(error -> !isCancelled())
                    .map(error -> Diagnostic.withoutPlace(error.code(), error.message()));
            firstFailure.ifPresent(listener::report);
            return failure.isEmpty();
        }

        private void holdBack(Statement statement, Diagnostic error) {
            Range range = Syntax.range(statement);
            if (!range.covers(error.range())) {
                listener.report(file.lines()
                        .diagnostic(
                                false,
                                NOT_RUN,
                                "This command was not run, because of the error on line " + error.line() + ".",
                                range));
            }
        }

        private void answer(Statement statement) {
            Range range = Syntax.range(statement);
            Optional<Diagnostic> failure = Failures.of(file, range, () -> {
                Query query = file.program().query(statement).orElseThrow();
                listener.started(statement, query);
                Outcome outcome = listener.known(query).orElseGet(() -> deadline.await(() -> compute(query)));
                listener.answered(statement, outcome);
                outcome.warnings(file, range).forEach(listener::report);
            });
            if (failure.isPresent() && !isCancelled()) {
                firstFailure = firstFailure.or(() -> failure);
                listener.failed(statement, failure.get());
            }
        }

        private Outcome compute(Query query) {
            return settings.repeat() > 0 ? runner.repeat(query, settings.repeat()) : runner.run(query);
        }

        /** The deadline also cancels the work, but that is a failure, which the user must hear of. */
        private boolean isCancelled() {
            return monitor.isCancelled() && !deadline.hasPassed();
        }
    }
}
