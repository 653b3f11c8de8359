package org.lda.engine.involutive;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** Gives up on work that counts too high. Counting, unlike timing, decides the same on every machine. */
public final class Budget implements LongConsumer {
    private static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Spent() {
            super(null, null, false, false);
        }
    }

    private final Monitor monitor;
    private long left;

    public Budget(long left) {
        this(left, Monitor.NONE);
    }

    /** Asks the monitor at each step whether the work is cancelled. */
    public Budget(long left, Monitor monitor) {
        this.left = left;
        this.monitor = monitor;
    }

    /** For work that cannot go on at any price. */
    public static RuntimeException spent() {
        return new Spent();
    }

    public void refill(long amount) {
        left = amount;
    }

    static <T> Optional<T> attempt(long budget, Function<LongConsumer, T> work) {
        return unlessSpent(() -> work.apply(new Budget(budget)));
    }

    /** Empty if a budget ran out during the work. */
    public static <T> Optional<T> unlessSpent(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Spent spent) {
            return Optional.empty();
        }
    }

    @Override
    public void accept(long cost) {
        monitor.checkCancelled();
        left -= cost;
        if (left < 0) {
            throw new Spent();
        }
    }
}
