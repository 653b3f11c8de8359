package org.lda.dsl.cluster;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lda.dsl.text.AtomicFile;
import org.lda.dsl.text.UserFolder;

/** Spark's libraries: those of {@code SPARK_HOME}, or else LDA's own copy, which Maven fetches once. */
public final class SparkInstallation {
    /** The version of Spark that the build compiles against. */
    private static final String VERSION = "4.3.0";

    private static final String CORE = "spark-core";
    private static final String COPY = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies";
    private static final String REMEDY = " Set SPARK_HOME to an installation of Spark, of the cluster's version.";

    private SparkInstallation() {}

    /** The folder of the Spark to use, which has its libraries in {@code jars}. */
    public static Path home(Consumer<String> notices) {
        String given = System.getenv("SPARK_HOME");
        if (given != null && !given.isEmpty()) {
            if (!hasCore(Path.of(given))) {
                throw new ClusterException("SPARK_HOME is " + given
                        + ", which has no jars/spark-core*.jar. Correct it, or unset it to let LDA fetch Spark.");
            }
            return Path.of(given);
        }
        Path own = UserFolder.resolve("spark-" + VERSION);
        if (!hasCore(own)) {
            notices.accept(
                    "Fetching Spark " + VERSION + " into " + own + " with Maven. This happens once, and takes 150 MB.");
            fetch(own);
        }
        return own;
    }

    /**
     * The jars of a Spark that can reach the master. LDA's own copy is not fetched for a master that it could not
     * reach.
     */
    static List<Path> jarsFor(MasterUrl master, Consumer<String> notices) {
        Optional<String> library = master.library();
        if (library.isPresent() && SparkSite.environment("SPARK_HOME").isEmpty()) {
            throw new ClusterException("The Spark that LDA fetches cannot reach " + master.text() + ", which needs "
                    + library.get() + "." + REMEDY + " Or start LDA with spark-submit.");
        }
        Path home = home(notices);
        if (library.isPresent()
                && find(jarsIn(home.resolve("jars")), library.get()).isEmpty()) {
            throw new ClusterException("SPARK_HOME is " + home + ", which has no jars/" + library.get()
                    + "*.jar, so it cannot reach " + master.text() + "." + REMEDY);
        }
        return jarsIn(home.resolve("jars"));
    }

    static Optional<SparkVersion> version(List<Path> jars) {
        return find(jars, CORE).flatMap(SparkVersion::in);
    }

    static List<Path> jarsIn(Path folder) {
        return Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Arrays::stream)
                .map(File::toPath)
                .filter(file -> file.toString().endsWith(".jar"))
                .sorted()
                .toList();
    }

    private static boolean hasCore(Path home) {
        return find(jarsIn(home.resolve("jars")), CORE).isPresent();
    }

    private static Optional<String> find(List<Path> jars, String library) {
        return jars.stream()
                .map(jar -> String.valueOf(jar.getFileName()))
                .filter(name -> name.startsWith(library))
                .findFirst();
    }

    /** The jars appear all at once, so a download that was cut short is never taken for Spark. */
    private static void fetch(Path home) {
        try {
            Path draft = Files.createTempDirectory(Files.createDirectories(home), "draft");
            try {
                download(draft, home.resolve("fetch.log"));
                Files.move(draft.resolve("jars"), home.resolve("jars"), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                MoreFiles.deleteRecursively(draft, RecursiveDeleteOption.ALLOW_INSECURE);
            }
        } catch (IOException failure) {
            if (!hasCore(home)) {
                throw new ClusterException(
                        "Spark cannot be put into " + home + ": " + AtomicFile.cause(failure) + "." + REMEDY);
            }
        }
    }

    private static void download(Path folder, Path log) throws IOException {
        try (InputStream pom = Objects.requireNonNull(SparkInstallation.class.getResourceAsStream("spark.pom"))) {
            Files.copy(pom, folder.resolve("pom.xml"));
        }
        Process maven;
        try {
            maven = new ProcessBuilder(
                            File.separatorChar == '\\' ? "mvn.cmd" : "mvn",
                            "--batch-mode",
                            COPY,
                            "-Dspark.version=" + VERSION,
                            "-DincludeScope=runtime",
                            "-DoutputDirectory=jars")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException missing) {
            throw new ClusterException(
                    "A cluster needs Spark, and Maven (mvn) is not there to fetch it." + REMEDY + " Or install Maven.");
        }
        Runtime.getRuntime().addShutdownHook(new Thread(maven::destroyForcibly));
        if (maven.onExit().join().exitValue() != 0) {
            throw new ClusterException("Maven could not fetch Spark; its log is " + log + "." + REMEDY);
        }
    }
}
