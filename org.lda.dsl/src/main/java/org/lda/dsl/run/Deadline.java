package org.lda.dsl.run;

import com.google.common.base.Throwables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The time limit of a whole run. Neither the parser nor a gcd can be interrupted, so all that may take long runs on
 * other threads, and the run's own thread only waits for it.
 */
public final class Deadline {
    /** The number of seconds that stands for no limit. */
    public static final int NEVER = Integer.MAX_VALUE;

    /** How long work that is given up may take to save its probes. */
    private static final long GRACE_MILLISECONDS = 300;

    private static final long POLL_NANOSECONDS = 100_000_000;
    /** Deeply nested expressions need this much, and a program that calls LDA has not asked Java for it. */
    private static final long STACK_BYTES = 64L << 20;
    /** The number of elements that one task turns into text. */
    private static final int CHUNK = 8;

    private final int seconds;
    private final long start;
    private final int threads;
    private final Runnable cancel;
    private final BooleanSupplier isUnwanted;
    private final ThreadPoolExecutor executor;
    private volatile boolean hasPassed;

    /**
     * Makes a deadline that counts from a reading of {@link System#nanoTime}.
     *
     * @param cancel tells work that is given up to stop
     * @param isUnwanted asked by the waiting thread about ten times a second; on true, the work is given up at once
     */
    public Deadline(int seconds, long start, int threads, Runnable cancel, BooleanSupplier isUnwanted) {
        this.seconds = seconds;
        this.start = start;
        this.threads = threads;
        this.cancel = cancel;
        this.isUnwanted = isUnwanted;
        executor = new ThreadPoolExecutor(threads, threads, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            Thread thread = new Thread(null, task, "LDA engine", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
        executor.allowCoreThreadTimeOut(true);
    }

    /** Waits for all work, however long it takes. Only an interrupt of the waiting thread cancels it. */
    public static Deadline none(int threads, Runnable cancel) {
        return new Deadline(NEVER, System.nanoTime(), threads, cancel, () -> false);
    }

    /** Whether any work has been given up because the time was over. */
    public boolean hasPassed() {
        return hasPassed;
    }

    /** Throws {@link TimeLimitException} if the time is over, and {@link CancellationException} if the work is unwanted. */
    public <T> T await(Callable<T> work) {
        return await(executor.submit(work));
    }

    /** Turns a list's elements into text on all threads, a few ahead of the one that is being written. */
    public <T> void forEach(List<T> elements, Function<T, String> format, Consumer<String> writer) {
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
            for (long left = nanosecondsLeft(); left > 0; left = nanosecondsLeft()) {
                try {
                    return task.get(Math.min(left, POLL_NANOSECONDS), TimeUnit.NANOSECONDS);
                } catch (TimeoutException unfinished) {
                    if (isUnwanted.getAsBoolean()) {
                        throw giveUp(new CancellationException());
                    }
                }
            }
            hasPassed = true;
            throw giveUp(new TimeLimitException(seconds));
        } catch (ExecutionException failed) {
            Throwables.throwIfUnchecked(Objects.requireNonNullElse(failed.getCause(), failed));
            throw new IllegalStateException(failed);
        } catch (InterruptedException interrupted) {
            RuntimeException cancelled = giveUp(new CancellationException("The thread was interrupted."));
            Thread.currentThread().interrupt();
            throw cancelled;
        }
    }

    private long nanosecondsLeft() {
        return TimeUnit.SECONDS.toNanos(seconds) - (System.nanoTime() - start);
    }

    private RuntimeException giveUp(RuntimeException reason) {
        cancel.run();
        executor.shutdown();
        try {
            executor.awaitTermination(GRACE_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return reason;
    }
}
