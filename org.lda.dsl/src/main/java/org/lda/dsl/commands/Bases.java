package org.lda.dsl.commands;

import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.involutive.Division;
import org.lda.engine.involutive.InvolutiveBasis;
import org.lda.engine.involutive.Monitor;

/** Where queries get their bases, so that several can share one completion. */
public interface Bases {
    /** A basis of the system: the one at hand, or else a new one for the preferred division. */
    InvolutiveBasis of(LinearSystem system, Division preferred);

    Monitor monitor();
}
