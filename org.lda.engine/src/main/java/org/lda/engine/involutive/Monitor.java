package org.lda.engine.involutive;

/** Watches a computation, on the computing thread. */
public interface Monitor {
    Monitor NONE = new Monitor() {};

    /** Called before each equation or prolongation that a completion takes up, and once more when none is pending. */
    default void progress(Statistics soFar) {}

    /**
     * Asked before each reduction step, though not inside a gcd. On {@code true} the computation throws
     * {@link java.util.concurrent.CancellationException}.
     */
    default boolean isCancelled() {
        return false;
    }
}
