package org.lda.dsl.cluster;

import java.util.Optional;
import java.util.regex.Pattern;

/** A release of Spark, and the Java that it runs on. */
public record SparkVersion(int major, int minor) {
    private static final Pattern NUMBER = Pattern.compile("(?:^|-)([0-9]{1,3})\\.([0-9]{1,3})\\.[0-9]");

    /** From a version such as 3.5.1, or from the name of one of Spark's jars. */
    public static Optional<SparkVersion> in(String text) {
        return NUMBER.matcher(text)
                .results()
                .findFirst()
                .map(found -> new SparkVersion(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2))));
    }

    /** Advice for after a failure, if Spark's manual does not list this Java. It is not refused, since it may well work. */
    public Optional<String> objectionToJava(int release) {
        int newest = major < 4 ? 17 : major == 4 && minor < 2 ? 21 : 25;
        return release <= newest
                ? Optional.empty()
                : Optional.of("Spark " + major + "." + minor + " supports no Java after " + newest
                        + ", and this is Java " + release + ". Set JAVA_HOME to a Java " + newest + ".");
    }
}
