package org.lda.dsl.text;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The files that a text names, such as lists of integrals. Each is read only once, so that all callers see the same
 * content. It may be used from several threads.
 */
public final class NamedFiles {
    /** A named file cannot be read as text. The message tells the user why. */
    public static final class UnreadableException extends Exception {
        private static final long serialVersionUID = 1L;

        UnreadableException(String message) {
            super(message);
        }
    }

    private final Optional<Path> folder;
    private final Map<String, String> contents;

    /** The time, size and identity of each file just before it was read, by which a later change is noticed. */
    private final Map<Path, List<Object>> stamps = new ConcurrentHashMap<>();

    private NamedFiles(Optional<Path> folder, Map<String, String> contents) {
        this.folder = folder;
        this.contents = new ConcurrentHashMap<>(contents);
    }

    /** Reads named files from the folder of the text's own file. A text that was never saved has none. */
    public static NamedFiles beside(Optional<Path> file) {
        return new NamedFiles(file.map(path -> path.toAbsolutePath().getParent()), Map.of());
    }

    /** Serves the contents that another process has already read. */
    public static NamedFiles of(Map<String, String> contents) {
        return new NamedFiles(Optional.empty(), contents);
    }

    /** Starts afresh in the same folder, for a new version of the text. */
    public NamedFiles again() {
        return new NamedFiles(folder, Map.of());
    }

    public String read(String name) throws UnreadableException {
        String text = contents.get(name);
        if (text == null) {
            text = load(name);
            contents.put(name, text);
        }
        return text;
    }

    /** Returns the contents of the files that were read, under their names. */
    public Map<String, String> contents() {
        return ImmutableMap.copyOf(contents);
    }

    /** Returns the paths of all files that were asked for, even if they could not be read. */
    public List<Path> paths() {
        return List.copyOf(stamps.keySet());
    }

    /** Returns false once a file that was asked for has changed, appeared or disappeared. */
    public boolean isCurrent() {
        return stamps.entrySet().stream().allMatch(known -> known.getValue().equals(stamp(known.getKey())));
    }

    private Path path(String name) throws UnreadableException {
        try {
            return folder.orElseThrow(() -> new UnreadableException(
                            "Save this text first: the path starts from the folder of its file."))
                    .resolve(name);
        } catch (InvalidPathException invalid) {
            throw new UnreadableException("This is no path: " + invalid.getReason() + ".");
        }
    }

    private String load(String name) throws UnreadableException {
        Path path = path(name);
        stamps.put(path, stamp(path));
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new UnreadableException("Cannot read " + name + ": it is no plain file.");
        }
        try (InputStream bytes = Files.newInputStream(path)) {
            String text = Decoding.of(bytes).text();
            if (text.length() > Decoding.MOST_CHARACTERS) {
                throw new UnreadableException(
                        name + " is longer than the limit of " + Decoding.MOST_CHARACTERS + " characters.");
            }
            return text;
        } catch (IOException failure) {
            throw new UnreadableException("Cannot read " + name + ": " + AtomicFile.cause(failure) + "."
                    + (Files.exists(path) || path.equals(Path.of(name))
                            ? ""
                            : " The path starts from this file's folder."));
        } catch (Decoding.UndecodableException undecodable) {
            throw new UnreadableException(
                    name + ", line " + undecodable.diagnostic().line() + ": " + undecodable.getMessage());
        }
    }

    /** What the file system says of a file, which changes when it is saved; empty if it is missing. */
    public static List<Object> stamp(Path path) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return List.of(attributes.lastModifiedTime(), attributes.size(), String.valueOf(attributes.fileKey()));
        } catch (IOException absent) {
            return List.of();
        }
    }
}
