package org.lda.dsl.cluster;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A start by {@code spark-submit}, which brings Spark with it, and puts Spark's libraries before LDA's. */
public final class Submission {
    private static final String JAR = "lda.submitted";

    private Submission() {}

    /** The master URL that spark-submit was given; empty if it did not start this process. */
    public static Optional<String> master() {
        return Optional.ofNullable(System.getProperty("spark.submit.deployMode"))
                .map(mode -> System.getProperty("spark.master"));
    }

    /** The first time that it is asked in a submitted process, it runs the program again with LDA's own libraries, and returns true. */
    public static boolean restarts(Class<?> program, String[] arguments) {
        if (master().isEmpty() || System.getProperty(JAR) != null) {
            return false;
        }
        try {
            Path jar = Path.of(
                    program.getProtectionDomain().getCodeSource().getLocation().toURI());
            System.setProperty(JAR, jar.toString());
            FilteringClassLoader.beside(
                            List.of(jar),
                            name -> Stream.of("org.apache.spark.", "org.apache.logging.", "scala.")
                                    .anyMatch(name::startsWith))
                    .loadClass(program.getName())
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) arguments);
            return true;
        } catch (ReflectiveOperationException | URISyntaxException defect) {
            throw new IllegalStateException(defect);
        }
    }
}
