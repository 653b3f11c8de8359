package org.lda.dsl.lsp;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.fixes.Fix;

/** The requests that need the engine. They run one at a time, and each can be cancelled while it waits or runs. */
final class JobQueue {
    /** What the work sees of its request. */
    static final class Job {
        private final CompletableFuture<?> answer;
        private volatile boolean isStopped;
        private volatile @Nullable Progress progress;

        private Job(CompletableFuture<?> answer) {
            this.answer = answer;
        }

        boolean isCancelled() {
            return isStopped || answer.isCancelled();
        }

        /** Waits for a reply of the client, which cannot hold up later jobs once this one is cancelled. */
        <T> T await(CompletableFuture<T> reply) {
            while (!reply.isDone()) {
                if (isCancelled()) {
                    throw new Fix.Declined("Cancelled before the editor replied.");
                }
                LockSupport.parkNanos(POLL_NANOSECONDS);
            }
            return reply.join();
        }

        void report(String message) {
            Progress shown = progress;
            if (shown != null) {
                shown.report(message);
            }
        }
    }

    private static final long POLL_NANOSECONDS = 10_000_000;

    private final Session session;
    private final ExecutorService queue = Executors.newSingleThreadExecutor(Session::daemon);
    private final Set<Job> open = new CopyOnWriteArraySet<>();

    JobQueue(Session session) {
        this.session = session;
    }

    <T> CompletableFuture<T> submit(String title, @Nullable Either<String, Integer> token, Function<Job, T> work) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        Job job = new Job(answer);
        open.add(job);
        queue.execute(() -> {
            Errors.complete(answer, () -> {
                try (Progress progress = new Progress(session, title, token, answer::isDone)) {
                    job.progress = progress;
                    return work.apply(job);
                }
            });
            open.remove(job);
        });
        return answer;
    }

    boolean isBusy() {
        return open.stream().anyMatch(job -> !job.answer.isDone());
    }

    void cancelAll() {
        open.forEach(job -> job.isStopped = true);
    }

    void cancel(Either<String, Integer> token) {
        for (Job job : open) {
            Progress progress = job.progress;
            if (progress != null && progress.token.equals(token)) {
                job.isStopped = true;
            }
        }
    }
}
