package org.lda.engine.algebra;

import org.lda.engine.Meter;

/**
 * A rational function of the indices and parameters. The form is canonical: numerator and denominator have no common
 * factor, integer or polynomial, and the denominator's leading coefficient is positive.
 */
public final class Coefficient {
    private final Polynomial numerator;
    private final Polynomial denominator;

    private Coefficient(Polynomial numerator, Polynomial denominator) {
        if (denominator.isZero()) {
            throw new ArithmeticException("Division by zero");
        }
        boolean flip = denominator.signum() < 0;
        this.numerator = flip ? numerator.negate() : numerator;
        this.denominator = numerator.isZero() ? denominator.one() : flip ? denominator.negate() : denominator;
    }

    public static Coefficient of(Polynomial polynomial) {
        return new Coefficient(polynomial, polynomial.one());
    }

    /** Throws {@link ArithmeticException} if the denominator is zero. */
    public static Coefficient of(Polynomial numerator, Polynomial denominator) {
        if (denominator.isZero()) {
            throw new ArithmeticException("Division by zero");
        }
        Cancellation parts = Cancellation.of(numerator, denominator, Meter.NONE);
        return new Coefficient(parts.first(), parts.second());
    }

    /** Skips the gcd. The caller must know that the two have no common factor, integer or polynomial. */
    public static Coefficient ofCoprime(Polynomial numerator, Polynomial denominator) {
        return new Coefficient(numerator, denominator);
    }

    public Polynomial numerator() {
        return numerator;
    }

    public Polynomial denominator() {
        return denominator;
    }

    public boolean isZero() {
        return numerator.isZero();
    }

    public boolean isOne() {
        return numerator.isOne() && denominator.isOne();
    }

    /** Whether it is a rational number. */
    public boolean isNumber() {
        return numerator.isConstant() && denominator.isConstant();
    }

    public boolean dependsOn(int variable) {
        return numerator.degree(variable) > 0 || denominator.degree(variable) > 0;
    }

    public Coefficient plus(Coefficient other) {
        return FractionArithmetic.EXPANDING.plus(this, other);
    }

    public Coefficient minus(Coefficient other) {
        return plus(other.negate());
    }

    public Coefficient negate() {
        return new Coefficient(numerator.negate(), denominator);
    }

    public Coefficient times(Coefficient other) {
        return FractionArithmetic.EXPANDING.times(this, other);
    }

    /** Throws {@link ArithmeticException} if the divisor is zero. */
    public Coefficient dividedBy(Coefficient divisor) {
        return times(divisor.inverse());
    }

    /** Throws {@link ArithmeticException} on a negative power of zero. */
    public Coefficient pow(int exponent) {
        return exponent < 0
                ? inverse().pow(Math.negateExact(exponent))
                : new Coefficient(numerator.pow(exponent), denominator.pow(exponent));
    }

    public Coefficient derivative(int variable) {
        return of(
                numerator
                        .derivative(variable)
                        .times(denominator)
                        .minus(numerator.times(denominator.derivative(variable))),
                denominator.times(denominator));
    }

    /** Throws {@link ArithmeticException} on zero. */
    public Coefficient inverse() {
        return new Coefficient(denominator, numerator);
    }

    /** Multiplies out the numerator and the denominator, each only if that is cheap. */
    public Coefficient expandedIfCheap() {
        return new Coefficient(
                numerator.isCheapToExpand() ? numerator.expanded() : numerator,
                denominator.isCheapToExpand() ? denominator.expanded() : denominator);
    }

    /** Substitutes each index plus its steps for the index. */
    public Coefficient shifted(Shift shift) {
        return new Coefficient(numerator.shifted(shift), denominator.shifted(shift));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Coefficient that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        return denominator.isOne() ? numerator.toString() : "(" + numerator + ")/(" + denominator + ")";
    }
}
