package org.lda.dsl.lsp;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the URIs of files as clients write them. Many escape less than the standard demands, and Java's reader is strict. */
final class FileUri {
    /** The groups are the host, unless it is this machine, and the path. */
    private static final Pattern PARTS = Pattern.compile("(?is)file:(?://(?:localhost|127\\.0\\.0\\.1|([^/]*)))?(/.*)");

    private static final Pattern UNESCAPED = Pattern.compile("[^A-Za-z0-9/:%]+|%(?![0-9A-Fa-f]{2})");

    private FileUri() {}

    /** Empty unless the URI names a place on disk. */
    static Optional<Path> path(String uri) {
        Matcher parts = PARTS.matcher(uri);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String escaped = UNESCAPED
                .matcher(parts.group(2))
                .replaceAll(found ->
                        HexFormat.of().withPrefix("%").formatHex(found.group().getBytes(StandardCharsets.UTF_8)));
        try {
            return Optional.of(
                    Path.of(URI.create("file://" + Objects.requireNonNullElse(parts.group(1), "") + escaped)));
        } catch (IllegalArgumentException notOnThisMachine) {
            return Optional.empty();
        }
    }
}
