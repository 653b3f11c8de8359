package org.lda.tests.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.lda.dsl.cluster.Connection;
import org.lda.dsl.cluster.RemoteCluster;
import org.lda.engine.parallel.Cluster;

/** A driver of a local Spark, which prints what its tasks find there, as one "name=value" to a line. */
final class Inspector {
    static final int MEGABYTE = 1 << 20;
    static final int TASKS = 100;

    private Inspector() {}

    /** The arguments are the settings to print. */
    public static void main(String[] arguments) throws InterruptedException {
        try (RemoteCluster remote = new RemoteCluster(new Connection.Request("local[1]", notice -> {}, () -> {}), 1)) {
            Connection spark = remote.connect();
            for (String key : arguments) {
                print(key, ask(spark.share(key), Inspector::setting));
            }
            print("opened", ask(spark.share(""), nothing -> isOpened()));
            printBroadcasts(spark);
            printMessages(spark);
        }
    }

    /** Shares ten values of four megabytes, which stay reachable. */
    private static void printBroadcasts(Connection spark) throws InterruptedException {
        List<Cluster.Shared<byte[]>> shared = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            byte[] value = new byte[4 * MEGABYTE];
            new Random(i).nextBytes(value);
            value[0] = (byte) (i + 1);
            shared.add(spark.share(value));
            ask(shared.get(i), bytes -> bytes[0]);
        }
        print("first value", ask(shared.get(0), bytes -> bytes[0]));
        // Spark frees them in the background, and holds each twice: whole, and in pieces.
        long held = Long.MAX_VALUE;
        for (int attempt = 0; attempt < 100 && held > 2; attempt++) {
            Thread.sleep(100);
            held = ask(shared.get(0), bytes -> storedBytes()) / (8 * MEGABYTE);
        }
        print("values held", held);
    }

    /** The tasks are so cheap that one portion has them all. Task i carries, or returns, a megabyte of i's. */
    private static void printMessages(Connection spark) {
        long[] costs = new long[TASKS];
        Arrays.fill(costs, 1);
        AtomicLong sum = new AtomicLong();
        spark.share("")
                .<Integer>run(
                        costs,
                        i -> {
                            byte[] load = filled(i);
                            return nothing -> (int) load[MEGABYTE - 1];
                        },
                        (found, i) -> sum.addAndGet((long) found * i),
                        () -> {});
        print("large tasks", sum.getAndSet(0));
        long before = spark.usage().tasks();
        spark.share("")
                .<byte[]>run(
                        costs, i -> nothing -> filled(i), (found, i) -> sum.addAndGet((long) found[0] * i), () -> {});
        print("large results", sum.get());
        print("replies", spark.usage().tasks() - before);
    }

    private static byte[] filled(int value) {
        byte[] bytes = new byte[MEGABYTE];
        Arrays.fill(bytes, (byte) value);
        return bytes;
    }

    private static <S, R extends Serializable> R ask(Cluster.Shared<S> shared, Cluster.Task<S, R> task) {
        List<R> results = new ArrayList<>();
        shared.run(new long[] {1}, i -> task, (result, i) -> results.add(result), () -> {});
        return results.get(0);
    }

    private static String setting(String key) {
        Object settings = ofSpark("conf");
        try {
            return (String) settings.getClass()
                    .getMethod("get", String.class, String.class)
                    .invoke(settings, key, "");
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static long storedBytes() {
        return (Long) ofSpark("memoryManager", "storageMemoryUsed");
    }

    /** Spark's launcher opens these packages, of two modules, in every release since 3.3. */
    private static boolean isOpened() {
        Module own = Inspector.class.getModule();
        return Object.class.getModule().isOpen("sun.util.calendar", own)
                && ModuleLayer.boot()
                        .findModule("java.security.jgss")
                        .orElseThrow()
                        .isOpen("sun.security.krb5", own);
    }

    /** Only a task's own class loader sees Spark. */
    private static Object ofSpark(String... getters) {
        try {
            Object found = Thread.currentThread()
                    .getContextClassLoader()
                    .loadClass("org.apache.spark.SparkEnv")
                    .getMethod("get")
                    .invoke(null);
            for (String getter : getters) {
                found = found.getClass().getMethod(getter).invoke(found);
            }
            return found;
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static void print(String name, Object value) {
        System.out.println(name + "=" + value);
    }
}
