package org.lda.dsl.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.export.SingularScript;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.run.Failures;
import org.lda.dsl.scoping.Models;
import org.lda.dsl.source.Diagnostic;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.source.Syntax;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compile", description = "Writes the systems of a file for another program.")
final class CompileCommand implements Callable<Integer> {
    enum Target {
        SINGULAR
    }

    private final PrintWriter out;
    private final PrintWriter err;

    @Parameters(paramLabel = "FILE", description = "The .lda file.")
    private Path path = Path.of("");

    @Option(names = "--to", required = true, paramLabel = "singular", description = "The program.")
    Target target = Target.SINGULAR;

    @Option(names = "-o", paramLabel = "PATH", description = "Where to write; standard output by default.")
    private @Nullable Path output;

    CompileCommand(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() {
        Input input = Input.read(path);
        input.diagnostics().forEach(diagnostic -> err.println(Input.format(path, diagnostic)));
        return input.runnable().map(this::compile).orElseGet(() -> ExitStatus.ofInput(input.diagnostics()));
    }

    private int compile(SourceFile file) {
        StringBuilder script = new StringBuilder(SingularScript.start());
        for (SystemDeclaration system : Models.statements(file.model(), SystemDeclaration.class)) {
            Optional<Diagnostic> failure = Failures.of(
                    file,
                    Syntax.range(system),
                    () -> script.append(SingularScript.of(
                            system.getName(), file.program().system(system).orElseThrow())));
            if (failure.isPresent()) {
                err.println(Input.format(path, failure.get()));
                return ExitStatus.ofFailure(failure.get());
            }
        }
        return Output.deliver(script.toString(), output, List.of(path), out, err);
    }
}
