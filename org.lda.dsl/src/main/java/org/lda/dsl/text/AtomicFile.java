package org.lda.dsl.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;

/** Writes a file so that, whenever the process dies, the file is either the old one or the complete new one. */
public final class AtomicFile {
    /** Writes content that is too large to hold as one array. If it throws, the old file stays. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Linux follows at most this many symbolic links, too. */
    private static final int MOST_LINKS = 40;

    private AtomicFile() {}

    public static void write(Path path, String text) throws IOException {
        write(path, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path path, byte[] bytes) throws IOException {
        write(path, out -> out.write(bytes));
    }

    /** A link is followed, even to a file that is not there yet, and an existing file keeps its permissions. */
    public static void write(Path path, Content content) throws IOException {
        Path target = behindLinks(path);
        Optional<Descriptor> descriptor = Descriptor.at(target);
        if (descriptor.isPresent()) {
            descriptor.get().write(content);
        } else if (Files.exists(target) && !Files.isRegularFile(target)) {
            // A pipe or a device must not be replaced.
            try (OutputStream out = Files.newOutputStream(target)) {
                content.writeTo(out);
            }
        } else {
            replace(target, content);
        }
    }

    /** Whether writing to the path would replace a file, as opposed to making one or writing to a stream. */
    public static boolean wouldReplace(Path path) {
        try {
            Path target = behindLinks(path);
            return Descriptor.at(target).isEmpty() && Files.isRegularFile(target);
        } catch (IOException unreachable) {
            return false;
        }
    }

    /** Follows one link at a time, so as to stop at a descriptor, and to reach a target that is missing. */
    private static Path behindLinks(Path path) throws IOException {
        Path step = path.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            Path folder = step.getParent();
            step = folder == null ? step : folder.toRealPath().resolve(step.getFileName());
            if (!Files.isSymbolicLink(step) || Descriptor.at(step).isPresent()) {
                return step;
            }
            step = step.resolveSibling(Files.readSymbolicLink(step));
        }
        throw new FileSystemException(path.toString(), null, "its links lead in a circle");
    }

    private static void replace(Path target, Content content) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path draft = target.resolveSibling(".lda-" + UUID.randomUUID() + ".draft");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Tells whether two paths lead to the same file, perhaps through links. It is false if either is missing. */
    public static boolean isSame(Path first, Path second) {
        try {
            return Files.exists(first) && Files.isSameFile(first, second);
        } catch (IOException missing) {
            return false;
        }
    }

    /** Says why a file could not be read or written, in words that can follow a colon in a message. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return String.valueOf(failure instanceof FileSystemException named ? named.getReason() : failure.getMessage())
                .toLowerCase(Locale.ROOT);
    }
}
