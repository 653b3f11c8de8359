package org.lda.dsl.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Query;
import org.lda.dsl.lda.Command;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.run.Failures;
import org.lda.dsl.run.Outcome;
import org.lda.dsl.run.Runner;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Diagnostic;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "run", description = "Runs the commands of a file.")
final class RunCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON
    }

    private final PrintWriter out;
    private final PrintWriter err;

    @Parameters(paramLabel = "FILE", description = "The .lda file.")
    private Path path = Path.of("");

    @Option(names = "--format", paramLabel = "text|json", description = "The form of the output; text by default.")
    private Format format = Format.TEXT;

    @Option(
            names = "--repeat",
            paramLabel = "N",
            converter = EngineOptions.Positive.class,
            description = "Computes each command N times from scratch, and reports the median time.")
    private int repeat;

    @Option(names = "--statistics", description = "Reports the reductions and criteria hits of each completion.")
    private boolean withStatistics;

    @Option(
            names = "--svg",
            paramLabel = "FOLDER",
            description = "Also saves the pictures of the results there, such as diagrams and stencils.")
    private @Nullable Path pictures;

    @CommandLine.Mixin
    private EngineOptions options = new EngineOptions();

    RunCommand(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() {
        Report report = format == Format.JSON ? new JsonReport(out) : new TextReport(path, out, err);
        ProgressLine progress = new ProgressLine(err);
        Deadline deadline = options.deadline(progress);
        progress.advanced("reading", 0);
        Input input = progress.during(path.toString(), () -> Input.read(path, deadline));
        input.diagnostics().forEach(report::add);
        int status = input.runnable()
                .map(file -> run(file, report, progress, deadline))
                .orElseGet(() -> ExitStatus.ofInput(input.diagnostics()));
        report.finish();
        return status;
    }

    private int run(SourceFile file, Report report, ProgressLine progress, Deadline deadline) {
        try (Engine engine = options.engine(repeat == 0, report::add, progress)) {
            Optional<Diagnostic> failure = engine.connect(file, progress, deadline)
                    .or(() -> runCommands(file, engine.runner(), report, progress, deadline));
            if (failure.isPresent()) {
                progress.cancel();
                report.add(failure.get());
                return ExitStatus.ofFailure(failure.get());
            }
            engine.usage().filter(usage -> withStatistics).ifPresent(usage -> err.println("lda: " + usage));
            engine.checkpoints().discard();
            return ExitStatus.DONE;
        }
    }

    /** Returns what stopped them, if anything did. */
    private Optional<Diagnostic> runCommands(
            SourceFile file, Runner runner, Report report, ProgressLine progress, Deadline deadline) {

        List<Command> commands = Models.statements(file.model(), Command.class);
        if (commands.isEmpty()) {
            err.println(path + ": There is nothing to run: add a command, such as 'masters of S;'.");
        }
        List<String> saved = new ArrayList<>();
        for (Command command : commands) {
            int line = file.lines().lineOf(Syntax.range(command).start());
            Optional<Diagnostic> failure = Failures.of(file, Syntax.range(command), () -> {
                Query query = file.program().query(command).orElseThrow();
                String label = "line " + line + ", " + query.name();
                Outcome outcome = progress.during(
                        label,
                        () -> deadline.await(() -> {
                            progress.advanced("computing", 0);
                            return repeat > 0 ? runner.repeat(query, repeat) : runner.run(query);
                        }));
                progress.during(
                                label,
                                () -> deadline.await(() -> {
                                    progress.advanced("printing", 0);
                                    return report.prepare(new Report.Result(
                                            () -> Syntax.text(command),
                                            line,
                                            outcome,
                                            withStatistics ? Optional.of(progress.phases::take) : Optional.empty()));
                                }))
                        .accept(deadline);
                outcome.warnings(file, Syntax.range(command)).forEach(report::add);
                Optional.ofNullable(pictures)
                        .map(PictureFolder::new)
                        .ifPresent(folder -> saved.addAll(
                                deadline.await(() -> folder.save(commands.indexOf(command) + 1, outcome))));
            });
            if (failure.isPresent()) {
                return failure;
            }
        }
        if (pictures != null) {
            err.println("lda: " + Display.count(saved.size(), "picture") + " saved in " + pictures + ".");
        }
        return Optional.empty();
    }
}
