package org.lda.dsl.api;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.involutive.Statistics;

/**
 * Passes the engine's calls on to the caller's monitor. A cancellation is remembered, since that monitor may say so
 * only once. An exception of that monitor cancels the run and reaches the caller; it must not pass for a defect of LDA.
 */
final class CallersMonitor implements Monitor {
    private final Monitor monitor;
    private final AtomicReference<@Nullable RuntimeException> stop = new AtomicReference<>();

    CallersMonitor(Monitor monitor) {
        this.monitor = monitor;
    }

    void cancel() {
        stop.compareAndSet(null, new CancellationException("The run was cancelled."));
    }

    /** Throws what has stopped the run, if anything has. */
    void throwIfStopped() {
        RuntimeException reason = stop.get();
        if (reason != null) {
            throw reason;
        }
    }

    private void pass(Runnable call) {
        try {
            call.run();
        } catch (RuntimeException thrown) {
            stop.compareAndSet(null, thrown);
            throw new CancellationException();
        }
    }

    @Override
    public boolean isCancelled() {
        try {
            if (stop.get() == null && monitor.isCancelled()) {
                cancel();
            }
        } catch (RuntimeException thrown) {
            stop.compareAndSet(null, thrown);
        }
        return stop.get() != null;
    }

    @Override
    public void spend(double work) {
        pass(() -> monitor.spend(work));
    }

    @Override
    public void advanced(String phase, double fraction) {
        pass(() -> monitor.advanced(phase, fraction));
    }

    @Override
    public void probed(long probes) {
        pass(() -> monitor.probed(probes));
    }

    @Override
    public void swept(int sectors, int ofSectors) {
        pass(() -> monitor.swept(sectors, ofSectors));
    }

    @Override
    public void progress(Statistics soFar) {
        pass(() -> monitor.progress(soFar));
    }
}
