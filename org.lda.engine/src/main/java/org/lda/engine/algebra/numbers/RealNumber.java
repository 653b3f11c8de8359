package org.lda.engine.algebra.numbers;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Univariate;

/** A real algebraic number: the only root of a polynomial in an interval, and a simple one. The interval shrinks as far as a question needs, so a number must be used by one thread at a time. */
public final class RealNumber {
    /** The exact test of equality is costly, so two intervals are first halved this often, which separates most numbers. */
    private static final int HALVINGS = 24;

    /** The polynomial of which a number is a root. */
    public interface Definition {
        int signAt(BigFraction value);

        /** The polynomial in one of so many variables. Its leading coefficient is positive. */
        Univariate polynomial(int variables, int variable);

        /** Whether a different definition has a root in common with this one, in an interval that isolates the roots of both. */
        boolean sharesRoot(Definition other, Interval interval);
    }

    /** An irreducible polynomial with integer coefficients, the lowest first. */
    private record Minimal(List<BigInteger> coefficients, Meter meter) implements Definition {
        static Minimal of(BigFraction value) {
            return new Minimal(List.of(value.getNumerator().negate(), value.getDenominator()), Meter.NONE);
        }

        @Override
        public int signAt(BigFraction value) {
            BigInteger sum = BigInteger.ZERO;
            BigInteger scale = BigInteger.ONE;
            for (int power = coefficients.size() - 1; power >= 0; power--) {
                sum = sum.multiply(value.getNumerator())
                        .add(coefficients.get(power).multiply(scale));
                scale = scale.multiply(value.getDenominator());
            }
            meter.spend(20
                    + coefficients.size()
                            * (1 + scale.bitLength() / 256L)
                            * (1 + value.getDenominator().bitLength() / 256));
            return sum.signum();
        }

        /** Two different minimal polynomials have no common root. */
        @Override
        public boolean sharesRoot(Definition other, Interval interval) {
            return !(other instanceof Minimal) && other.sharesRoot(this, interval);
        }

        @Override
        public Univariate polynomial(int variables, int variable) {
            return new Univariate(
                    variable,
                    coefficients.stream()
                            .map(each -> Polynomial.constant(variables, each))
                            .toList());
        }
    }

    private final Set<RealNumber> equal = Collections.newSetFromMap(new IdentityHashMap<>());
    private Definition definition;
    private BigFraction lower;
    private BigFraction upper;

    /** 0 until it is needed. */
    private int signAtLower;

    private RealNumber(Definition definition, BigFraction lower, BigFraction upper) {
        this.definition = definition;
        this.lower = lower;
        this.upper = upper;
        equal.add(this);
    }

    public static RealNumber of(BigFraction value) {
        return new RealNumber(Minimal.of(value), value, value);
    }

    /** The real roots of an irreducible polynomial in one variable with a positive leading coefficient. */
    public static List<RealNumber> roots(Univariate irreducible, Meter meter) {
        List<BigInteger> minimal = irreducible.coefficients().stream()
                .map(Polynomial::leadingCoefficient)
                .toList();
        if (irreducible.degree() == 1) {
            return List.of(of(new BigFraction(minimal.get(0).negate(), minimal.get(1))));
        }
        return RootIsolation.intervals(minimal, meter).stream()
                .map(interval -> new RealNumber(new Minimal(minimal, meter), interval.lower(), interval.upper()))
                .toList();
    }

    /** The definition must have exactly one root strictly between the two fractions, a simple one, and none at them. */
    public static RealNumber root(Definition definition, BigFraction lower, BigFraction upper) {
        return new RealNumber(definition, lower, upper);
    }

    /** Empty unless it is known to be rational. */
    public Optional<BigFraction> rational() {
        return lower.equals(upper) ? Optional.of(lower) : Optional.empty();
    }

    public double approximately() {
        if (lower.getNumerator().signum() * upper.getNumerator().signum() < 0
                && definition.signAt(BigFraction.ZERO) == 0) {
            return 0;
        }
        int bits = 64;
        while (!lower.equals(upper) && scaled(bits).bitLength() < 60) {
            bits *= 2;
        }
        return new BigDecimal(lower.getNumerator())
                .divide(new BigDecimal(lower.getDenominator()), MathContext.DECIMAL128)
                .doubleValue();
    }

    public Univariate polynomial(int variables, int variable) {
        return definition.polynomial(variables, variable);
    }

    /** The coefficients, the lowest first. Empty if the number is defined in another way. */
    public Optional<List<BigInteger>> minimalPolynomial() {
        return definition instanceof Minimal own ? Optional.of(own.coefficients) : Optional.empty();
    }

    /** The interval as it is now. */
    public Interval interval() {
        return new Interval(lower, upper);
    }

    /** The interval, after it has shrunk to a width of 2^-bits at most. */
    Interval interval(int bits) {
        BigFraction width = new BigFraction(BigInteger.ONE, BigInteger.ONE.shiftLeft(bits));
        while (upper.subtract(lower).compareTo(width) > 0) {
            bisect();
        }
        return interval();
    }

    /** An integer less than 2 away from this times 2 to the given power. */
    public BigInteger scaled(int bits) {
        BigFraction near = interval(bits).lower();
        return near.getNumerator().shiftLeft(bits).divide(near.getDenominator());
    }

    /** An upper bound on its absolute value. */
    public BigFraction size() {
        return lower.abs().add(upper.abs());
    }

    /** Numbers that are defined over a point can be compared only with others over the same point. */
    public int compare(RealNumber other) {
        for (int done = 0; overlaps(other); done++) {
            if (equal.contains(other) || (lower.equals(upper) && other.lower.equals(other.upper))) {
                return 0;
            }
            if (definition instanceof Minimal own
                    && other.definition instanceof Minimal theirs
                    && own.coefficients.equals(theirs.coefficients)) {
                // Intervals come from halving the same one, so they are nested or only touch.
                return upper.compareTo(other.lower) > 0 && other.upper.compareTo(lower) > 0
                        ? 0
                        : lower.compareTo(other.lower);
            }
            if (done == HALVINGS
                    && definition.sharesRoot(
                            other.definition,
                            new Interval(
                                    Collections.max(List.of(lower, other.lower)),
                                    Collections.min(List.of(upper, other.upper))))) {
                equal.add(other);
                other.equal.add(this);
                return 0;
            }
            bisect();
            other.bisect();
        }
        return lower.compareTo(other.lower);
    }

    /** The simplest fraction in a gap between this and a greater number. */
    public BigFraction before(RealNumber greater) {
        while (overlaps(greater)) {
            bisect();
            greater.bisect();
        }
        return Rationals.simplest(upper, greater.lower);
    }

    private boolean overlaps(RealNumber other) {
        return upper.compareTo(other.lower) >= 0 && other.upper.compareTo(lower) >= 0;
    }

    private void bisect() {
        if (lower.equals(upper)) {
            return;
        }
        signAtLower = signAtLower == 0 ? definition.signAt(lower) : signAtLower;
        BigFraction middle = lower.add(upper).divide(2);
        int sign = definition.signAt(middle);
        lower = sign == -signAtLower ? lower : middle;
        upper = sign == signAtLower ? upper : middle;
        definition = sign == 0 ? Minimal.of(middle) : definition;
    }
}
