package org.lda.engine.real;

import org.apache.commons.math3.fraction.BigFraction;

import java.util.List;
import java.math.MathContext;
import org.lda.engine.involutive.Budget;
import java.math.BigDecimal;
import java.util.Optional;
import java.math.BigInteger;
import org.lda.engine.algebra.Polynomial;
/** A real algebraic number: a root of an irreducible polynomial, in an interval that shrinks as far as it is needed. */
public final class RealNumber {
    /** Lowest first. */
    private final List<BigInteger> minimal;

    private BigFraction lower;
    private BigFraction upper;

    private RealNumber(List<BigInteger> minimal, BigFraction lower, BigFraction upper) {
        this.minimal = minimal;
        this.lower = lower;
        this.upper = upper;
    }

    public static RealNumber of(BigFraction value) {
        return new RealNumber(List.of(value.getNumerator().negate(), value.getDenominator()), value, value);
    }

    /** The real roots of an irreducible polynomial in one variable with a positive leading coefficient. */
    static List<RealNumber> roots(Dense irreducible, Budget budget) {
        List<BigInteger> minimal = irreducible.coefficients().stream().map(Polynomial::leadingCoefficient).toList();
        if (irreducible.degree() == 1) {
            return List.of(of(new BigFraction(minimal.get(0).negate(), minimal.get(1))));
        }
        return RootIsolation.intervals(minimal, budget).stream()
                .map(interval -> new RealNumber(minimal, interval.lower(), interval.upper()))
                .toList();
    }

    /** Empty if it is irrational. */
    public Optional<BigFraction> rational() {
        return minimal.size() == 2 ? Optional.of(lower) : Optional.empty();
    }

    public double approximately() {
        int bits = 64;
        while (minimal.size() > 2 && scaled(bits).bitLength() < 60) {
            bits *= 2;
        }
        return new BigDecimal(lower.getNumerator()).divide(new BigDecimal(lower.getDenominator()), MathContext.DECIMAL128).doubleValue();
    }

    /** Of the other roots of the minimal polynomial, none is between this and {@link #upper}. */
    BigFraction lower() {
        return lower;
    }

    BigFraction upper() {
        return upper;
    }

    Dense minimal(int variables, int variable) {
        return new Dense(variable, minimal.stream().map(each -> Polynomial.constant(variables, each)).toList());
    }

    /** An integer less than 2 away from this times 2 to the given power. */
    BigInteger scaled(int bits) {
        BigFraction width = new BigFraction(BigInteger.ONE, BigInteger.ONE.shiftLeft(bits));
        while (upper.subtract(lower).compareTo(width) > 0) {
            bisect();
        }
        return lower.getNumerator().shiftLeft(bits).divide(lower.getDenominator());
    }

    int compare(RealNumber other) {
        if (minimal.equals(other.minimal)) {
            // Intervals come from halving the same one, so they are nested or disjoint.
            return upper.compareTo(other.lower) > 0 && other.upper.compareTo(lower) > 0 ? 0 : lower.compareTo(other.lower);
        }
        separate(other);
        return lower.compareTo(other.lower);
    }

    /** The simplest fraction in a gap between this and a greater number. */
    BigFraction before(RealNumber greater) {
        separate(greater);
        return simplest(upper, greater.lower);
    }

    private void separate(RealNumber other) {
        while (upper.compareTo(other.lower) >= 0 && other.upper.compareTo(lower) >= 0) {
            bisect();
            other.bisect();
        }
    }

    /** Strictly between the two, by continued fractions. */
    private static BigFraction simplest(BigFraction from, BigFraction to) {
        if (from.getNumerator().signum() < 0) {
            return to.getNumerator().signum() > 0 ? BigFraction.ZERO : simplest(to.negate(), from.negate()).negate();
        }
        BigFraction whole = new BigFraction(from.getNumerator().divide(from.getDenominator()));
        if (whole.add(1).compareTo(to) < 0) {
            return whole.add(1);
        }
        BigFraction least = to.subtract(whole).reciprocal();
        return whole.add(simplest(least, from.equals(whole) ? least.add(2) : from.subtract(whole).reciprocal()).reciprocal());
    }

    private void bisect() {
        if (minimal.size() > 2) {
            BigFraction middle = lower.add(upper).divide(2);
            if (signAt(middle) == signAt(lower)) {
                lower = middle;
            } else {
                upper = middle;
            }
        }
    }

    private int signAt(BigFraction value) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger scale = BigInteger.ONE;
        for (int power = minimal.size() - 1; power >= 0; power--) {
            sum = sum.multiply(value.getNumerator()).add(minimal.get(power).multiply(scale));
            scale = scale.multiply(value.getDenominator());
        }
        return sum.signum();
    }
}
