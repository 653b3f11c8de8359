package org.lda.dsl.cli;

import com.google.common.base.Throwables;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.lda.dsl.run.Failures;
import org.lda.engine.LimitExceededException;

/** A time limit for a whole run. The work has its own thread, since it cannot be interrupted inside a gcd. */
final class Deadline {
    private final int seconds;
    private final long start = System.nanoTime();

    Deadline(int seconds) {
        this.seconds = seconds;
    }

    <T> T await(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "LDA engine");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(TimeUnit.SECONDS.toNanos(seconds) - (System.nanoTime() - start), TimeUnit.NANOSECONDS);
        } catch (TimeoutException late) {
            throw new LimitExceededException("The run reached its time limit of " + seconds + " s. " + Failures.HINT);
        } catch (ExecutionException failed) {
            Throwables.throwIfUnchecked(Objects.requireNonNullElse(failed.getCause(), failed));
            throw new IllegalStateException(failed);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }
}
