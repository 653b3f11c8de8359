package org.lda.dsl.ide.worker;

import com.google.gson.JsonParseException;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.results.Pages;
import org.lda.dsl.ide.worker.Protocol.Event;

/** One worker JVM and its pipes. Neither sending nor polling can block on a worker that hangs. */
final class WorkerProcess {
    private final Process process;
    private final PrintWriter input;
    private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
    private final ExecutorService sender = Executors.newSingleThreadExecutor(task -> daemon(task, "LDA worker input"));
    private final Thread reader;
    private final Queue<CompletableFuture<Protocol.Page>> awaited = new ArrayDeque<>();
    private boolean hasEnded;

    WorkerProcess(List<String> classPath, Worker.Limits limits) throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + limits.megabytes() + "m",
                        "-Xss64m",
                        "-XX:+UseParallelGC",
                        "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
                        // A full heap must end the run, not slow it down for minutes.
                        "-XX:GCTimeLimit=80",
                        "-XX:GCHeapFreeLimit=10",
                        // Large tables are held softly, and should go only when memory is short, not with age.
                        "-XX:SoftRefLRUPolicyMSPerMB=100000000",
                        "-XX:ActiveProcessorCount=" + limits.threads(),
                        "-D" + WorkerMain.CLUSTER + "=" + limits.cluster(),
                        "-D" + WorkerMain.STORE + "=" + limits.usesStore(),
                        "-cp",
                        String.join(File.pathSeparator, classPath),
                        WorkerMain.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        input = new PrintWriter(process.getOutputStream(), true, StandardCharsets.UTF_8);
        reader = daemon(this::read, "LDA worker output");
        reader.start();
    }

    void send(String line) {
        sender.execute(() -> input.println(line));
    }

    /** Completes at the latest when the process ends. */
    synchronized CompletableFuture<Protocol.Page> page(Pages.Request request) {
        CompletableFuture<Protocol.Page> page = new CompletableFuture<>();
        awaited.add(page);
        if (hasEnded) {
            failAwaitedPages();
        } else {
            send(Protocol.PAGE + Protocol.GSON.toJson(request));
        }
        return page;
    }

    private synchronized void deliver(Protocol.Page page) {
        Optional.ofNullable(awaited.poll()).ifPresent(next -> next.complete(page));
    }

    private synchronized void failAwaitedPages() {
        hasEnded = true;
        while (!awaited.isEmpty()) {
            deliver(new Protocol.Page(List.of(), LargeTables.GONE));
        }
    }

    /** The next event; null if none comes shortly. */
    @Nullable
    Event poll() throws InterruptedException {
        return events.poll(50, TimeUnit.MILLISECONDS);
    }

    /** Whether no event will ever come again. */
    boolean isOver() {
        return (!reader.isAlive() || !process.isAlive()) && events.isEmpty();
    }

    /** Returns the exit status. */
    int kill() {
        process.destroyForcibly();
        failAwaitedPages();
        sender.shutdown();
        return process.onExit().join().exitValue();
    }

    private void read() {
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            output.lines().forEach(this::accept);
        } catch (IOException | UncheckedIOException | JsonParseException cutOff) {
            process.destroyForcibly();
        } finally {
            failAwaitedPages();
        }
    }

    /** Takes a line of the protocol. Any other line is a warning of the JVM itself, and is ignored. */
    private void accept(String line) {
        if (line.startsWith(Protocol.PAGE)) {
            deliver(Protocol.GSON.fromJson(line.substring(Protocol.PAGE.length()), Protocol.Page.class));
        } else if (line.startsWith("{")) {
            events.add(Protocol.GSON.fromJson(line, Event.class));
        }
    }

    private static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }
}
