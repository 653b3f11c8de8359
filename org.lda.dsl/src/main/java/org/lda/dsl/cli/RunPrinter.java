package org.lda.dsl.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Query;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.run.Deadline;
import org.lda.dsl.run.Input;
import org.lda.dsl.run.Outcome;
import org.lda.dsl.run.RunListener;
import org.lda.dsl.run.RunService;
import org.lda.dsl.run.report.Report;
import org.lda.dsl.text.Diagnostic;

/** Prints one run of {@code lda run}: its results, diagnostics and progress. It also saves the pictures. */
final class RunPrinter implements RunListener {
    /**
     * What the user has asked to see.
     *
     * @param pictures the folder for them, if they are wanted
     */
    record Options(
            Path path, Supplier<Report> reports, PrintWriter err, boolean withStatistics, Optional<Path> pictures) {}

    private final Options options;
    private final Input input;
    private final ProgressLine progress;
    private final Deadline deadline;
    private final Report report;
    private int savedPictures;

    RunPrinter(Options options, Input input, ProgressLine progress, Deadline deadline) {
        this.options = options;
        this.input = input;
        this.progress = progress;
        this.deadline = deadline;
        this.report = options.reports().get();
    }

    /** Runs the input, and returns the exit status. The listener is this printer, or passes its calls on to it. */
    int print(RunService service, RunListener listener) {
        RunService.Summary summary =
                progress.during(options.path().toString(), () -> service.run(input, deadline, listener));
        summary.usage()
                .filter(usage -> options.withStatistics())
                .ifPresent(usage -> options.err()
                        .println(String.format(
                                Locale.ROOT,
                                "lda: The cluster ran %d tasks for %.1f s in all, and had work for %.1f s.",
                                usage.tasks(),
                                usage.taskSeconds(),
                                usage.busySeconds())));
        return ExitStatus.ofRun(input, summary.failure());
    }

    /** Ends the output, which closes the JSON object. */
    void close() {
        report.finish();
    }

    @Override
    public void report(Diagnostic diagnostic) {
        progress.aside(() -> report.add(diagnostic));
    }

    @Override
    public void started(Statement statement, Query query) {
        progress.begin("line " + line(statement) + ", " + query.name());
        progress.advanced("computing", 0);
    }

    @Override
    public void answered(Statement statement, Outcome outcome) {
        progress.advanced("printing", 0);
        Consumer<Deadline> writing = deadline.await(() -> report.prepare(result(statement, outcome)));
        progress.end();
        writing.accept(deadline);
        savePictures(statement, outcome);
    }

    /** For a result that the last run of a watch has printed already. */
    void unchanged(Statement statement, Outcome outcome) {
        progress.end();
        deadline.await(() -> report.prepareUnchanged(result(statement, outcome)))
                .accept(deadline);
        savePictures(statement, outcome);
    }

    private Report.Result result(Statement statement, Outcome outcome) {
        return new Report.Result(
                () -> Syntax.text(statement),
                line(statement),
                outcome,
                options.withStatistics() ? Optional.of(progress.phases::take) : Optional.empty());
    }

    private void savePictures(Statement statement, Outcome outcome) {
        String label = input.part().label((Command) statement);
        options.pictures()
                .map(PictureFolder::new)
                .ifPresent(folder -> savedPictures +=
                        deadline.await(() -> folder.save(label, outcome)).size());
    }

    @Override
    public void failed(Statement statement, Diagnostic error) {
        progress.end();
        // The phases of this command must not be counted for the next.
        progress.phases.take();
        report.add(error);
    }

    @Override
    public boolean goesOn() {
        return !report.isSpoilt();
    }

    @Override
    public boolean finish() {
        progress.end();
        if (input.part().commands().isEmpty() && !input.hasErrors()) {
            options.err()
                    .println(options.path() + ": There is nothing to run: add a command, such as 'masters of S;'.");
        }
        options.pictures()
                .filter(folder -> savedPictures > 0 || !input.hasErrors())
                .ifPresent(folder -> options.err()
                        .println("lda: " + Display.count(savedPictures, "picture") + " saved in " + folder + "."));
        return true;
    }

    private int line(Statement statement) {
        return input.part().file().lines().lineOf(Syntax.range(statement).start());
    }
}
