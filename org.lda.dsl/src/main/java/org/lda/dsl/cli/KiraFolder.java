package org.lda.dsl.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lda.dsl.kira.KiraImport;
import org.lda.dsl.run.Input;
import org.lda.dsl.text.Decoding;
import org.lda.dsl.text.NamedFiles;

/** Where the files of a Kira project are. */
record KiraFolder(Path config, List<Path> jobs) {
    private static final Pattern JOBS = Pattern.compile("(?m)^\\s*jobs\\s*:");

    /** Finds them from the project's folder, its config folder, or a job's file. The first job is the one to import. */
    static KiraFolder at(Path given) {
        Path folder = Files.isRegularFile(given) ? given.resolveSibling("") : given;
        boolean isConfig =
                Files.exists(folder.resolve(KiraImport.FAMILIES)) || !Files.isDirectory(folder.resolve("config"));
        return new KiraFolder(
                isConfig ? folder : folder.resolve("config"),
                Files.isRegularFile(given) ? List.of(given) : jobsIn(folder));
    }

    /** The job, with its paths written for a .lda file at the destination, or else in the working folder. */
    static KiraImport.Job job(Path file, String text, Optional<Path> destination) {
        Path from = real(destination
                .map(path -> path.toAbsolutePath().resolveSibling(""))
                .orElse(Path.of("")));
        Path folder = real(file.toAbsolutePath().resolveSibling(""));
        String way = (Objects.equals(from.getRoot(), folder.getRoot()) ? from.relativize(folder) : folder)
                .toString()
                .replace(File.separatorChar, '/');
        return new KiraImport.Job(
                file.toString(),
                text,
                NamedFiles.beside(Optional.of(file)),
                name -> way.isEmpty() || new File(name).isAbsolute() ? name : way + "/" + name);
    }

    /** Resolves links, because a path with .. would otherwise lead to the wrong folder. */
    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException missing) {
            return folder.toAbsolutePath().normalize();
        }
    }

    /** Kira takes a job of any name; the usual one comes first. */
    private static List<Path> jobsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().matches("(?s).*\\.ya?ml")
                            && Files.isRegularFile(file)
                            && (file.endsWith("jobs.yaml") || holdsJobs(file)))
                    .sorted(Comparator.comparing((Path file) -> !file.endsWith("jobs.yaml"))
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (IOException unreadable) {
            // The folder cannot be read, which is reported when its configuration is read.
            return List.of();
        }
    }

    private static boolean holdsJobs(Path file) {
        try {
            return JOBS.matcher(Input.decode(file).text()).find();
        } catch (Decoding.UndecodableException noText) {
            return false;
        }
    }
}
