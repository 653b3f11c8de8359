package org.lda.dsl.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.export.Script;
import org.lda.dsl.export.Target;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.run.Failures;
import org.lda.dsl.run.Outcome;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Range;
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
        input.diagnostics().forEach(this::report);
        return input.runnable()
                .map(file -> compile(file, progress, deadline))
                .orElseGet(() -> ExitStatus.ofInput(input.diagnostics()));
    }

    private int compile(SourceFile file, ProgressLine progress, Deadline deadline) {
        Output destination = new Output(output, out, err);
        if (destination.wouldOverwrite(
                Stream.concat(Stream.of(path), file.files().paths().stream()).toList())) {
            return ExitStatus.USAGE;
        }
        try (Engine engine = options.engine(true, this::report, progress)) {
            return write(file, engine, destination, progress, deadline);
        }
    }

    private int write(SourceFile file, Engine engine, Output destination, ProgressLine progress, Deadline deadline) {

        AtomicReference<Range> place = new AtomicReference<>(new Range(0, 0));
        Function<Command, Outcome> outcomes = command -> {
            Outcome outcome = engine.runner().run(file.program().query(command).orElseThrow());
            outcome.warnings(file, Syntax.range(command)).forEach(this::report);
            return outcome;
        };
        Consumer<Statement> listener = statement -> {
            Range range = Syntax.range(statement);
            place.set(range);
            progress.relabel("line " + file.lines().lineOf(range.start()));
        };
        AtomicInteger status = new AtomicInteger();
        Optional<Diagnostic> failure = engine.connect(file, progress, deadline)
                .or(() -> Failures.of(file, place::get, () -> {
                    try (Script script = new Script()) {
                        List<String> pieces = progress.during(
                                path.toString(),
                                () -> deadline.await(() -> {
                                    target.write(file, outcomes, listener, script);
                                    return script.pieces();
                                }));
                        status.set(destination.deliver(writer -> deadline.forEach(pieces, piece -> piece, writer)));
                    }
                }));
        if (failure.isPresent()) {
            progress.cancel();
            report(failure.get());
            return ExitStatus.ofFailure(failure.get());
        }
        if (status.get() == ExitStatus.DONE) {
            engine.checkpoints().discard();
        }
        return status.get();
    }

    private void report(Diagnostic diagnostic) {
        err.println(Input.format(path, diagnostic));
    }
}
