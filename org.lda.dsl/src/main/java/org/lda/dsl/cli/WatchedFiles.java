package org.lda.dsl.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lda.dsl.run.Deadline;
import org.lda.dsl.run.Input;
import org.lda.dsl.text.NamedFiles;

/**
 * Notices when a file, or a file that it names, has been saved. It looks at their paths again and again, because the
 * events of the file system are lost on network drives, and when an editor saves by renaming.
 */
final class WatchedFiles {
    /** A change counts once the files have been left alone for this long, so that a save is not read half-way. */
    private static final long QUIET_NANOSECONDS = 150_000_000;
    /** An editor may remove a file for a moment, which is not worth a message. */
    private static final long MISSING_NANOSECONDS = 1_000_000_000;

    private final Path path;
    private final PrintWriter err;
    private NamedFiles named = NamedFiles.beside(Optional.empty());
    private List<Object> stampWhenRead = List.of();
    private List<List<Object>> lastSeen = List.of();
    private long quietSince;
    private boolean isReportedMissing;

    WatchedFiles(Path path, PrintWriter err) {
        this.path = path;
        this.err = err;
    }

    Input read(Deadline deadline) {
        // A save during the reading must still count as a change, so the stamp is taken first.
        stampWhenRead = NamedFiles.stamp(path);
        isReportedMissing = false;
        Input input = Input.read(path, deadline);
        named = input.part().file().files();
        return input;
    }

    /** Whether there is a finished save that has not been read. It does not wait. */
    boolean haveChanged() {
        List<List<Object>> stamps = Stream.concat(
                        Stream.of(path), named.paths().stream().sorted())
                .map(NamedFiles::stamp)
                .toList();
        if (!stamps.equals(lastSeen)) {
            lastSeen = stamps;
            quietSince = System.nanoTime();
        }
        long quiet = System.nanoTime() - quietSince;
        if (!Files.isRegularFile(path)) {
            if (quiet >= MISSING_NANOSECONDS && !isReportedMissing) {
                isReportedMissing = true;
                err.println("lda: " + path + " is missing. Waiting for it to come back.");
            }
            return false;
        }
        return quiet >= QUIET_NANOSECONDS && !(stamps.get(0).equals(stampWhenRead) && named.isCurrent());
    }
}
