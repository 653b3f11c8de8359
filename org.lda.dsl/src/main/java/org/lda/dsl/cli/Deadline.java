package org.lda.dsl.cli;

import com.google.common.base.Throwables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lda.dsl.run.TimeLimitException;

/** A time limit for a whole run. All that may take long runs on other threads, since a parser or a gcd cannot be interrupted. */
final class Deadline {
    /** How long work that is given up may take to save its probes. */
    private static final long GRACE_MILLISECONDS = 300;
    /** The elements that one task writes. */
    private static final int CHUNK = 8;

    private final int seconds;
    private final long start;
    private final int threads;
    private final Runnable cancel;
    private final ThreadPoolExecutor executor;

    /** It counts from a reading of {@link System#nanoTime}, and cancels the work when it has passed. */
    Deadline(int seconds, long start, int threads, Runnable cancel) {
        this.seconds = seconds;
        this.start = start;
        this.threads = threads;
        this.cancel = cancel;
        executor = new ThreadPoolExecutor(threads, threads, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            Thread thread = new Thread(task, "LDA engine");
            thread.setDaemon(true);
            return thread;
        });
        executor.allowCoreThreadTimeOut(true);
    }

    <T> T await(Callable<T> work) {
        return await(executor.submit(work));
    }

    /** Turns a list's elements into text on all threads, a few ahead of the one that is being written. */
    <T> void forEach(List<T> elements, Function<T, String> format, Consumer<String> writer) {
        Deque<Future<List<String>>> ahead = new ArrayDeque<>();
        for (int next = 0; next < elements.size() || !ahead.isEmpty(); ) {
            for (; next < elements.size() && ahead.size() <= 2 * threads; next += CHUNK) {
                List<T> chunk = elements.subList(next, Math.min(elements.size(), next + CHUNK));
                ahead.add(executor.submit(() -> chunk.stream().map(format).toList()));
            }
            await(ahead.pop()).forEach(writer);
        }
    }

    private <T> T await(Future<T> task) {
        try {
            long left = TimeUnit.SECONDS.toNanos(seconds) - (System.nanoTime() - start);
            if (left > 0) {
                return task.get(left, TimeUnit.NANOSECONDS);
            }
            throw expired();
        } catch (TimeoutException late) {
            throw expired();
        } catch (ExecutionException failed) {
            Throwables.throwIfUnchecked(Objects.requireNonNullElse(failed.getCause(), failed));
            throw new IllegalStateException(failed);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }

    private TimeLimitException expired() {
        cancel.run();
        executor.shutdown();
        try {
            executor.awaitTermination(GRACE_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return new TimeLimitException(seconds);
    }
}
