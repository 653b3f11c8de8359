package org.lda.dsl.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.lda.engine.modular.kernel.Kernels;
import org.lda.engine.parallel.Cluster;

/**
 * The function that a Spark executor runs: it unpacks a message of the engine's tasks, runs them, and packs their
 * results.
 */
@SuppressWarnings("serial") // Only the same build reads it.
final class ExecutorTask implements Function<byte[], byte[]> {
    /**
     * A failure of the engine comes back as a value, since Spark would only repeat it.
     *
     * @param results a message with those of the first tasks, as many as it holds
     */
    @SuppressWarnings("ArrayRecordComponent") // It only carries its array, and is never compared.
    record Reply(byte[] results, @Nullable RuntimeException failure, long nanoseconds, boolean hasVectorKernel)
            implements Serializable {}

    /** The shared values, each unpacked once. An entry lives as long as Spark keeps the bytes of its broadcast. */
    private static final Map<byte[], Object> UNPACKED = new WeakHashMap<>();

    private static final boolean HAS_VECTOR_KERNEL = Kernels.vector().isPresent();

    private final Broadcast<byte[]> shared;

    ExecutorTask(Broadcast<byte[]> shared) {
        this.shared = shared;
    }

    @Override
    public byte[] call(byte[] message) {
        long start = System.nanoTime();
        Object value;
        synchronized (UNPACKED) {
            value = UNPACKED.computeIfAbsent(shared.value(), Messages::unpack);
        }
        List<Object> tasks = Messages.items(message);
        byte[] results = {};
        RuntimeException failure = null;
        try {
            results = Messages.fill(tasks.size(), position -> run(tasks.get(position), value));
        } catch (RuntimeException thrown) {
            failure = thrown;
        }
        return Messages.pack(new Reply(results, failure, System.nanoTime() - start, HAS_VECTOR_KERNEL));
    }

    @SuppressWarnings("unchecked") // The task was packed for this value.
    private static Serializable run(Object task, Object value) {
        return ((Cluster.Task<Object, ?>) task).run(value);
    }
}
