package org.lda.engine.involutive;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;

/** Gives up on work that counts too high. Counting, unlike timing, decides the same on every machine. */
final class Budget implements LongConsumer {
    private static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Spent() {
            super(null, null, false, false);
        }
    }

    private long left;

    private Budget(long left) {
        this.left = left;
    }

    static <T> Optional<T> attempt(long budget, Function<LongConsumer, T> work) {
        try {
            return Optional.of(work.apply(new Budget(budget)));
        } catch (Spent spent) {
            return Optional.empty();
        }
    }

    @Override
    public void accept(long cost) {
        left -= cost;
        if (left < 0) {
            throw new Spent();
        }
    }
}
