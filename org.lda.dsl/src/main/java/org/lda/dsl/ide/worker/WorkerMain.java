package org.lda.dsl.ide.worker;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import org.lda.dsl.answers.Query;
import org.lda.dsl.export.Export;
import org.lda.dsl.ide.results.Pages;
import org.lda.dsl.ide.worker.Protocol.Event;
import org.lda.dsl.ide.worker.Protocol.Kind;
import org.lda.dsl.ide.worker.Protocol.Request;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.run.Deadline;
import org.lda.dsl.run.Failures;
import org.lda.dsl.run.Input;
import org.lda.dsl.run.Outcome;
import org.lda.dsl.run.Phases;
import org.lda.dsl.run.Reports;
import org.lda.dsl.run.RunListener;
import org.lda.dsl.run.RunService;
import org.lda.dsl.run.RunSettings;
import org.lda.dsl.run.StoreDefaults;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Diagnostic;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.involutive.Statistics;

/** The process that computes for the editor. It ends when its input does, so it cannot outlive the editor. */
public final class WorkerMain implements Monitor {
    /** The properties that hold its settings. */
    static final String CLUSTER = "lda.cluster";

    static final String STORE = "lda.store";
    private static final long PROGRESS_NANOSECONDS = 200_000_000;

    private final PrintStream events;
    private final BlockingQueue<String> requests = new LinkedBlockingQueue<>();
    private final RunService service;
    /** The editor keeps the time, and ends this process if the work does not stop when it is asked to. */
    private final Deadline deadline;

    private final Phases phases = new Phases();
    private final LargeTables tables = new LargeTables();
    private final ExecutorService pager = Executors.newSingleThreadExecutor();
    private volatile boolean isCancelled;
    private volatile String phase = "";
    private volatile int position;
    private volatile String label = "";
    private long lastProgress = System.nanoTime();

    private WorkerMain(PrintStream events) {
        this.events = events;
        RunSettings settings = RunSettings.standard(
                Optional.of(RunSettings.Store.in(
                        StoreDefaults.folder(), Boolean.getBoolean(STORE) && StoreDefaults.keepsResults())),
                Optional.of(System.getProperty(CLUSTER, ""))
                        .filter(master -> !master.isEmpty())
                        .map(master -> new RunSettings.Spark(master, false)));
        service = new RunService(settings, this);
        deadline = Deadline.none(settings.threads(), () -> isCancelled = true);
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
        Input input = Input.of(SourceFile.of(request.sources()));
        if (request.target() != null) {
            ScriptSender sender = new ScriptSender();
            Export.run(service, input, request.target(), deadline, sender);
            sender.explainMissingScript();
        } else {
            List<Statement> all = input.part().file().model().getStatements();
            service.run(input, request.statements().stream().map(all::get).toList(), deadline, new ResultSender(all));
        }
        send(new Event(Kind.DONE, position, "", null));
    }

    private void announce(String work) {
        label = work;
        send(new Event(Kind.PROGRESS, position, label, null));
        // Otherwise a phase of the same name as the last command's would go on from that one's time.
        phases.take();
        phase = "";
    }

    /** The editor finds the diagnostics of the text itself, so only those about the store and the cluster are sent. */
    private void notice(Diagnostic diagnostic) {
        if (diagnostic.line() == 0) {
            report(diagnostic.message(), true);
        }
    }

    private final class ResultSender implements RunListener {
        private final List<Statement> statements;

        ResultSender(List<Statement> statements) {
            this.statements = statements;
        }

        @Override
        public void report(Diagnostic diagnostic) {
            notice(diagnostic);
        }

        @Override
        public void started(Statement statement, Query query) {
            position = statements.indexOf(statement);
            announce("line " + Syntax.line(statement) + ", " + query.name());
        }

        @Override
        public Optional<Outcome> known(Query query) {
            return tables.outcome(query);
        }

        @Override
        public void answered(Statement statement, Outcome outcome) {
            send(new Event(Kind.RESULT, position, "", tables.result(outcome)));
        }

        @Override
        public void failed(Statement statement, Diagnostic error) {
            send(new Event(Kind.FAILURE, position, error.message(), null));
        }
    }

    private final class ScriptSender implements Export.Client {
        private final List<Diagnostic> errors = new ArrayList<>();
        private boolean isSent;

        @Override
        public void report(Diagnostic diagnostic) {
            notice(diagnostic);
            if (diagnostic.isError()) {
                errors.add(diagnostic);
            }
        }

        @Override
        public void workingOn(Statement statement) {
            announce("line " + Syntax.line(statement));
        }

        @Override
        public boolean deliver(List<String> pieces, boolean isComplete) {
            send(new Event(isComplete ? Kind.SCRIPT : Kind.INCOMPLETE_SCRIPT, position, String.join("", pieces), null));
            isSent = true;
            return true;
        }

        void explainMissingScript() {
            if (!isSent && !errors.isEmpty()) {
                Diagnostic first = errors.get(0);
                send(new Event(Kind.FAILURE, position, "Line " + first.line() + ": " + first.message(), null));
            }
        }
    }

    private void send(Event event) {
        events.println(Protocol.GSON.toJson(event));
    }
}
