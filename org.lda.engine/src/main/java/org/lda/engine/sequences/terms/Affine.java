package org.lda.engine.sequences.terms;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Shift;

/** An integer plus whole multiples of the integer variables, such as 2*n - k + 1. */
public record Affine(Shift slopes, long constant) {
    /** So far below 2^63 that a product with a slope cannot wrap around. */
    private static final long LARGEST = 1_000_000_000_000L;

    public Affine {
        if (constant > LARGEST || constant < -LARGEST) {
            throw tooLarge();
        }
    }

    /** Throws {@link LimitExceededException} if an integer is too large to be the constant of a form. */
    public static long checked(BigInteger constant) {
        if (constant.abs().compareTo(BigInteger.valueOf(LARGEST)) > 0) {
            throw tooLarge();
        }
        return constant.longValue();
    }

    private static LimitExceededException tooLarge() {
        return new LimitExceededException("An argument is beyond the limit of " + LARGEST + ".");
    }

    public static Affine of(int variables, long constant) {
        return new Affine(Shift.none(variables), constant);
    }

    public static Affine variable(int variables, int variable) {
        return new Affine(Shift.none(variables).with(variable, 1), 0);
    }

    public int slope(int variable) {
        return slopes.get(variable);
    }

    public boolean isConstant() {
        return slopes.isNone();
    }

    /** Without its constant. */
    public Affine linear() {
        return new Affine(slopes, 0);
    }

    public Affine plus(long steps) {
        return new Affine(slopes, constant + steps);
    }

    public Affine plus(Affine other) {
        return new Affine(slopes.plus(other.slopes), constant + other.constant);
    }

    public Affine minus(Affine other) {
        return plus(other.times(-1));
    }

    public Affine times(int factor) {
        return new Affine(
                Shift.tabulate(slopes.size(), i -> Shift.checked((long) slope(i) * factor)),
                constant * Shift.checked(factor));
    }

    /** The greatest common divisor of the slopes. */
    public int content() {
        return IntStream.range(0, slopes.size())
                .mapToObj(i -> BigInteger.valueOf(slope(i)))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
    }

    /** Rounded down. The divisor is positive, and divides the slopes. */
    public Affine over(int divisor) {
        return new Affine(Shift.tabulate(slopes.size(), i -> slope(i) / divisor), Math.floorDiv(constant, divisor));
    }

    /** With a value for one variable. */
    public Affine with(int variable, Affine value) {
        return new Affine(slopes.with(variable, 0), constant).plus(value.times(slope(variable)));
    }

    public Affine at(Place place) {
        Affine sum = of(slopes.size(), constant);
        for (int i = 0; i < slopes.size(); i++) {
            sum = slope(i) == 0 ? sum : sum.plus(place.get(i).times(slope(i)));
        }
        return sum;
    }
}
