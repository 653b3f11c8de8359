package org.lda.engine;

import java.util.concurrent.CancellationException;

/**
 * What a computation tells of its work, and how it learns that it should stop. One meter serves three ends: a budget
 * adds up the work, a progress bar follows the phases, and a Stop button answers {@link #isCancelled}. The calls may
 * come from any of the computation's threads.
 */
public interface Meter {
    /** Never stops a computation. */
    Meter NONE = new Meter() {};

    /**
     * Called before a costly step, with about how many operations on short terms it takes. A meter may throw to prevent
     * the step. Only some methods count their work.
     */
    default void spend(double work) {}

    default void spend(long work) {
        spend((double) work);
    }

    /** Called during each phase of a reduction or a reconstruction, with the fraction of it that is done; 0 if unknown. */
    default void advanced(String phase, double fraction) {}

    /** Called during a reconstruction, with the number of points at which the system has been solved so far. */
    default void probed(long probes) {}

    /** Called during a sweep through the sectors of a family. */
    default void swept(int sectors, int ofSectors) {}

    /**
     * Asked before each reduction step, though not inside a gcd. On {@code true} the computation throws
     * {@link CancellationException}.
     */
    default boolean isCancelled() {
        return false;
    }

    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
