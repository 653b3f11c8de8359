package org.lda.engine.involutive;

import org.lda.engine.Meter;

/** A meter that is also told how far the completion of a basis has come. */
public interface Monitor extends Meter {
    Monitor NONE = new Monitor() {};

    /** Called before each equation or prolongation that a completion takes up, and once more when none is pending. */
    default void progress(Statistics soFar) {}
}
