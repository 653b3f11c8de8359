package org.lda.dsl.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.text.AtomicFile;

/** Where a command's text goes: to the file of {@code -o}, or else to standard output. */
record Output(@Nullable Path target, PrintWriter out, PrintWriter err) {
    /** Whether the output is one of the inputs. If it is, this also prints the error. */
    boolean wouldOverwrite(List<Path> inputs) {
        boolean would = target != null && inputs.stream().anyMatch(input -> AtomicFile.isSame(target, input));
        if (would) {
            err.println("lda: error: The output would overwrite the input.");
        }
        return would;
    }

    /** Writes the pieces that the text passes to its argument, and returns the exit status. */
    int deliver(Consumer<Consumer<String>> text) {
        if (target == null) {
            text.accept(out::print);
            return ExitStatus.DONE;
        }
        try {
            AtomicFile.write(target, stream -> {
                try {
                    text.accept(piece -> write(piece, stream));
                } catch (UncheckedIOException failure) {
                    throw failure.getCause();
                }
            });
            return ExitStatus.DONE;
        } catch (IOException failure) {
            err.println("lda: error: Cannot write " + target + ": " + AtomicFile.cause(failure) + ".");
            return ExitStatus.USAGE;
        }
    }

    private static void write(String piece, OutputStream stream) {
        try {
            stream.write(piece.getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
