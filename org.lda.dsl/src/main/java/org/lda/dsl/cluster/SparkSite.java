package org.lda.dsl.cluster;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.lda.dsl.text.AtomicFile;

/** What a site has configured for Spark, in {@code spark-defaults.conf}, {@code spark-env.sh} and the environment. */
public final class SparkSite {
    /** The variables that concern a driver. Java cannot set them for itself, so LDA passes on what they mean. */
    public enum Variable {
        HADOOP_CONF_DIR,
        YARN_CONF_DIR,
        SPARK_DIST_CLASSPATH,
        SPARK_LOCAL_HOSTNAME,
        SPARK_LOCAL_IP,
        SPARK_LOCAL_DIRS,
        SPARK_EXECUTOR_MEMORY,
        SPARK_EXECUTOR_CORES
    }

    /** Reads the script as Spark's launcher does, and prints the named variables, each with a zero byte after it. */
    private static final String READER = """
            export SPARK_CONF_DIR=$(dirname "$0"); names=("$@"); set --; set -a
            . "$0" </dev/null >&2
            for name in "${names[@]}"; do printf '%s\\0' "${!name-}"; done
            """;

    private final Map<Variable, String> variables = new EnumMap<>(Variable.class);

    /** Runs the site's script, if there is one. Throws {@link ClusterException}. */
    public SparkSite() {
        List<String> names = Stream.of(Variable.values()).map(Variable::name).toList();
        List<String> values = file("spark-env.sh")
                .filter(script -> File.separatorChar == '/')
                .map(script -> valuesAfter(script, names))
                .orElseGet(() ->
                        names.stream().map(name -> environment(name).orElse("")).toList());
        Iterator<String> next = values.iterator();
        for (Variable variable : Variable.values()) {
            variables.put(variable, next.next());
        }
    }

    public Optional<String> value(Variable variable) {
        return Optional.ofNullable(variables.get(variable)).filter(value -> !value.isEmpty());
    }

    /** The site's settings of Hadoop and YARN, and the libraries that a Spark without its own Hadoop needs. */
    List<Path> classPath() {
        return Stream.of(Variable.HADOOP_CONF_DIR, Variable.YARN_CONF_DIR, Variable.SPARK_DIST_CLASSPATH)
                .flatMap(variable -> value(variable).stream())
                .flatMap(Splitter.on(File.pathSeparator).omitEmptyStrings()::splitToStream)
                .flatMap(entry -> entry.endsWith("*")
                        ? SparkInstallation.jarsIn(Path.of(entry.substring(0, entry.length() - 1))).stream()
                        : Stream.of(Path.of(entry)))
                .toList();
    }

    /** The settings in {@code spark-defaults.conf}. */
    public Properties defaults() {
        Properties settings = new Properties();
        file("spark-defaults.conf").ifPresent(file -> {
            try (Reader text = Files.newBufferedReader(file)) {
                settings.load(text);
            } catch (IOException failure) {
                throw new ClusterException("Cannot read " + file + ": " + AtomicFile.cause(failure) + ".");
            } catch (IllegalArgumentException malformed) {
                throw new ClusterException("Cannot read " + file + ": a backslash in it must be written twice.");
            }
        });
        return settings;
    }

    static Optional<String> environment(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }

    private static Optional<Path> file(String name) {
        return environment("SPARK_CONF_DIR")
                .map(Path::of)
                .or(() -> environment("SPARK_HOME").map(home -> Path.of(home, "conf")))
                .map(folder -> folder.resolve(name).toAbsolutePath())
                .filter(Files::exists);
    }

    private static List<String> valuesAfter(Path script, List<String> names) {
        List<String> command = new ArrayList<>(List.of("bash", "-c", READER, script.toString()));
        command.addAll(names);
        try {
            Process shell = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            List<String> values = Splitter.on('\0')
                    .splitToList(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
            if (values.size() <= names.size()) {
                throw new ClusterException(script + " stops before its end. Run it with bash to see why.");
            }
            return values;
        } catch (IOException failure) {
            throw new ClusterException("Cannot read " + script + ", since bash does not start.");
        }
    }
}
