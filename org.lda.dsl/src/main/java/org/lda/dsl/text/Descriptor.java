package org.lda.dsl.text;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A stream that a process already has open, named by a path such as {@code /dev/fd/1}. Whoever opened it has decided
 * what becomes of the file behind it, so that file is neither replaced nor emptied.
 */
record Descriptor(Path path, boolean isOwn, String number) {
    /** Linux lists descriptors under /proc, and macOS in /dev/fd itself. */
    private static final Pattern PATHS = Pattern.compile("/(?:dev|proc/([0-9]+)(?:/task/[0-9]+)?)/fd/([0-9]+)");

    /** Returns the descriptor that a path names, if any. Links in the path's folder must already be resolved. */
    static Optional<Descriptor> at(Path path) {
        Matcher parts = PATHS.matcher(path.toString());
        if (!parts.matches()) {
            return Optional.empty();
        }
        String self = String.valueOf(ProcessHandle.current().pid());
        return Optional.of(new Descriptor(path, parts.group(1) == null || self.equals(parts.group(1)), parts.group(2)));
    }

    void write(AtomicFile.Content content) throws IOException {
        // A descriptor that the user has not opened may belong to one of the files that Java itself is reading.
        if (!Files.getPosixFilePermissions(path, LinkOption.NOFOLLOW_LINKS).contains(PosixFilePermission.OWNER_WRITE)) {
            throw new FileSystemException(path.toString(), null, "it is not open for writing");
        }
        if (isOwn && number.matches("[12]")) {
            // Reopening the path would not share the shell's position in the file. The stream stays open for later
            // messages.
            content.writeTo(new FileOutputStream(number.equals("1") ? FileDescriptor.out : FileDescriptor.err));
            return;
        }
        try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.WRITE, StandardOpenOption.APPEND)) {
            content.writeTo(out);
        }
    }
}
