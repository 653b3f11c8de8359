package org.lda.dsl.cluster;

import com.google.common.base.Splitter;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Loads Spark at first use, with a class loader apart from LDA's libraries, and connects to it. */
public final class Clusters {
    private static final String ADAPTER = "org.lda.dsl.spark.";

    private static @Nullable ClassLoader spark;

    private Clusters() {}

    /** Throws {@link ClusterException}. */
    static synchronized Connection connect(Connection.Request request) {
        MasterUrl master = new MasterUrl(request.master());
        master.requireListener();
        Optional<SparkVersion> version = Optional.empty();
        try {
            if (Submission.master().isPresent()) {
                spark = Clusters.class.getClassLoader();
            } else {
                List<Path> jars = SparkInstallation.jarsFor(master, request.notices());
                version = SparkInstallation.version(jars);
                spark = spark != null ? spark : load(jars);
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
            throw new ClusterException("This Spark cannot be loaded: " + cause + ". "
                    + version.flatMap(known ->
                                    known.objectionToJava(Runtime.version().feature()))
                            .orElse("LDA needs version 3.5 or later in SPARK_HOME."));
        }
    }

    private static ClassLoader load(List<Path> jars) throws ReflectiveOperationException {
        List<Path> files = new ArrayList<>(jars);
        files.addAll(new SparkSite().classPath());
        files.addAll(classPath());
        ClassLoader loader =
                FilteringClassLoader.beside(files, name -> name.startsWith("org.lda.") && !name.startsWith(ADAPTER));
        LauncherOptions.apply(loader);
        return loader;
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
