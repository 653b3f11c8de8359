package org.lda.releng;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Collects the licence notices of the libraries inside the plug-in. */
final class Notices {
    private static final Pattern NOTICE =
            Pattern.compile("(?i)(?!.*\\.class$).*(licen[cs]e|notice|copying|about\\.html).*");

    private Notices() {}

    /** Into a new folder, beside the written ones. It fails if those do not name a library. */
    static void collect(Path plugin, Path written, Path folder) throws IOException {
        Folders.copy(written, Folders.renew(folder));
        List<String> named =
                List.of(Files.readString(written.resolve("README.txt")).split("[\\s,]+", -1));
        List<String> embedded = new ArrayList<>();
        try (FileSystem bundle = FileSystems.newFileSystem(plugin);
                Stream<Path> jars = Files.list(bundle.getPath("lib"))) {
            for (Path jar : jars.filter(each -> !each.getFileName().toString().startsWith("org.lda."))
                    .sorted()
                    .toList()) {
                String name = jar.getFileName().toString().replaceFirst("-[0-9].*", "");
                if (!named.contains(name)) {
                    throw new IOException(
                            "The licence of " + name + " is not stated in " + written.resolve("README.txt"));
                }
                embedded.add(jar.getFileName().toString());
                extract(jar, folder.resolve(name));
            }
        }
        Files.write(folder.resolve("embedded.txt"), embedded);
    }

    private static void extract(Path jar, Path folder) throws IOException {
        try (FileSystem library = FileSystems.newFileSystem(jar);
                Stream<Path> entries = Files.walk(library.getPath("/"))) {
            for (Path entry : entries.filter(
                            each -> NOTICE.matcher(each.toString()).matches() && Files.isRegularFile(each))
                    .toList()) {
                Files.copy(
                        entry,
                        Files.createDirectories(folder)
                                .resolve(entry.getFileName().toString()));
            }
        }
    }
}
