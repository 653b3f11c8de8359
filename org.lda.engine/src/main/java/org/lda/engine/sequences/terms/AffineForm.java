package org.lda.engine.sequences.terms;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Shift;

/** An integer plus integer multiples of the integer variables, such as 2*n - k + 1. The multiples are its slopes. */
public record AffineForm(Shift slopes, long constant) {
    /** The bound on constants lies so far below 2^63 that a product with a slope cannot overflow. */
    private static final long LARGEST = 1_000_000_000_000L;

    public AffineForm {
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

    public static AffineForm of(int variables, long constant) {
        return new AffineForm(Shift.none(variables), constant);
    }

    public static AffineForm variable(int variables, int variable) {
        return new AffineForm(Shift.none(variables).with(variable, 1), 0);
    }

    public int slope(int variable) {
        return slopes.get(variable);
    }

    public boolean isConstant() {
        return slopes.isNone();
    }

    /** Returns the linear part, which is the form without its constant. */
    public AffineForm linear() {
        return new AffineForm(slopes, 0);
    }

    public AffineForm plus(long steps) {
        return new AffineForm(slopes, constant + steps);
    }

    public AffineForm plus(AffineForm other) {
        return new AffineForm(slopes.plus(other.slopes), constant + other.constant);
    }

    public AffineForm minus(AffineForm other) {
        return plus(other.times(-1));
    }

    public AffineForm times(int factor) {
        return new AffineForm(
                Shift.tabulate(slopes.size(), i -> Shift.checked((long) slope(i) * factor)),
                constant * Shift.checked(factor));
    }

    /** Returns the greatest common divisor of the slopes. */
    public int content() {
        return IntStream.range(0, slopes.size())
                .mapToObj(i -> BigInteger.valueOf(slope(i)))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
    }

    /** Divides by a positive integer that divides all the slopes, and rounds the constant down. */
    public AffineForm over(int divisor) {
        return new AffineForm(Shift.tabulate(slopes.size(), i -> slope(i) / divisor), Math.floorDiv(constant, divisor));
    }

    /** Substitutes a form for one variable. */
    public AffineForm with(int variable, AffineForm value) {
        return new AffineForm(slopes.with(variable, 0), constant).plus(value.times(slope(variable)));
    }

    /** Substitutes a form for each variable. */
    public AffineForm at(AffineMap substitution) {
        AffineForm sum = of(slopes.size(), constant);
        for (int i = 0; i < slopes.size(); i++) {
            sum = slope(i) == 0 ? sum : sum.plus(substitution.get(i).times(slope(i)));
        }
        return sum;
    }
}
