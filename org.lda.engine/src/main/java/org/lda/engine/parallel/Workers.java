package org.lda.engine.parallel;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/** Spreads independent pieces of work over a number of threads, the caller's among them. */
public record Workers(int threads) implements Cluster {
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(null, task, "LDA helper", 64L << 20);
        thread.setDaemon(true);
        return thread;
    });

    /**
     * Runs the pieces 0 to count - 1, and returns when all are done. If one throws, no more are started and that is
     * thrown on.
     */
    public void forEach(int count, IntConsumer piece) {
        AtomicInteger next = new AtomicInteger();
        Runnable share = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    piece.accept(i);
                }
            } finally {
                next.set(count);
            }
        };
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int helper = 1; helper < Math.min(threads, count); helper++) {
            helpers.add(CompletableFuture.runAsync(share, HELPERS));
        }
        try {
            share.run();
        } finally {
            helpers.forEach(Workers::await);
        }
    }

    @Override
    public <S extends Serializable> Shared<S> share(S value) {
        return new Shared<>() {
            @Override
            public S value() {
                return value;
            }

            @Override
            public <R extends Serializable> void run(
                    long[] costs, IntFunction<Task<S, R>> tasks, ObjIntConsumer<R> receiver, Runnable checkCancelled) {
                forEach(costs.length, i -> {
                    checkCancelled.run();
                    receiver.accept(tasks.apply(i).run(value), i);
                });
            }
        };
    }

    private static void await(CompletableFuture<Void> helper) {
        try {
            helper.join();
        } catch (CompletionException wrapper) {
            if (wrapper.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapper.getCause() instanceof RuntimeException cause ? cause : wrapper;
        }
    }
}
