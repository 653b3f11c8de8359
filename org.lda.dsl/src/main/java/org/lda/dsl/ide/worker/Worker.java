package org.lda.dsl.ide.worker;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.export.Target;
import org.lda.dsl.ide.results.Pages;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.worker.Protocol.Event;
import org.lda.dsl.text.Sources;

/**
 * Computes in another JVM, which is kept warm and replaced when it dies. Only a process can be stopped inside a gcd, or
 * run out of memory, without harm to the editor. One run at a time, but pages can be read beside it.
 */
public final class Worker implements AutoCloseable, Pages {
    /** A time of 0 seconds is no limit. The cluster is a master URL, or empty. */
    public record Limits(int seconds, int megabytes, int threads, String cluster, boolean usesStore) {
        public static final Limits DEFAULT =
                new Limits(600, 4096, Runtime.getRuntime().availableProcessors());

        public Limits(int seconds, int megabytes, int threads) {
            this(seconds, megabytes, threads, "", true);
        }
    }

    /** Where the user can raise each limit, worded as the subject of a sentence, such as "The preferences". */
    public record Controls(String time, String memory) {
        public static final Controls PREFERENCES = new Controls("The preferences", "The preferences");
    }

    /** The text is the script if one was written, and otherwise says why not. An incomplete script lacks what has failed. */
    public record Exported(boolean isWritten, boolean isComplete, String text) {
        public static Exported failed(String reason) {
            return new Exported(false, false, reason);
        }
    }

    public interface Listener {
        void progress(int statement, String message);

        void result(int statement, Result result);

        void failure(int statement, String message);

        boolean isCancelled();
    }

    /** Why a request was not finished. It is a crash if the process ended without being told to. */
    private record Stop(String reason, boolean isCrash) {
        static Optional<Stop> because(String reason) {
            return Optional.of(new Stop(reason, false));
        }
    }

    static final int OUT_OF_MEMORY = 3;

    /** How long a worker may take to stop by itself, which saves the bases that it has. */
    private static final Duration GRACE = Duration.ofMillis(300);

    private final List<String> classPath;
    private final Controls controls;
    private volatile @Nullable WorkerProcess process;
    private @Nullable Limits startedWith;

    public Worker(List<String> classPath, Controls controls) {
        this.controls = controls;
        this.classPath = List.copyOf(classPath);
    }

    /** Starts the process ahead of its first use. */
    public synchronized void warmUp(Limits limits) throws IOException {
        processFor(limits);
    }

    /**
     * Answers statements of a text, and returns why it stopped short, if it did. If the process dies, as it may when its
     * memory is full, that is the failure of the statement under way, and a new process takes the rest.
     */
    public Optional<String> run(Sources sources, List<Integer> statements, Limits limits, Listener listener) {
        long start = System.nanoTime();
        List<Integer> open = new ArrayList<>(statements);
        Consumer<Event> events = event -> {
            if (event.kind() != Protocol.Kind.PROGRESS) {
                open.remove(Integer.valueOf(event.statement()));
            }
            deliver(event, listener);
        };
        while (true) {
            Optional<Stop> stop = ask(
                    new Protocol.Request(sources, List.copyOf(open), null),
                    limits,
                    start,
                    events,
                    listener::isCancelled);
            if (stop.isEmpty() || !stop.get().isCrash() || open.size() < 2) {
                return stop.map(Stop::reason);
            }
            listener.failure(open.remove(0), stop.get().reason());
        }
    }

    public Exported export(
            Sources sources, Target target, Limits limits, Consumer<String> progress, BooleanSupplier isCancelled) {
        Exported[] exported = {Exported.failed("Cancelled.")};
        Optional<Stop> stop = ask(
                new Protocol.Request(sources, List.of(), target),
                limits,
                System.nanoTime(),
                event -> {
                    if (event.kind() == Protocol.Kind.PROGRESS) {
                        progress.accept(event.message());
                    } else {
                        exported[0] = new Exported(
                                event.kind() != Protocol.Kind.FAILURE,
                                event.kind() == Protocol.Kind.SCRIPT,
                                event.message());
                    }
                },
                isCancelled);
        return stop.map(Stop::reason).map(Exported::failed).orElse(exported[0]);
    }

