package org.lda.dsl.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.export.Export;
import org.lda.dsl.export.Target;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.run.Deadline;
import org.lda.dsl.run.Input;
import org.lda.dsl.run.RunService;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Lines;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "compile",
        description = "Writes the systems of a file and their results for another program.")
final class CompileCommand implements Callable<Integer> {
    private final PrintWriter out;
    private final PrintWriter err;

    @Parameters(paramLabel = "FILE", description = "The .lda file.")
    private Path path = Path.of("");

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FORMAT",
            description = "latex, maple, mathematica, singular, form or sympy.")
    private Target target = Target.SINGULAR;

    @Option(names = "-o", paramLabel = "PATH", description = "Where to write; standard output by default.")
    private @Nullable Path output;

    @CommandLine.Mixin
    private EngineOptions options = new EngineOptions();

    CompileCommand(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() {
        ProgressLine progress = new ProgressLine(err);
        Deadline deadline = options.deadline(progress);
        Input input = Input.read(path, deadline);
        Client client = new Client(input, progress, deadline);
        if (new Output(output, out, err).wouldOverwrite(client.inputs)) {
            input.diagnostics().forEach(client::report);
            return ExitStatus.first(ExitStatus.ofInput(input.diagnostics()), ExitStatus.USAGE);
        }
        RunService service = new RunService(options.settings(0), progress);
        Optional<Diagnostic> failure =
                progress.during(path.toString(), () -> Export.run(service, input, target, deadline, client));
        return ExitStatus.first(ExitStatus.ofRun(input, failure), client.status);
    }

    private final class Client implements Export.Client {
        private final ProgressLine progress;
        private final Deadline deadline;
        private final Lines lines;
        private final List<Path> inputs;
        private int status = ExitStatus.DONE;

        Client(Input input, ProgressLine progress, Deadline deadline) {
            this.progress = progress;
            this.deadline = deadline;
            lines = input.part().file().lines();
            inputs = Stream.concat(Stream.of(path), input.part().file().files().paths().stream())
                    .toList();
        }

        @Override
        public void report(Diagnostic diagnostic) {
            progress.aside(() -> err.println(Input.format(path, diagnostic)));
        }

        @Override
        public void workingOn(Statement statement) {
            progress.relabel("line " + lines.lineOf(Syntax.range(statement).start()));
        }

        @Override
        public boolean deliver(List<String> pieces, boolean isComplete) {
            progress.end();
            Path file = output == null || isComplete ? output : Export.placeOfIncomplete(output);
            Output destination = new Output(file, out, err);
            status = destination.wouldOverwrite(inputs)
                    ? ExitStatus.USAGE
                    : destination.deliver(writer -> deadline.forEach(pieces, piece -> piece, writer));
            if (!isComplete && status == ExitStatus.DONE) {
                report(Diagnostic.notice(RunService.NOT_RUN, Export.incompleteNotice(output, file)));
            }
            return status == ExitStatus.DONE;
        }
    }
}
