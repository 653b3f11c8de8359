package org.lda.dsl.ide.worker;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.lda.dsl.answers.Query;
import org.lda.dsl.cluster.Connection;
import org.lda.dsl.cluster.RemoteCluster;
import org.lda.dsl.export.Script;
import org.lda.dsl.export.Target;
import org.lda.dsl.ide.results.Pages;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.worker.Protocol.Event;
import org.lda.dsl.ide.worker.Protocol.Kind;
import org.lda.dsl.ide.worker.Protocol.Request;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.run.BasisCache;
import org.lda.dsl.run.Failures;
import org.lda.dsl.run.Outcome;
import org.lda.dsl.run.Phases;
import org.lda.dsl.run.Reports;
import org.lda.dsl.run.Runner;
import org.lda.dsl.run.StoreDefaults;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Range;
import org.lda.engine.checkpoint.Checkpoints;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.involutive.Statistics;
import org.lda.engine.parallel.Cluster;
import org.lda.engine.solving.Solver;

/** The process that computes for the editor. It ends when its input does, so it cannot outlive the editor. */
public final class WorkerMain implements Monitor {
    /** The properties that hold its settings. */
    static final String CLUSTER = "lda.cluster";

    static final String STORE = "lda.store";
    private static final long PROGRESS_NANOSECONDS = 200_000_000;

    private final PrintStream events;
    private final BlockingQueue<String> requests = new LinkedBlockingQueue<>();
    private final Checkpoints checkpoints;
    private final Optional<RemoteCluster> cluster;
    private final Runner runner;
    private final Phases phases = new Phases();
    private final LargeTables tables = new LargeTables();
    private final ExecutorService pager = Executors.newSingleThreadExecutor();
    private volatile boolean isCancelled;
    private volatile String phase = "";
    private int position;
    private String label = "";
    private long lastProgress = System.nanoTime();

    private WorkerMain(PrintStream events) {
        this.events = events;
        Solver standard = Solver.standard();
        Checkpoints probes = Checkpoints.in(
                StoreDefaults.folder(),
                Duration.ofSeconds(StoreDefaults.CHECKPOINT_SECONDS),
                notice -> report(notice, true));
        checkpoints = Boolean.getBoolean(STORE) && StoreDefaults.keepsResults()
                ? probes.keepingResults((long) StoreDefaults.LIMIT_MEGABYTES << 20)
                : probes;
        cluster = Optional.of(System.getProperty(CLUSTER, ""))
                .filter(master -> !master.isEmpty())
                .map(master -> new RemoteCluster(
                        new Connection.Request(master, notice -> report(notice, true), this::checkCancelled),
                        standard.threads()));
        this.runner = new Runner(
                new BasisCache(),
                new Solver(
                        standard.method(),
                        standard.criteria(),
                        standard.threads(),
                        checkpoints,
                        cluster.map(Cluster.class::cast).orElse(standard.cluster())),
                false,
                this);
    }

    public static void main(String[] arguments) throws InterruptedException {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) ->
                Runtime.getRuntime().halt(failure instanceof OutOfMemoryError ? Worker.OUT_OF_MEMORY : 1));
        WorkerMain worker = new WorkerMain(new PrintStream(System.out, true, StandardCharsets.UTF_8));
        new Thread(worker::listen, "requests").start();
        // Loads the language while the user is still typing.
        SourceFile.of("ring R { indices n; functions f; } system S in R { f(n+1) = f(n)/n; } basis of S;");
        while (true) {
            worker.serve(Protocol.GSON.fromJson(worker.requests.take(), Request.class));
        }
    }

    @Override
    public void progress(Statistics soFar) {
        report(Reports.progress(soFar), soFar.pending() == 0);
    }

    @Override
    public void advanced(String current, double fraction) {
        phases.advance(current, fraction);
        // A phase may report nothing after its start.
        report(phases.describe(), !current.equals(phase));
        phase = current;
    }

    @Override
    public boolean isCancelled() {
        return isCancelled;
    }

    private synchronized void report(String state, boolean isUrgent) {
        if (isUrgent || System.nanoTime() - lastProgress > PROGRESS_NANOSECONDS) {
            lastProgress = System.nanoTime();
            send(new Event(Kind.PROGRESS, position, label + ": " + state, null));
        }
    }

    private void listen() {
        try (BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
            for (String line = input.readLine(); line != null; line = input.readLine()) {
                accept(line);
            }
        } catch (IOException editorIsGone) {
            Runtime.getRuntime().halt(1);
        }
        Runtime.getRuntime().halt(0);
    }

    private void accept(String line) {
        if (line.startsWith(Protocol.PAGE)) {
            Pages.Request request = Protocol.GSON.fromJson(line.substring(Protocol.PAGE.length()), Pages.Request.class);
            pager.execute(() -> events.println(Protocol.PAGE + Protocol.GSON.toJson(page(request))));
            return;
        }
        isCancelled = line.equals(Protocol.CANCEL);
        if (!isCancelled) {
            requests.add(line);
        }
    }

    private Protocol.Page page(Pages.Request request) {
        try {
            return tables.read(request)
                    .map(entries -> new Protocol.Page(entries, ""))
                    .orElse(new Protocol.Page(List.of(), LargeTables.GONE));
        } catch (RuntimeException defect) {
            return new Protocol.Page(List.of(), Failures.internal(defect));
        }
    }

    private void serve(Request request) {
        SourceFile file = SourceFile.of(request.sources());
        if (request.target() != null) {
            export(file, request.target());
        }
        for (int next : request.statements()) {
            position = next;
            if (!isCancelled) {
                answer(file, file.model().getStatements().get(next));
            }
        }
        send(new Event(Kind.DONE, position, "", null));
        // An open editor must not hold the cores of a shared cluster.
        cluster.ifPresent(RemoteCluster::close);
    }

    private void answer(SourceFile file, Statement statement) {
        Failures.of(file, Syntax.range(statement), () -> {
                    Result result = tables.find(file.program().query(statement).orElseThrow())
                            .orElseGet(() -> tables.add(run(file, statement)));
                    send(new Event(Kind.RESULT, position, "", result));
                    checkpoints.discard();
                })
                .filter(failure -> !isCancelled)
                .ifPresent(failure -> send(new Event(Kind.FAILURE, position, failure.message(), null)));
    }

    private void export(SourceFile file, Target target) {
        AtomicReference<Range> place = new AtomicReference<>(new Range(0, 0));
        try (Script script = new Script()) {
            file.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .findFirst()
                    .or(() -> Failures.of(file, place::get, () -> {
                        target.write(
                                file,
                                command -> run(file, command),
                                statement -> place.set(Syntax.range(statement)),
                                script);
                        send(new Event(Kind.SCRIPT, position, String.join("", script.pieces()), null));
                        checkpoints.discard();
                    }))
                    .ifPresent(failure -> send(new Event(
                            Kind.FAILURE, position, "Line " + failure.line() + ": " + failure.message(), null)));
        }
    }

    private Outcome run(SourceFile file, Statement statement) {
        Query query = file.program().query(statement).orElseThrow();
        label = "line " + Syntax.line(statement) + ", " + query.name();
        send(new Event(Kind.PROGRESS, position, label, null));
        // Or a phase of the same name as the last command's would go on from its time.
        phases.take();
        phase = "";
        return runner.run(query);
    }

    private void send(Event event) {
        events.println(Protocol.GSON.toJson(event));
    }
}