    @Override
    public List<Printed.Entry> read(Pages.Request request) throws UnavailableException {
        WorkerProcess current = process;
        if (current == null) {
            throw new UnavailableException(LargeTables.GONE);
        }
        Protocol.Page page = current.page(request).join();
        if (page.entries().isEmpty()) {
            throw new UnavailableException(page.failure());
        }
        return page.entries();
    }

    private synchronized Optional<Stop> ask(
            Protocol.Request request,
            Limits limits,
            long start,
            Consumer<Event> listener,
            BooleanSupplier isCancelled) {
        try {
            WorkerProcess current = processFor(limits);
            current.send(Protocol.GSON.toJson(request));
            return relay(current, limits, start, listener, isCancelled);
        } catch (IOException failure) {
            return Stop.because("The engine could not be started: " + failure.getMessage());
        } catch (InterruptedException interrupted) {
            close();
            Thread.currentThread().interrupt();
            return Stop.because("Cancelled.");
        }
    }

    /** Ends the process, even during a run. A later run starts a new one. */
    @Override
    public void close() {
        WorkerProcess current = process;
        process = null;
        if (current != null) {
            current.kill();
        }
    }

    private WorkerProcess processFor(Limits limits) throws IOException {
        Limits needed = new Limits(0, limits.megabytes(), limits.threads(), limits.cluster(), limits.usesStore());
        WorkerProcess current = process;
        if (current == null || current.isOver() || !needed.equals(startedWith)) {
            close();
            current = new WorkerProcess(classPath, limits);
            process = current;
            startedWith = needed;
        }
        return current;
    }

    private Optional<Stop> relay(
            WorkerProcess current, Limits limits, long start, Consumer<Event> listener, BooleanSupplier isCancelled)
            throws InterruptedException {
        while (true) {
            if (isDone(current.poll(), listener)) {
                return Optional.empty();
            }
            if (current.isOver()) {
                return Optional.of(new Stop(exitMessage(current.kill(), limits), current.equals(process)));
            }
            if (isCancelled.getAsBoolean()) {
                stop(current, listener);
                return Stop.because("Cancelled.");
            }
            if (limits.seconds() > 0
                    && Duration.ofNanos(System.nanoTime() - start).toSeconds() >= limits.seconds()) {
                stop(current, listener);
                return Stop.because("Stopped at the time limit of " + limits.seconds() + " s. " + controls.time()
                        + " can raise it.");
            }
        }
    }

    private void stop(WorkerProcess current, Consumer<Event> listener) throws InterruptedException {
        current.send(Protocol.CANCEL);
        long start = System.nanoTime();
        while (System.nanoTime() - start < GRACE.toNanos()) {
            if (isDone(current.poll(), listener)) {
                return;
            }
        }
        close();
    }

    private static boolean isDone(@Nullable Event event, Consumer<Event> listener) {
        if (event != null && event.kind() != Protocol.Kind.DONE) {
            listener.accept(event);
        }
        return event != null && event.kind() == Protocol.Kind.DONE;
    }

    private static void deliver(Event event, Listener listener) {
        switch (event.kind()) {
            case PROGRESS -> listener.progress(event.statement(), event.message());
            case RESULT -> listener.result(event.statement(), Objects.requireNonNull(event.result()));
            default -> listener.failure(event.statement(), event.message());
        }
    }

    private String exitMessage(int status, Limits limits) {
        return status == OUT_OF_MEMORY
                ? "The engine reached the memory limit of " + limits.megabytes() + " MB. " + controls.memory()
                        + " can raise it."
                : "The engine's process ended unexpectedly, with status " + status + ". The next run starts a new one.";
    }
}
