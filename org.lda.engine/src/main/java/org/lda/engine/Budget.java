package org.lda.engine;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A meter that gives up when the work adds up to too much. It counts and does not time, so that every machine gives up
 * at the same step. Progress and cancelling pass through it to the meter of the whole computation.
 */
@Internal
public final class Budget implements Meter {
    private static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Spent() {
            super(null, null, false, false);
        }
    }

    private final Meter outer;
    private long left;

    public Budget(long left) {
        this(left, Meter.NONE);
    }

    public Budget(long left, Meter outer) {
        this.left = left;
        this.outer = outer;
    }

    /** Throw this where no budget would be enough, so that the caller gives up as it does on a spent one. */
    public static RuntimeException spent() {
        return new Spent();
    }

    /** The result of some work, or empty if it takes more than the budget. */
    public static <T> Optional<T> attempt(long budget, Function<Meter, T> work) {
        return unlessSpent(() -> work.apply(new Budget(budget)));
    }

    /** Empty if any budget ran out during the work. */
    public static <T> Optional<T> unlessSpent(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Spent spent) {
            return Optional.empty();
        }
    }

    public void refill(long amount) {
        left = amount;
    }

    @Override
    public void spend(double work) {
        outer.checkCancelled();
        left -= (long) work;
        if (left < 0) {
            throw new Spent();
        }
    }

    @Override
    public void advanced(String phase, double fraction) {
        outer.advanced(phase, fraction);
    }

    @Override
    public void probed(long probes) {
        outer.probed(probes);
    }

    @Override
    public void swept(int sectors, int ofSectors) {
        outer.swept(sectors, ofSectors);
    }

    @Override
    public boolean isCancelled() {
        return outer.isCancelled();
    }
}
