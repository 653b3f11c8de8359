package org.lda.dsl.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.run.Deadline;
import org.lda.dsl.run.Input;
import org.lda.dsl.run.RunService;
import org.lda.dsl.run.report.JsonReport;
import org.lda.dsl.run.report.Report;
import org.lda.dsl.run.report.TextReport;
import org.lda.dsl.text.Codes;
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

    @Option(names = "--watch", description = "Stays up, and after each save runs the commands that have changed.")
    private boolean watches;

    @CommandLine.Mixin
    private EngineOptions options = new EngineOptions();

    RunCommand(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() {
        RunPrinter.Options printing =
                new RunPrinter.Options(path, this::newReport, err, withStatistics, Optional.ofNullable(pictures));
        // A file that cannot be opened at the start is most likely misspelt, and gets the error of a plain run.
        return watches && Files.isReadable(path) ? watch(printing) : runOnce(printing);
    }

    private Report newReport() {
        return format == Format.JSON ? new JsonReport(out) : new TextReport(path, out, err);
    }

    private int runOnce(RunPrinter.Options printing) {
        ProgressLine progress = new ProgressLine(err);
        Deadline deadline = options.deadline(progress);
        progress.advanced("reading", 0);
        Input input = progress.during(path.toString(), () -> Input.read(path, deadline));
        RunPrinter printer = new RunPrinter(printing, input, progress, deadline);
        int status = printer.print(new RunService(options.settings(repeat), progress), printer);
        printer.close();
        return status;
    }

    private int watch(RunPrinter.Options printing) {
        if (Files.isRegularFile(path)) {
            return new Watch(printing, options, options.settings(repeat)).run(out::checkError);
        }
        Report report = newReport();
        report.add(Diagnostic.withoutPlace(Codes.USAGE, "--watch needs a plain file, and " + path + " is none."));
        report.finish();
        return ExitStatus.USAGE;
    }
}
