package org.lda.dsl.answers;

import java.util.function.Supplier;
import org.lda.dsl.text.Codes;
import org.lda.engine.bases.differential.UnsolvedException;

/** An error in the input that only the computation could reveal. */
public final class Unanswerable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;

    public Unanswerable(String code, String message) {
        super(message);
        this.code = code;
    }

    /** Does some work, and reports it as an error in the input if the equations cannot be solved for what was asked. */
    public static <T> T unlessSolved(Supplier<T> work) {
        try {
            return work.get();
        } catch (UnsolvedException unsolved) {
            throw new Unanswerable(Codes.UNSUPPORTED, String.valueOf(unsolved.getMessage()));
        }
    }

    public String code() {
        return code;
    }
}
