package org.lda.engine.algebra;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.lda.engine.LimitExceededException;

/** A product of shift operators: a whole number of steps, of either sign, for each index. */
public final class Shift {
    /** The most steps along one index. Far enough below 2^31 that no sum or difference of two shifts wraps around. */
    public static final int LIMIT = 1_000_000;

    private final int[] steps;

    private Shift(int[] steps) {
        for (int step : steps) {
            checked(step);
        }
        this.steps = steps;
    }

    public static Shift of(int... steps) {
        return new Shift(steps.clone());
    }

    public static Shift none(int indices) {
        return new Shift(new int[indices]);
    }

    public static Shift tabulate(int indices, IntUnaryOperator stepsOfIndex) {
        int[] steps = new int[indices];
        Arrays.setAll(steps, stepsOfIndex);
        return new Shift(steps);
    }

    /** Narrows a number of steps, or throws {@link LimitExceededException}. */
    public static int checked(long steps) {
        if (steps > LIMIT || steps < -LIMIT) {
            throw new LimitExceededException("A shift is beyond the limit of " + LIMIT + " steps.");
        }
        return (int) steps;
    }

    /** The number of indices. */
    public int size() {
        return steps.length;
    }

    public int get(int index) {
        return steps[index];
    }

    public Shift with(int index, int newSteps) {
        int[] result = steps.clone();
        result[index] = newSteps;
        return new Shift(result);
    }

    public Shift plus(Shift other) {
        int[] result = new int[steps.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = steps[i] + other.steps[i];
        }
        return new Shift(result);
    }

    public Shift minus(Shift other) {
        return tabulate(size(), i -> steps[i] - other.steps[i]);
    }

    public Shift negate() {
        return tabulate(size(), i -> -steps[i]);
    }

    /** Reverses the signs of the steps along some indices. */
    public Shift mirrored(Set<Integer> indices) {
        return tabulate(size(), i -> indices.contains(i) ? -steps[i] : steps[i]);
    }

    /** The componentwise maximum: the least common multiple of the two operators. */
    public Shift max(Shift other) {
        return tabulate(size(), i -> Math.max(steps[i], other.steps[i]));
    }

    public boolean divides(Shift other) {
        for (int i = 0; i < steps.length; i++) {
            if (steps[i] > other.steps[i]) {
                return false;
            }
        }
        return true;
    }

    public boolean isNone() {
        for (int step : steps) {
            if (step != 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether no index steps backwards. */
    public boolean isForward() {
        return Arrays.stream(steps).allMatch(step -> step >= 0);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Shift that && Arrays.equals(steps, that.steps);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int step : steps) {
            // A large odd factor: with the usual 31, the points of a wide stencil collide.
            hash = hash * 0x01000193 + step;
        }
        return hash;
    }

    @Override
    public String toString() {
        return Arrays.toString(steps);
    }
}
