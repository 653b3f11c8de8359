package org.lda.dsl.spark;

import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.lda.dsl.cluster.ClusterException;
import org.lda.dsl.cluster.Connection;
import org.lda.dsl.cluster.MasterUrl;
import org.lda.dsl.cluster.SparkVersion;
import org.lda.dsl.text.Lines;

/** A Spark context. Waiting for it can be cancelled, and its failures become messages for the user. */
final class Driver {
    /** How long to wait for the master to accept the application. Spark itself gives up only after a minute. */
    private static final long REGISTRATION_SECONDS = 35;

    private static final long STOP_SECONDS = 2;
    private static final long IDLE_SECONDS = 30;
    private static final long POLL_MILLISECONDS = 100;

    private final Connection.Request request;
    private final MasterUrl master;
    private final Path log = Settings.divertLog();
    private final JavaSparkContext context;
    private final AtomicBoolean hasWarned = new AtomicBoolean();
    private volatile boolean keepsLog;

    Driver(Connection.Request request) {
        this.request = request;
        master = new MasterUrl(request.master());
        // Without this limit, an unreachable master would hold up Ctrl-C.
        System.getProperties().putIfAbsent("spark.shutdown.timeout", "1s");
        Runtime.getRuntime().addShutdownHook(new Thread(this::removeLog));
        long start = System.nanoTime();
        CompletableFuture<JavaSparkContext> starting = inBackground(() -> new JavaSparkContext(Settings.of(master)));
        try {
            context = awaitStart(starting.copy(), start);
        } catch (RuntimeException abandoned) {

            stopWhenStarted(starting);
            throw abandoned;
        }
    }

    /** Stops a context that starts after LDA has given up on it, since it would hold the cluster's cores. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for it any more.
    private static void stopWhenStarted(CompletableFuture<JavaSparkContext> starting) {
        starting.thenAccept(JavaSparkContext::stop);
    }

    private JavaSparkContext awaitStart(Future<JavaSparkContext> starting, long start) {
        return await(starting, () -> {
            request.checkCancelled().run();
            if (master.isStandalone() && hasPassed(start, REGISTRATION_SECONDS)) {
                throw failure("The master at " + master.text()
                        + " does not accept this run. Its version of Spark, or its secret, may differ");
            }
        });
    }

    int cores() {
        return context.defaultParallelism();
    }

    Broadcast<byte[]> broadcast(byte[] message) {
        return calling(() -> context.broadcast(message));
    }

    /** Frees a broadcast without waiting for the workers. A context that has stopped has freed it already. */
    void destroy(Broadcast<byte[]> broadcast) {
        if (!context.sc().isStopped()) {
            broadcast.destroy();
        }
    }

    /** Runs one Spark job with a task for each message, and returns the replies in order. */
    List<byte[]> run(ExecutorTask task, List<byte[]> messages, Runnable checkCancelled) {
        long start = System.nanoTime();
        return await(
                calling(() ->
                        context.parallelize(messages, messages.size()).map(task).collectAsync()),
                () -> {
                    checkCancelled.run();
                    if (context.sc().isStopped()) {
                        throw failure("The cluster at " + master.text() + " has dropped this run");
                    }
                    if (hasPassed(start, IDLE_SECONDS)
                            && !master.text().startsWith("local")
                            && context.statusTracker().getExecutorInfos().length < 2
                            && !hasWarned.getAndSet(true)) {
                        request.notices()
                                .accept(
                                        "The cluster has no worker for this run, so LDA waits for one. Each needs a free core, the memory of spark.executor.memory, and Java 17 or later.");
                    }
                });
    }

    void stop() {
        Future<?> stopping = inBackground(() -> {
            context.stop();
            return context;
        });
        try {
            stopping.get(STOP_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException unreachable) {
            // The stopping goes on in the background, and the master notices when this process is gone.
            stopping.cancel(false);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        removeLog();
    }

    private void removeLog() {
        if (!keepsLog) {
            log.toFile().delete();
        }
    }

    /** Waits for the work, and calls the watch meanwhile. If the watch throws, the work is cancelled. */
    private <T> T await(Future<T> work, Runnable watch) {
        try {
            while (true) {
                try {
                    return work.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException pending) {
                    watch.run();
                }
            }
        } catch (ExecutionException failed) {
            watch.run();
            throw failure(Objects.requireNonNullElse(failed.getCause(), failed));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            if (!work.isDone()) {
                work.cancel(true);
            }
        }
    }

    /** Spark finds its classes through the loader of the calling thread. */
    private <T> T calling(Supplier<T> call) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(SparkConf.class.getClassLoader() instanceof URLClassLoader own ? own : before);
        try {
            return call.get();
        } catch (IllegalStateException stopped) {
            throw failure(stopped);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private <T> CompletableFuture<T> inBackground(Supplier<T> call) {
        return CompletableFuture.supplyAsync(() -> calling(call), task -> {
            Thread thread = new Thread(task, "LDA cluster");
            thread.setDaemon(true);
            thread.start();
        });
    }

    private ClusterException failure(Throwable cause) {
        if (cause instanceof ClusterException own) {
            return own;
        }
        String message = String.valueOf(cause.getMessage());
        return failure("The cluster at " + master.text() + " failed: "
                + Lines.abridged(message.lines().findFirst().orElse("").replaceFirst("[.:\\s]+$", ""), 400)
                + (message.contains("OutOfMemory") || message.contains("code 52")
                        ? ". Raise spark.executor.memory"
                        : message.contains("UnsupportedClassVersionError")
                                ? ". Each worker needs Java 17 or later"
                                : ""));
    }

    /** On Ctrl-C Spark stops too, which is nothing to report. */
    private void awaitTheEndIfStopping() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
        } catch (IllegalStateException stopping) {
            new CompletableFuture<>().join();
        }
    }

    private ClusterException failure(String reason) {
        awaitTheEndIfStopping();
        keepsLog = true;
        String version = org.apache.spark.package$.MODULE$.SPARK_VERSION();
        String advice = SparkVersion.in(version)
                .flatMap(known -> known.objectionToJava(Runtime.version().feature()))
                .orElse("This process has Spark " + version
                        + (master.isStandalone()
                                ? ", which must be the cluster's version; SPARK_HOME chooses another."
                                : "."));
        return new ClusterException(reason + ". " + advice + " Spark's log is " + log + ".");
    }

    private static boolean hasPassed(long start, long seconds) {
        return System.nanoTime() - start > TimeUnit.SECONDS.toNanos(seconds);
    }
}
