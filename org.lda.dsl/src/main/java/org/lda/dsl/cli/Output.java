package org.lda.dsl.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.source.AtomicFile;

/** Where a command's text goes: to standard output, or to the file of {@code -o}. */
final class Output {
    private Output() {}

    /** Returns the exit status. */
    static int deliver(String text, @Nullable Path target, List<Path> inputs, PrintWriter out, PrintWriter err) {
        if (target == null) {
            out.print(text);
            return ExitStatus.DONE;
        }
        try {
            for (Path input : inputs) {
                if (Files.exists(target) && Files.isSameFile(target, input)) {
                    err.println("lda: error: The output would overwrite the input.");
                    return ExitStatus.USAGE;
                }
            }
            AtomicFile.write(target, text);
            return ExitStatus.DONE;
        } catch (IOException failure) {
            err.println("lda: error: Cannot write " + target + ": " + Input.cause(failure) + ".");
            return ExitStatus.USAGE;
        }
    }
}
