package org.lda.engine.bases.differential;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Indeterminates;
import org.lda.engine.algebra.Monomial;

/**
 * The reciprocals of irreducible differential polynomials, taken as further functions so that fractions become
 * polynomials. They arise during a computation, so no ring lists them, and only this type knows how they are numbered.
 *
 * @param divisors the irreducible polynomials, each primitive and with integer numbers
 */
public record Reciprocals(DifferenceRing ring, List<DifferencePolynomial> divisors) {
    /** The number of the first reciprocal. It is beyond the functions of any ring and the symbols of any equations. */
    private static final int FIRST = 1 << 20;

    static boolean isReciprocal(Monomial monomial) {
        return monomial.function() >= FIRST;
    }

    /** Extends a ranking of a ring's monomials to the reciprocals, which rank below them all, and the newest lowest. */
    public static Comparator<Monomial> below(Comparator<Monomial> ranking) {
        return (a, b) -> isReciprocal(a) || isReciprocal(b)
                ? Integer.compare(b.function(), a.function())
                : ranking.compare(a, b);
    }

    static boolean occurIn(DifferencePolynomial polynomial) {
        return polynomial.monomials().stream().anyMatch(Reciprocals::isReciprocal);
    }

    /** Returns the value of a polynomial in the reciprocals as a fraction in lowest terms. */
    public DifferenceFraction fraction(DifferencePolynomial polynomial) {
        if (!occurIn(polynomial)) {
            return DifferenceFraction.of(polynomial, ring);
        }
        Cleared cleared = cleared(polynomial);
        return new DifferenceFraction(
                cleared.numerator,
                new DifferencePolynomial(Map.of(cleared.reciprocals, ring.number(1))).substituted(this::divisor));
    }

    /** Returns the canonical form of a polynomial's value, which is a numerator in lowest terms times reciprocals. */
    DifferencePolynomial normal(DifferencePolynomial polynomial) {
        if (!occurIn(polynomial)) {
            return polynomial;
        }
        Cleared cleared = cleared(polynomial);
        return cleared.numerator.times(new DifferencePolynomial(Map.of(cleared.reciprocals, ring.number(1))));
    }

    Monomial of(int position) {
        return new Monomial(FIRST + position, ring.noShift());
    }

    DifferencePolynomial divisor(Monomial reciprocal) {
        return divisors.get(reciprocal.function() - FIRST);
    }

    private record Cleared(DifferencePolynomial numerator, DifferencePolynomial.Product reciprocals) {}

    private Cleared cleared(DifferencePolynomial polynomial) {
        DifferencePolynomial numerator = polynomial;
        DifferencePolynomial.Product reciprocals = DifferencePolynomial.Product.ONE;
        for (int position = 0; position < divisors.size(); position++) {
            Monomial reciprocal = of(position);
            int exponent = numerator.degree(reciprocal);
            DifferencePolynomial sum = DifferencePolynomial.ZERO;
            for (int power = 0; power <= exponent; power++) {
                sum = sum.times(divisors.get(position)).plus(numerator.coefficient(reciprocal, power));
            }
            numerator = sum;
            reciprocals = reciprocals.with(reciprocal, exponent);
        }
        for (int position = 0; position < divisors.size(); position++) {
            Monomial reciprocal = of(position);
            while (reciprocals.exponent(reciprocal) > 0) {
                Optional<DifferencePolynomial> quotient = Indeterminates.quotient(numerator, divisor(reciprocal));
                if (quotient.isEmpty()) {
                    break;
                }
                numerator = quotient.get();
                reciprocals = reciprocals.with(reciprocal, reciprocals.exponent(reciprocal) - 1);
            }
        }
        return new Cleared(numerator, reciprocals);
    }
}
