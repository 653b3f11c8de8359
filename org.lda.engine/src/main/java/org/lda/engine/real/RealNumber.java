package org.lda.engine.real;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.Budget;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Polynomial;

/** A real algebraic number: the one root, a simple one, of a polynomial in an interval that shrinks as far as it is needed. */
public final class RealNumber {
    /** So often two intervals are halved before their numbers are tested for equality. */
    private static final int HALVINGS = 24;

    private sealed interface Definition {
        int signAt(BigFraction value);

        /** With a leading coefficient that is positive. */
        Dense polynomial(int variables, int variable);
    }

    /** Irreducible, and lowest first. */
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

        @Override
        public Dense polynomial(int variables, int variable) {
            return new Dense(
                    variable,
                    coefficients.stream()
                            .map(each -> Polynomial.constant(variables, each))
                            .toList());
        }
    }

    /** With irrational coordinates in its coefficients. The minimal polynomial would have the product of all their degrees. */
    private record Relative(Point base, Dense dense) implements Definition {
        @Override
        public int signAt(BigFraction value) {
            return base.sign(dense.at(value));
        }

        @Override
        public Dense polynomial(int variables, int variable) {
            return dense;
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
    static List<RealNumber> roots(Dense irreducible, Budget budget) {
        List<BigInteger> minimal = irreducible.coefficients().stream()
                .map(Polynomial::leadingCoefficient)
                .toList();
        if (irreducible.degree() == 1) {
            return List.of(of(new BigFraction(minimal.get(0).negate(), minimal.get(1))));
        }
        return RootIsolation.intervals(minimal, budget).stream()
                .map(interval -> new RealNumber(new Minimal(minimal, budget), interval.lower(), interval.upper()))
                .toList();
    }

    /** A value of the variable after a point's. */
    static RealNumber over(Point base, Dense dense, BigFraction lower, BigFraction upper) {
        return new RealNumber(new Relative(base, dense), lower, upper);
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

    Dense polynomial(int variables, int variable) {
        return definition.polynomial(variables, variable);
    }

    /** Whether it is a root of a polynomial in the variable after those of the point over which it lies. */
    boolean isRoot(Dense dense, Point base) {
        if (lower.equals(upper)) {
            return base.sign(dense.at(lower)) == 0;
        }
        Dense own = polynomial(dense.leading().variableCount(), dense.variable());
        if (definition instanceof Minimal && dense.coefficients().stream().allMatch(Polynomial::isConstant)) {
            return dense.remainder(own, base.projection().budget).degree() < 0;
        }
        Dense gcd = new Fibre(base).gcd(own, dense);
        return base.sign(gcd.at(lower)) != base.sign(gcd.at(upper));
    }

    /** An integer less than 2 away from this times 2 to the given power. */
    BigInteger scaled(int bits) {
        BigFraction width = new BigFraction(BigInteger.ONE, BigInteger.ONE.shiftLeft(bits));
        while (upper.subtract(lower).compareTo(width) > 0) {
            bisect();
        }
        return lower.getNumerator().shiftLeft(bits).divide(lower.getDenominator());
    }

    BigFraction size() {
        return lower.abs().add(upper.abs());
    }

    /** With a number over the same point. */
    int compare(RealNumber other) {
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
                    && (definition instanceof Relative own
                            ? meets(other, own)
                            : other.definition instanceof Relative theirs && other.meets(this, theirs))) {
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
    BigFraction before(RealNumber greater) {
        while (overlaps(greater)) {
            bisect();
            greater.bisect();
        }
        return simplest(upper, greater.lower);
    }

    private boolean overlaps(RealNumber other) {
        return upper.compareTo(other.lower) >= 0 && other.upper.compareTo(lower) >= 0;
    }

    /** Of two numbers whose intervals overlap, whether their polynomials have a common root there. This one's is relative. */
    private boolean meets(RealNumber other, Relative own) {
        if (other.lower.equals(other.upper)) {
            return own.signAt(other.lower) == 0;
        }
        Dense gcd = new Fibre(own.base)
                .gcd(own.dense, other.polynomial(own.dense.leading().variableCount(), own.dense.variable()));
        return own.base.sign(gcd.at(Collections.max(List.of(lower, other.lower))))
                != own.base.sign(gcd.at(Collections.min(List.of(upper, other.upper))));
    }

    /** Strictly between the two, by continued fractions. */
    private static BigFraction simplest(BigFraction from, BigFraction to) {
        if (from.getNumerator().signum() < 0) {
            return to.getNumerator().signum() > 0
                    ? BigFraction.ZERO
                    : simplest(to.negate(), from.negate()).negate();
        }
        BigFraction whole = new BigFraction(from.getNumerator().divide(from.getDenominator()));
        if (whole.add(1).compareTo(to) < 0) {
            return whole.add(1);
        }
        BigFraction least = to.subtract(whole).reciprocal();
        return whole.add(simplest(
                        least,
                        from.equals(whole) ? least.add(2) : from.subtract(whole).reciprocal())
                .reciprocal());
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
