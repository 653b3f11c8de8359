package org.lda.dsl.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.run.Deadline;
import org.lda.dsl.run.Input;
import org.lda.dsl.run.Outcome;
import org.lda.dsl.run.RunListener;
import org.lda.dsl.run.RunService;
import org.lda.dsl.run.RunSettings;
import org.lda.dsl.run.report.JsonReport;
import org.lda.dsl.run.report.Report;
import org.lda.dsl.run.report.TextReport;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Lines;
import org.lda.engine.Arguments;
import org.lda.engine.involutive.Monitor;

/**
 * A finished run of {@code .lda} text, with the results and problems that {@code lda run} would print.
 *
 * <pre>{@code
 * LdaRun run = LdaRun.of("ring R { indices n; functions f; } system S in R { f(n+1) = 2*f(n); } masters of S;");
 * run.problems().forEach(System.err::println);
 * run.results().forEach(result -> System.out.println(result.text()));
 * }</pre>
 *
 * <p>An error in the text is a {@link Problem}, never an exception, and the commands that do not depend on it still have
 * their results. A run prints nothing, and writes to the disk only if it is given a store. Several threads may each do a
 * run at the same time. No argument may be null.
 *
 * <p>If the monitor cancels a run, or its thread is interrupted, it throws
 * {@link java.util.concurrent.CancellationException}. An exception that the monitor throws ends the run too, and is
 * passed on.
 */
public final class LdaRun {
    private static final Pattern FILE_NAME = Pattern.compile("[^;{}\\n]+\\.lda");

    private final List<Result> results;
    private final List<Problem> problems;

    private LdaRun(List<Result> results, List<Problem> problems) {
        this.results = List.copyOf(results);
        this.problems = List.copyOf(problems);
    }

    /** Runs a text. It has no folder, so it cannot name a list of integrals. */
    public static LdaRun of(String text) {
        return of(text, Monitor.NONE);
    }

    /** Runs a text, and tells the monitor of its progress. */
    public static LdaRun of(String text, Monitor monitor) {
        return run(reader(text), monitor, Optional.empty());
    }

    /** Runs a text with a store: a folder that keeps results and checkpoints for later runs, and is made if needed. */
    public static LdaRun of(String text, Monitor monitor, Path store) {
        return run(reader(text), monitor, store(store));
    }

    /**
     * Runs a file. The files that it names are found from its folder.
     *
     * @throws IOException if the file cannot be opened
     */
    public static LdaRun of(Path file) throws IOException {
        return of(file, Monitor.NONE);
    }

    /** Runs a file, and tells the monitor of its progress. */
    public static LdaRun of(Path file, Monitor monitor) throws IOException {
        return run(file, monitor, Optional.empty());
    }

    /** Runs a file with a store, as {@link #of(String, Monitor, Path)} does a text. */
    public static LdaRun of(Path file, Monitor monitor, Path store) throws IOException {
        return run(file, monitor, store(store));
    }

    /** One for each command that has succeeded, in the order of the text. */
    public List<Result> results() {
        return results;
    }

    /** The errors and warnings: first those that reading has found, and then those of the commands. */
    public List<Problem> problems() {
        return problems;
    }

    /** Whether any problem is an error. If none is, every command has its result. */
    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }

    private static Function<Deadline, Input> reader(String text) {
        if (FILE_NAME.matcher(Arguments.present(text, "The text")).matches()
                && !text.strip().startsWith("//")) {
            throw new IllegalArgumentException(
                    "'" + text + "' is the name of a file, not its text. To run the file, pass a Path.");
        }
        return deadline -> deadline.await(() -> Input.of(SourceFile.of(text)));
    }

    private static Optional<RunSettings.Store> store(Path folder) {
        if (Files.exists(Arguments.present(folder, "The store")) && !Files.isDirectory(folder)) {
            throw new IllegalArgumentException("The store must be a folder, and " + folder + " is a file.");
        }
        return Optional.of(RunSettings.Store.in(folder, true));
    }

    private static LdaRun run(Path file, Monitor monitor, Optional<RunSettings.Store> store) throws IOException {
        Arguments.present(file, "The file");
        LdaRun run = run(deadline -> Input.read(file, deadline), monitor, store);
        for (Problem problem : run.problems) {
            if (problem.line() == 0 && problem.code().equals(Codes.USAGE)) {
                throw new IOException(problem.message());
            }
        }
        return run;
    }

    private static LdaRun run(Function<Deadline, Input> reader, Monitor monitor, Optional<RunSettings.Store> store) {
        CallersMonitor guarded = new CallersMonitor(Arguments.present(monitor, "The monitor"));
        RunSettings settings = RunSettings.standard(store, Optional.empty());
        Deadline deadline = Deadline.none(settings.threads(), guarded::cancel);
        Input input = reader.apply(deadline);
        Collector collector = new Collector(input.part().file().lines(), deadline);
        if (!guarded.isCancelled()) {
            new RunService(settings, guarded).run(input, deadline, collector);
        }
        guarded.throwIfStopped();
        return new LdaRun(collector.results, collector.problems);
    }

    private static final class Collector implements RunListener {
        private final List<Result> results = new ArrayList<>();
        private final List<Problem> problems = Collections.synchronizedList(new ArrayList<>());
        private final Lines lines;
        private final Deadline deadline;

        Collector(Lines lines, Deadline deadline) {
            this.lines = lines;
            this.deadline = deadline;
        }

        @Override
        public void report(Diagnostic diagnostic) {
            problems.add(new Problem(diagnostic));
        }

        @Override
        public void answered(Statement statement, Outcome outcome) {
            String name = Syntax.text(statement);
            int line = lines.lineOf(Syntax.range(statement).start());
            Report.Result result = new Report.Result(() -> name, line, outcome, Optional.empty());
            results.add(new Result(
                    name, line, outcome, TextReport.body(result, deadline), JsonReport.object(result, deadline)));
        }
    }
}
