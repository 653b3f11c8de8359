package org.lda.engine.algebra;

/**
 * A rational function of the indices and parameters. The form is canonical: numerator and denominator have no common
 * factor, integer or polynomial, and the denominator's leading coefficient is positive.
 */
public final class Coefficient {
    private final Polynomial numerator;
    private final Polynomial denominator;

    private Coefficient(Polynomial numerator, Polynomial denominator) {
        boolean flip = denominator.signum() < 0;
        this.numerator = flip ? numerator.negate() : numerator;
        this.denominator = flip ? denominator.negate() : denominator;
    }

    public static Coefficient of(Polynomial polynomial) {
        return new Coefficient(polynomial, polynomial.one());
    }

    /** Throws {@link ArithmeticException} if the denominator is zero. */
    public static Coefficient of(Polynomial numerator, Polynomial denominator) {
        if (denominator.isZero()) {
            throw new ArithmeticException("Division by zero");
        }
        Polynomial common = numerator.gcd(denominator);
        return new Coefficient(numerator.divideExactly(common), denominator.divideExactly(common));
    }

    /** For a caller that knows the two to have no common factor, integer or polynomial. */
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

    public boolean dependsOn(int variable) {
        return numerator.degree(variable) > 0 || denominator.degree(variable) > 0;
    }

    public Coefficient plus(Coefficient other) {
        if (denominator.equals(other.denominator)) {
            return of(numerator.plus(other.numerator), denominator);
        }
        // Henrici's method: only the denominators' common part can cancel from the sum.
        Polynomial common = denominator.gcd(other.denominator);
        Polynomial own = denominator.divideExactly(common);
        Polynomial others = other.denominator.divideExactly(common);
        Coefficient sum = of(numerator.times(others).plus(other.numerator.times(own)), common);
        return new Coefficient(sum.numerator, sum.denominator.times(own).times(others));
    }

    public Coefficient minus(Coefficient other) {
        return plus(other.negate());
    }

    public Coefficient negate() {
        return new Coefficient(numerator.negate(), denominator);
    }

    public Coefficient times(Coefficient other) {
        if (isOne() || other.isOne()) {
            return isOne() ? other : this;
        }
        Coefficient first = of(numerator, other.denominator);
        Coefficient second = of(other.numerator, denominator);
        return new Coefficient(first.numerator.times(second.numerator), first.denominator.times(second.denominator));
    }

    /** Throws {@link ArithmeticException} on zero. */
    public Coefficient inverse() {
        if (isZero()) {
            throw new ArithmeticException("Division by zero");
        }
        return new Coefficient(denominator, numerator);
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
