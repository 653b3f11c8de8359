package org.lda.engine.algebra.finite;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Optional;

/** A fraction with a positive denominator, not necessarily in lowest terms. */
public record RecoveredFraction(BigInteger numerator, BigInteger denominator) implements Serializable {
    /**
     * The fraction that is congruent to a residue and leaves a number of the modulus's bits unused. Euclid's algorithm
     * passes it just before a quotient of that many bits (Monagan).
     */
    public static Optional<RecoveredFraction> recover(BigInteger residue, BigInteger modulus, int spareBits) {
        BigInteger previous = modulus;
        BigInteger remainder = residue;
        BigInteger previousFactor = BigInteger.ZERO;
        BigInteger factor = BigInteger.ONE;
        while (remainder.signum() != 0 || factor.equals(BigInteger.ONE)) {
            if (previous.bitLength() - remainder.bitLength() > spareBits) {
                return Optional.of(
                        new RecoveredFraction(factor.signum() < 0 ? remainder.negate() : remainder, factor.abs()));
            }
            if (remainder.signum() == 0) {
                break;
            }
            BigInteger[] division = previous.divideAndRemainder(remainder);
            previous = remainder;
            remainder = division[1];
            BigInteger next = previousFactor.subtract(division[0].multiply(factor));
            previousFactor = factor;
            factor = next;
        }
        return Optional.empty();
    }

    /**
     * Tries a likely denominator first. Neighbouring coefficients mostly share theirs, and then one product replaces
     * Euclid's algorithm.
     */
    public static Optional<RecoveredFraction> recover(
            BigInteger residue, BigInteger modulus, int spareBits, BigInteger likelyDenominator) {
        BigInteger scaled = residue.multiply(likelyDenominator).mod(modulus);
        BigInteger nearest = scaled.bitLength() < modulus.bitLength() - 1 ? scaled : scaled.subtract(modulus);
        if (nearest.bitLength() < modulus.bitLength() - spareBits) {
            return Optional.of(new RecoveredFraction(nearest, likelyDenominator));
        }
        // A denominator that has collected too many factors would leave no room for the numerator.
        Optional<RecoveredFraction> rest = 2 * likelyDenominator.bitLength() < modulus.bitLength()
                ? recover(scaled, modulus, spareBits + 6)
                : Optional.empty();
        return rest.map(found -> new RecoveredFraction(found.numerator, found.denominator.multiply(likelyDenominator)))
                .or(() -> likelyDenominator.equals(BigInteger.ONE)
                        ? Optional.empty()
                        : recover(residue, modulus, spareBits + 6));
    }

    /** The integers that the fractions are, times their least common denominator; that comes last. */
    public static BigInteger[] cleared(RecoveredFraction[] fractions) {
        BigInteger common = BigInteger.ONE;
        BigInteger last = BigInteger.ONE;
        for (RecoveredFraction fraction : fractions) {
            if (!fraction.denominator.equals(last)) {
                last = fraction.denominator;
                common = common.multiply(last.divide(common.gcd(last)));
            }
        }
        BigInteger[] integers = new BigInteger[fractions.length + 1];
        BigInteger content = common;
        for (int i = 0; i < fractions.length; i++) {
            integers[i] = fractions[i].numerator.multiply(common.divide(fractions[i].denominator));
            content = content.equals(BigInteger.ONE) ? content : content.gcd(integers[i]);
        }
        integers[fractions.length] = common;
        for (int i = 0; i < integers.length && !content.equals(BigInteger.ONE); i++) {
            integers[i] = integers[i].divide(content);
        }
        return integers;
    }
}
