package org.lda.dsl.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lda.dsl.source.Decoding;
import org.lda.dsl.source.Diagnostic;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.validation.Codes;

/** A file named on the command line: its diagnostics, and its content if it can be run. */
record Input(List<Diagnostic> diagnostics, Optional<SourceFile> runnable) {
    static final class UnreadableException extends Exception {
        private static final long serialVersionUID = 1L;

        private final transient Diagnostic diagnostic;

        UnreadableException(Diagnostic diagnostic) {
            super(diagnostic.message());
            this.diagnostic = diagnostic;
        }

        Diagnostic diagnostic() {
            return diagnostic;
        }
    }

    static Input read(Path path) {
        try {
            SourceFile file = SourceFile.of(text(path));
            return new Input(file.diagnostics(), file.hasErrors() ? Optional.empty() : Optional.of(file));
        } catch (UnreadableException unreadable) {
            return new Input(List.of(unreadable.diagnostic()), Optional.empty());
        }
    }

    static String text(Path path) throws UnreadableException {
        try {
            return Decoding.text(Files.readAllBytes(path));
        } catch (Decoding.UndecodableException undecodable) {
            throw new UnreadableException(undecodable.diagnostic());
        } catch (IOException failure) {
            throw new UnreadableException(
                    Diagnostic.withoutPlace(Codes.USAGE, "Cannot read " + path + ": " + cause(failure) + "."));
        }
    }

    /** As compilers write it: {@code file:line:column: severity: message}. */
    static String format(Path path, Diagnostic diagnostic) {
        String place = diagnostic.line() == 0 ? "lda" : path + ":" + diagnostic.line() + ":" + diagnostic.column();
        return place + ": " + diagnostic.severity() + ": " + diagnostic.message();
    }

    static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        return failure instanceof AccessDeniedException ? "permission is denied" : String.valueOf(failure.getMessage());
    }
}
