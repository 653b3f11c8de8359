package org.lda.dsl.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lda.dsl.run.TimeLimitException;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.AtomicFile;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Decoding;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.NamedFiles;

/** A file named on the command line: its diagnostics, and its content if it can be run. */
record Input(List<Diagnostic> diagnostics, Optional<SourceFile> runnable) {
    /** Within a time limit. */
    static Input read(Path path, Deadline deadline) {
        try {
            return deadline.await(() -> read(path));
        } catch (TimeLimitException late) {
            return new Input(
                    List.of(Diagnostic.withoutPlace(
                            Codes.LIMIT, "The run reached its time limit while " + path + " was being read.")),
                    Optional.empty());
        }
    }

    static Input read(Path path) {
        try {
            Decoding decoded = decode(path);
            SourceFile file = SourceFile.of(decoded.text(), NamedFiles.beside(Optional.of(path)));
            return new Input(decoded.with(file.diagnostics()), file.hasErrors() ? Optional.empty() : Optional.of(file));
        } catch (Decoding.UndecodableException unreadable) {
            return new Input(List.of(unreadable.diagnostic()), Optional.empty());
        }
    }

    static Decoding decode(Path path) throws Decoding.UndecodableException {
        try (InputStream bytes = Files.newInputStream(path)) {
            return Decoding.of(bytes);
        } catch (IOException failure) {
            throw new Decoding.UndecodableException(Diagnostic.withoutPlace(
                    Codes.USAGE, "Cannot read " + path + ": " + AtomicFile.cause(failure) + "."));
        }
    }

    /** As compilers write it: {@code file:line:column: severity: message}. */
    static String format(Path path, Diagnostic diagnostic) {
        String place = diagnostic.line() == 0 ? "lda" : path + ":" + diagnostic.line() + ":" + diagnostic.column();
        return place + ": " + diagnostic.severity() + ": " + diagnostic.message();
    }
}
