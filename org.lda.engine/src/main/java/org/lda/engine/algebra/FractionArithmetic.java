package org.lda.engine.algebra;

import org.lda.engine.Internal;
import org.lda.engine.Meter;

/**
 * Sums and products of coefficients, with the small gcds of Henrici, <i>A subroutine for computations with rational
 * numbers</i>.
 *
 * @param keepsFactors whether products stay factored, which makes long ones cheap
 */
@Internal
public record FractionArithmetic(boolean keepsFactors, Meter meter) {
    static final FractionArithmetic EXPANDING = new FractionArithmetic(false, Meter.NONE);

    public Coefficient plus(Coefficient a, Coefficient b) {
        if (a.isZero() || b.isZero()) {
            return a.isZero() ? b : a;
        }
        Polynomial one = a.denominator().one();
        Cancellation below = a.denominator().equals(b.denominator())
                ? new Cancellation(a.denominator(), one, one)
                : Cancellation.of(a.denominator(), b.denominator(), meter);
        Polynomial above = summand(a.numerator(), below.second()).plus(summand(b.numerator(), below.first()), meter);
        if (above.isZero()) {
            return Coefficient.of(above);
        }
        // Only the denominators' common part can cancel from the sum.
        Cancellation sum = Cancellation.of(above, below.common(), meter);
        return Coefficient.ofCoprime(sum.first(), times(times(sum.second(), below.first()), below.second()));
    }

    public Coefficient times(Coefficient a, Coefficient b) {
        if (a.isOne() || b.isZero()) {
            return b;
        }
        if (b.isOne() || a.isZero()) {
            return a;
        }
        Cancellation first = Cancellation.of(a.numerator(), b.denominator(), meter);
        Cancellation second = Cancellation.of(b.numerator(), a.denominator(), meter);
        return Coefficient.ofCoprime(times(first.first(), second.first()), times(first.second(), second.second()));
    }

    /** A long sum times a short one is about to be multiplied out, and has no factor worth looking for. */
    private Polynomial summand(Polynomial numerator, Polynomial scale) {
        if (numerator.isProduct() || scale.isProduct() || numerator.size() <= Cancellation.SHORT) {
            return times(numerator, scale);
        }
        double words = numerator.words() * (double) scale.words();
        meter.spend(numerator.size() * (double) scale.size() + words / ExpansionSize.WORDS_PER_OPERATION);
        return numerator.times(scale);
    }

    private Polynomial times(Polynomial a, Polynomial b) {
        if (!keepsFactors || a.isOne() || b.isOne()) {
            return a.times(b);
        }
        if (a.isTerm() && b.isTerm()) {
            meter.spend(a.words() * (double) b.words() / ExpansionSize.WORDS_PER_OPERATION);
            return a.times(b);
        }
        FactoredPolynomial x = a.factored();
        FactoredPolynomial y = b.factored();
        double words =
                x.content().bitLength() / (double) Long.SIZE * y.content().bitLength() / Long.SIZE;
        meter.spend(x.powers().size() + y.powers().size() + words / ExpansionSize.WORDS_PER_OPERATION);
        return Polynomial.of(x.times(y));
    }
}
