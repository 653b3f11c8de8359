package org.lda.dsl.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.lda.dsl.run.Input;
import org.lda.dsl.text.Diagnostic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Prints the errors and warnings of files, without running them.")
final class CheckCommand implements Callable<Integer> {
    private final PrintWriter out;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The .lda files.")
    private List<Path> paths = new ArrayList<>();

    CheckCommand(PrintWriter out) {
        this.out = out;
    }

    @Override
    public Integer call() {
        int status = ExitStatus.DONE;
        for (Path path : paths) {
            List<Diagnostic> diagnostics = Input.check(path);
            diagnostics.forEach(diagnostic -> out.println(Input.format(path, diagnostic)));
            status = Math.max(status, ExitStatus.ofInput(diagnostics));
        }
        return status;
    }
}
