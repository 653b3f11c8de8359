package org.lda.dsl.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lda.dsl.source.SoundPart;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.AtomicFile;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Decoding;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.NamedFiles;

/**
 * A text that has been read for a run.
 *
 * @param diagnostics those of the reading, and then those of the text
 * @param part what can be run; it is empty if the file could not be read
 */
public record Input(List<Diagnostic> diagnostics, SoundPart part) {
    public static Input of(SourceFile file) {
        return new Input(file.soundPart().diagnostics(), file.soundPart());
    }

    /** A failure to read the file, or to read it in time, is among the diagnostics. */
    public static Input read(Path path, Deadline deadline) {
        try {
            return deadline.await(() -> read(path));
        } catch (TimeLimitException late) {
            return unread(Diagnostic.withoutPlace(
                    Codes.LIMIT, "The run reached its time limit while " + path + " was being read."));
        }
    }

    private static Input read(Path path) {
        try {
            Decoding decoded = decode(path);
            SoundPart part = parse(decoded, path).soundPart();
            return new Input(decoded.with(part.diagnostics()), part);
        } catch (Decoding.UndecodableException unreadable) {
            return unread(unreadable.diagnostic());
        }
    }

    /** The diagnostics of a file that is not going to be run. */
    public static List<Diagnostic> check(Path path) {
        try {
            Decoding decoded = decode(path);
            return decoded.with(parse(decoded, path).diagnostics());
        } catch (Decoding.UndecodableException unreadable) {
            return List.of(unreadable.diagnostic());
        }
    }

    private static SourceFile parse(Decoding decoded, Path path) {
        return SourceFile.of(decoded.text(), NamedFiles.beside(Optional.of(path)));
    }

    private static Input unread(Diagnostic reason) {
        return new Input(List.of(reason), SourceFile.of("").soundPart());
    }

    public static Decoding decode(Path path) throws Decoding.UndecodableException {
        try (InputStream bytes = Files.newInputStream(path)) {
            return Decoding.of(bytes);
        } catch (IOException failure) {
            throw new Decoding.UndecodableException(Diagnostic.withoutPlace(
                    Codes.USAGE, "Cannot read " + path + ": " + AtomicFile.cause(failure) + "."));
        }
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** A diagnostic as compilers write it: {@code file:line:column: severity: message}. */
    public static String format(Path path, Diagnostic diagnostic) {
        String place = diagnostic.line() == 0 ? "lda" : path + ":" + diagnostic.line() + ":" + diagnostic.column();
        return place + ": " + diagnostic.severity() + ": " + diagnostic.message();
    }
}
