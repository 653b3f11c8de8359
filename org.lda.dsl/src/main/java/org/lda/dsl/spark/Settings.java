package org.lda.dsl.spark;

import java.io.IOException;
import java.io.Reader;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.apache.spark.SparkConf;
import org.lda.dsl.cluster.ClusterException;
import org.lda.dsl.cluster.Clusters;
import org.lda.dsl.cluster.MasterUrl;
import org.lda.dsl.cluster.Submission;
import org.lda.dsl.text.AtomicFile;

/** Spark's settings: those of Java's properties, then those of {@code spark-defaults.conf}, then LDA's defaults. */
final class Settings {
    private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";
    private static final Map<String, String> DEFAULTS = Map.of(
            "spark.app.name", "LDA",
            "spark.ui.enabled", "false",
            "spark.ui.showConsoleProgress", "false",
            // The values are the answer, and the driver has to hold them anyway.
            "spark.driver.maxResultSize", "0",
            "spark.rpc.message.maxSize", "2047",
            // Larger results wait on their worker, and are lost with it.
            "spark.task.maxDirectResultSize", "64m",
            // A task may be on several workers that are killed in turn.
            "spark.task.maxFailures", "16");

    private Settings() {}

    static SparkConf of(MasterUrl master) {
        SparkConf settings = new SparkConf().setMaster(master.text());
        if (Submission.master().isEmpty()) {
            site().forEach((key, value) ->
                    settings.setIfMissing(key.toString(), value.toString().strip()));
            settings.setJars(Clusters.classPath().stream()
                    .filter(Files::isRegularFile)
                    .map(jar -> jar.toUri().toString())
                    .toArray(String[]::new));
        }
        DEFAULTS.forEach(settings::setIfMissing);
        if (master.isOnThisMachine()) {
            settings.setIfMissing("spark.driver.host", "127.0.0.1")
                    .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
        }
        return settings.set(
                EXECUTOR_OPTIONS, "--add-modules=jdk.incubator.vector " + settings.get(EXECUTOR_OPTIONS, ""));
    }

    /** Sends Spark's log to a new file, and returns that. */
    static Path divertLog() {
        try {
            Path log = Files.createTempFile("lda-spark-", ".log");
            System.setProperty("lda.spark.log", log.toString());
            URI configuration = Objects.requireNonNull(Settings.class.getResource("log4j2.properties"))
                    .toURI();
            System.setProperty("log4j2.configurationFile", configuration.toString());
            // Under spark-submit, Spark would put its own configuration back when it first logs.
            new SparkConf(false).initializeLogIfNecessary(false, true);
            Object context = Class.forName("org.apache.logging.log4j.LogManager")
                    .getMethod("getContext", ClassLoader.class, boolean.class)
                    .invoke(null, SparkConf.class.getClassLoader(), false);
            context.getClass().getMethod("setConfigLocation", URI.class).invoke(context, configuration);
            return log;
        } catch (IOException failure) {
            throw new ClusterException("Spark's log cannot be written: " + AtomicFile.cause(failure) + ".");
        } catch (ReflectiveOperationException | URISyntaxException defect) {
            throw new IllegalStateException(defect);
        }
    }

    private static Properties site() {
        Properties site = new Properties();
        Optional<Path> file = Optional.ofNullable(System.getenv("SPARK_CONF_DIR"))
                .map(Path::of)
                .or(() -> Optional.ofNullable(System.getenv("SPARK_HOME")).map(home -> Path.of(home, "conf")))
                .map(folder -> folder.resolve("spark-defaults.conf"))
                .filter(Files::exists);
        if (file.isPresent()) {
            try (Reader text = Files.newBufferedReader(file.get())) {
                site.load(text);
            } catch (IOException failure) {
                throw new ClusterException("Cannot read " + file.get() + ": " + AtomicFile.cause(failure) + ".");
            }
        }
        return site;
    }
}
