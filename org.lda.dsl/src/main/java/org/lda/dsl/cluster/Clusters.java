package org.lda.dsl.cluster;

import com.google.common.base.Splitter;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Connects to Spark, which is loaded only now, and apart from LDA's libraries. */
public final class Clusters {
    private static final String ADAPTER = "org.lda.dsl.spark.";
    /** What Spark's own launcher opens. Doing it here keeps the flags out of every other start. */
    private static final List<String> OPENED = List.of(
            "java.lang",
            "java.lang.invoke",
            "java.lang.reflect",
            "java.io",
            "java.net",
            "java.nio",
            "java.util",
            "java.util.concurrent",
            "java.util.concurrent.atomic",
            "jdk.internal.ref",
            "sun.nio.ch",
            "sun.nio.cs");

    private static @Nullable ClassLoader spark;

    private Clusters() {}

    /** Throws {@link ClusterException}. */
    static synchronized Connection connect(Connection.Request request) {
        MasterUrl master = new MasterUrl(request.master());
        master.requireListener();
        try {
            if (spark == null) {
                spark = Submission.master().isPresent() ? Clusters.class.getClassLoader() : loadSpark(request);
            }
            return spark.loadClass(ADAPTER + "SparkCluster")
                    .asSubclass(Connection.class)
                    .getConstructor(Connection.Request.class)
                    .newInstance(request);
        } catch (ReflectiveOperationException | LinkageError failure) {
            Throwable cause = failure instanceof InvocationTargetException
                    ? Objects.requireNonNullElse(failure.getCause(), failure)
                    : failure;
            if (cause instanceof RuntimeException own) {
                throw own;
            }
            throw new ClusterException(
                    "This Spark cannot be loaded: " + cause + ". LDA needs version 3.5 or later in SPARK_HOME.");
        }
    }

    private static ClassLoader loadSpark(Connection.Request request) throws ReflectiveOperationException {
        List<Path> files = new ArrayList<>(SparkInstallation.jars(SparkInstallation.home(request.notices())));
        // For a site's settings of Hadoop and YARN.
        Stream.of("HADOOP_CONF_DIR", "YARN_CONF_DIR")
                .flatMap(name -> Stream.ofNullable(System.getenv(name)))
                .map(Path::of)
                .forEach(files::add);
        files.addAll(classPath());
        Method open = Class.forName("jdk.internal.module.Modules")
                .getMethod("addOpensToAllUnnamed", Module.class, String.class);
        for (String name : OPENED) {
            open.invoke(null, Object.class.getModule(), name);
        }
        return Bridge.beside(files, name -> name.startsWith("org.lda.") && !name.startsWith(ADAPTER));
    }

    public static List<Path> classPath() {
        return Splitter.on(File.pathSeparator)
                .omitEmptyStrings()
                .splitToStream(System.getProperty("java.class.path"))
                .map(Path::of)
                .map(Path::toAbsolutePath)
                .toList();
    }
}
