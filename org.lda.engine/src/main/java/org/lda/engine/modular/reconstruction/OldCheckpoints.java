package org.lda.engine.modular.reconstruction;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.finite.Witness;
import org.lda.engine.checkpoint.Checkpoints;
import org.lda.engine.modular.trace.Trace;

/**
 * Finishes a reconstruction from a checkpoint in an old format. Its reader is a service that is loaded only when
 * such a checkpoint turns up, so nothing imports it. Each answer is empty if no old checkpoint belongs to the functions.
 */
public interface OldCheckpoints {
    OldCheckpoints NONE = new OldCheckpoints() {};

    /** The functions that are wanted, their values at one point, and the reconstruction that would find them anew. */
    record Functions(Supplier<Trace> trace, Witness witness, Reconstruction reconstruction) {}

    static OldCheckpoints among(Checkpoints checkpoints) {
        return checkpoints.holdsFormat1()
                ? ServiceLoader.load(OldCheckpoints.class, OldCheckpoints.class.getClassLoader())
                        .findFirst()
                        .orElseThrow(() -> new IllegalStateException("This build lacks the reader of old checkpoints."))
                : NONE;
    }

    /** Resumes the normal forms modulo a system with these equations. */
    default Optional<List<Coefficient>> resumeBasis(List<LinearPolynomial> equations, Functions functions) {
        return Optional.empty();
    }

    /**
     * Resumes a table of a family with these denominators and scalar products, whose elimination took this many rows.
     */
    default Optional<List<Coefficient>> resumeTable(
            List<?> denominators, Map<?, ?> products, List<?> targets, int rows, Functions functions) {
        return Optional.empty();
    }
}
