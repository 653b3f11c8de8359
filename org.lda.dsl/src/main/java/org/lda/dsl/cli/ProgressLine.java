package org.lda.dsl.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.lda.dsl.run.Phases;
import org.lda.dsl.run.Reports;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.involutive.Statistics;

/** One self-erasing line on a terminal. It has its own thread, so the clock runs on during a long reduction. */
final class ProgressLine implements Monitor {
    private static final long DELAY_MILLISECONDS = 700;
    private static final long PERIOD_MILLISECONDS = 250;
    private static final String ERASE = "\r\u001b[K";
    // A wrapped line could not be erased.
    private static final String NO_WRAP = "\u001b[?7l";
    private static final String WRAP = "\u001b[?7h";

    final Phases phases = new Phases();

    private final PrintWriter terminal;
    private final boolean isEnabled;
    private volatile Supplier<String> state = () -> "";
    private volatile String label = "";
    private volatile boolean isCancelled;
    private boolean isShown;
    private boolean isRunning;

    ProgressLine(PrintWriter terminal) {
        this.terminal = terminal;
        // The launcher can tell whether standard error is a terminal, and Java 17 cannot.
        this.isEnabled = Boolean.getBoolean("lda.terminal");
    }

    @Override
    public void progress(Statistics soFar) {
        if (isEnabled) {
            state = () -> Reports.progress(soFar);
        }
    }

    @Override
    public void advanced(String phase, double fraction) {
        phases.advance(phase, fraction);
        state = phases::describe;
    }

    /** Tells work that has been given up to stop. */
    void cancel() {
        isCancelled = true;
    }

    @Override
    public boolean isCancelled() {
        return isCancelled;
    }

    /** Shows the line while the work lasts, if that is long enough to notice. */
    <T> T during(String first, Supplier<T> work) {
        if (!isEnabled) {
            return work.get();
        }
        relabel(first);
        Timer timer = start();
        try {
            return work.get();
        } finally {
            timer.cancel();
            stop();
        }
    }

    void relabel(String next) {
        label = next;
    }

    private synchronized Timer start() {
        state = () -> "";
        isRunning = true;
        long start = System.nanoTime();
        Timer timer = new Timer(true);
        TimerTask tick = new TimerTask() {
            @Override
            public void run() {
                show(label + ": " + Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s"
                        + (state.get().isEmpty() ? "" : ", " + state.get()));
            }
        };
        timer.schedule(tick, DELAY_MILLISECONDS, PERIOD_MILLISECONDS);
        return timer;
    }

    private synchronized void show(String text) {
        if (isRunning) {
            terminal.print(ERASE + NO_WRAP + text + WRAP);
            terminal.flush();
            isShown = true;
        }
    }

    private synchronized void stop() {
        if (isShown) {
            terminal.print(ERASE);
            terminal.flush();
        }
        isRunning = false;
        isShown = false;
    }
}
