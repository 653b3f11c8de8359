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

/** The files that a text names. Each is read once, so that all who ask see the same. It may be used from several threads. */
public final class NamedFiles {
    /** A file has no text. */
    public static final class UnreadableException extends Exception {
        private static final long serialVersionUID = 1L;

        UnreadableException(String message) {
            super(message);
        }
    }

    private final Optional<Path> folder;
    private final Map<String, String> contents;

    /** What the file system said of each file, before it was read. */
    private final Map<Path, List<Object>> stamps = new ConcurrentHashMap<>();

    private NamedFiles(Optional<Path> folder, Map<String, String> contents) {
        this.folder = folder;
        this.contents = new ConcurrentHashMap<>(contents);
    }

    /** Those of a text that is stored in a file, if it is. */
    public static NamedFiles beside(Optional<Path> file) {
        return new NamedFiles(file.map(path -> path.toAbsolutePath().getParent()), Map.of());
    }

    /** Those that another process has read. */
    public static NamedFiles of(Map<String, String> contents) {
        return new NamedFiles(Optional.empty(), contents);
    }

    /** For another version of the text. */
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

    /** Of those that were read, under their names. */
    public Map<String, String> contents() {
        return ImmutableMap.copyOf(contents);
    }

    /** Of those that were asked for. */
    public List<Path> paths() {
        return List.copyOf(stamps.keySet());
    }

    /** False once a file that was asked for has changed, come or gone. */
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
