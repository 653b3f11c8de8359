package org.lda.dsl.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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
    private @Nullable Timer timer;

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
        begin(first);
        try {
            return work.get();
        } finally {
            end();
        }
    }

    void relabel(String next) {
        label = next;
    }

    /** Starts the clock anew under a label. */
    synchronized void begin(String first) {
        end();
        if (!isEnabled) {
            return;
        }
        relabel(first);
        state = () -> "";
        long start = System.nanoTime();
        Timer started = new Timer(true);
        timer = started;
        TimerTask tick = new TimerTask() {
            @Override
            public void run() {
                show(started, Duration.ofNanos(System.nanoTime() - start).toSeconds());
            }
        };
        started.schedule(tick, DELAY_MILLISECONDS, PERIOD_MILLISECONDS);
    }

    private synchronized void show(Timer ticking, long seconds) {
        if (ticking.equals(timer)) {
            String detail = state.get();
            terminal.print(
                    ERASE + NO_WRAP + label + ": " + seconds + " s" + (detail.isEmpty() ? "" : ", " + detail) + WRAP);
            terminal.flush();
            isShown = true;
        }
    }

    /** Prints a message on a line of its own. The progress line comes back under it. */
    synchronized void aside(Runnable printing) {
        erase();
        printing.run();
    }

    synchronized void end() {
        if (timer != null) {
            timer.cancel();
            timer = null;
        }
        erase();
    }

    private void erase() {
        if (isShown) {
            terminal.print(ERASE);
            terminal.flush();
        }
        isShown = false;
    }
}
