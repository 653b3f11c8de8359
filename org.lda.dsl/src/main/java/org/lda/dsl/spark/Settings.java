package org.lda.dsl.spark;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.lda.dsl.cluster.ClusterException;
import org.lda.dsl.cluster.Clusters;
import org.lda.dsl.cluster.MasterUrl;
import org.lda.dsl.cluster.SparkSite;
import org.lda.dsl.cluster.SparkSite.Variable;
import org.lda.dsl.cluster.Submission;
import org.lda.dsl.text.AtomicFile;

/** Spark's settings: those of Java's properties, then the site's, then LDA's defaults. */
final class Settings {
    private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";
    private static final String JARS = "spark.jars";
    private static final String HOST = "spark.driver.host";
    private static final String BIND_ADDRESS = "spark.driver.bindAddress";

    private Settings() {}

    static SparkConf of(MasterUrl master) {
        SparkConf settings = new SparkConf().setMaster(master.text());
        Optional<SparkSite> site = Submission.master().isEmpty() ? Optional.of(new SparkSite()) : Optional.empty();
        site.ifPresent(own -> addDefaults(settings, own));
        if (master.isOnThisMachine()) {
            settings.setIfMissing(HOST, "127.0.0.1").setIfMissing(BIND_ADDRESS, "127.0.0.1");
        }
        site.ifPresent(own -> addVariables(settings, own));
        return settings.setIfMissing("spark.app.name", "LDA")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                // The values are the answer, and the driver has to hold them anyway.
                .setIfMissing("spark.driver.maxResultSize", "0")
                .setIfMissing("spark.rpc.message.maxSize", "2047")
                // Larger results wait on their worker, and are lost with it.
                .setIfMissing("spark.task.maxDirectResultSize", "64m")
                // A task may be on several workers that are killed in turn.
                .setIfMissing("spark.task.maxFailures", "16")
                // Spark carries only arrays of bytes, so a site's Kryo would gain nothing, and its buffer would
                // overflow.
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
                .set(EXECUTOR_OPTIONS, "--add-modules=jdk.incubator.vector " + settings.get(EXECUTOR_OPTIONS, ""));
    }

    /**
     * Adds the site's defaults. If spark-submit has started LDA, it has already applied them, and the variables too.
     */
    private static void addDefaults(SparkConf settings, SparkSite site) {
        site.defaults()
                .forEach((key, value) ->
                        settings.setIfMissing(key.toString(), value.toString().strip()));
        Stream<String> own = Clusters.classPath().stream()
                .filter(Files::isRegularFile)
                .map(jar -> jar.toUri().toString());
        Stream<String> ofSite = Stream.of(settings.get(JARS, "").split(",", -1))
                .map(String::strip)
                .filter(jar -> !jar.isEmpty());
        settings.setJars(Stream.concat(own, ofSite).toArray(String[]::new));
    }

    private static void addVariables(SparkConf settings, SparkSite site) {
        site.value(Variable.SPARK_LOCAL_HOSTNAME).ifPresent(name -> settings.setIfMissing(HOST, name));
        site.value(Variable.SPARK_LOCAL_IP).ifPresent(address -> settings.setIfMissing(HOST, address));
        site.value(Variable.SPARK_EXECUTOR_MEMORY)
                .ifPresent(size -> settings.setIfMissing("spark.executor.memory", size));
        site.value(Variable.SPARK_EXECUTOR_CORES)
                .ifPresent(cores -> settings.setIfMissing("spark.executor.cores", cores));
        // Spark lets this one variable override its setting.
        site.value(Variable.SPARK_LOCAL_DIRS).ifPresent(folders -> settings.set("spark.local.dir", folders));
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
}
