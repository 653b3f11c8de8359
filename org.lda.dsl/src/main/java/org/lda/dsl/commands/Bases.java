package org.lda.dsl.commands;

import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Monitor;

/** Where queries get their bases, so that several can share one completion. */
public interface Bases {
    Basis of(LinearSystem system);

    Monitor monitor();
}
