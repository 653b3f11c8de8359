package org.lda.engine.algebra.finite;

import java.util.function.Supplier;

/** A prime or a point has turned out to be special. The work starts again with others. */
public final class Unlucky extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A point is unlucky by chance about once in 10^12 tries, so a longer streak than this is a defect. */
    private static final int MOST_IN_A_ROW = 40;

    public Unlucky() {
        super(null, null, false, false);
    }

    public static void unless(boolean agreement) {
        if (!agreement) {
            throw new Unlucky();
        }
    }

    public static <T> T retrying(Supplier<T> attempt) {
        for (int failures = 1; ; failures++) {
            try {
                return attempt.get();
            } catch (Unlucky unlucky) {
                if (failures == MOST_IN_A_ROW) {
                    throw new IllegalStateException("No prime and point gave a consistent result.", unlucky);
                }
            }
        }
    }
}
