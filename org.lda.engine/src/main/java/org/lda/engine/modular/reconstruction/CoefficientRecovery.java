package org.lda.engine.modular.reconstruction;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RecoveredFraction;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.factoring.SparsePolynomial;

/**
 * One polynomial's coefficients modulo several primes, and their recovery over the rationals. Only a few coefficients
 * go through rational reconstruction (Wang; Monagan). They give the content, and divided by that the rest are integers.
 */
@SuppressWarnings("serial") // It is serialised only between processes of the same build.
final class CoefficientRecovery implements Serializable {
    /**
     * A recovered polynomial: its content, and the coefficients of its primitive part as the limbs of a {@link
     * SparsePolynomial}.
     */
    @SuppressWarnings("ArrayRecordComponent") // It only carries its arrays, and is never compared.
    record Lifted(RecoveredFraction content, int[] limbs) implements Serializable {}

    private static final int SAMPLES = 4;

    /** The positions of the polynomial's terms in a shared list of exponents. */
    final int[] terms;

    private final List<long[]> images = new ArrayList<>();
    /** The term whose recovery failed last time. It is tried first, since it is the likeliest to fail again. */
    private int hardest;

    CoefficientRecovery(int[] terms) {
        this.terms = terms;
    }

    void add(long[] coefficients) {
        images.add(coefficients);
    }

    /** Returns a copy that also has the coefficients modulo one more prime. */
    CoefficientRecovery with(long[] coefficients) {
        CoefficientRecovery next = new CoefficientRecovery(terms);
        next.images.addAll(images);
        next.images.add(coefficients);
        next.hardest = hardest;
        return next;
    }

    /** Returns a copy with only the last prime's coefficients, to send back to a caller that has the earlier ones. */
    CoefficientRecovery newest() {
        CoefficientRecovery last = new CoefficientRecovery(terms);
        last.images.add(images.get(images.size() - 1));
        last.hardest = hardest;
        return last;
    }

    void append(CoefficientRecovery later) {
        images.addAll(later.images);
        hardest = later.hardest;
    }

    /**
     * Tries to recover the rational coefficients. The result is empty unless each number leaves {@code spareBits} bits
     * of the modulus unused, which makes a chance result unlikely. The first coefficient of the primitive part is
     * positive.
     */
    Optional<Lifted> lift(Moduli moduli, int spareBits, BigInteger likelyDenominator) {
        Optional<RecoveredFraction> content = sampledContent(moduli, spareBits, likelyDenominator);
        if (terms.length == 1) {
            return content.map(found -> new Lifted(found, new int[] {1}));
        }
        while (content.isPresent()) {
            RecoveredFraction guess = content.get();
            long[] scales = moduli.fields.stream()
                    .mapToLong(field -> field.residue(
                            field.times(field.of(guess.denominator()), field.inverse(field.of(guess.numerator())))))
                    .toArray();
            int[] limbs = integers(moduli, scales, spareBits);
            if (limbs.length > 0) {
                return Optional.of(withPositiveStart(guess, limbs));
            }
            content = RecoveredFraction.recover(
                            moduli.integer(digits(moduli, hardest, scales, new long[scales.length])),
                            moduli.product,
                            spareBits + 6)
                    .filter(found -> !found.denominator().equals(BigInteger.ONE))
                    .map(found -> lowest(guess.numerator(), guess.denominator().multiply(found.denominator())));
        }
        return Optional.empty();
    }

    /**
     * Makes the first coefficient positive. If later terms had to correct the sampled content, its sign is a matter of
     * chance.
     */
    private Lifted withPositiveStart(RecoveredFraction content, int[] limbs) {
        return limbs[limbs.length / terms.length - 1] >= 0
                ? new Lifted(content, limbs)
                : new Lifted(
                        new RecoveredFraction(content.numerator().negate(), content.denominator()),
                        SparsePolynomial.negated(limbs, terms.length));
    }

    private Optional<RecoveredFraction> sampledContent(Moduli moduli, int spareBits, BigInteger likelyDenominator) {
        long[] ones = new long[images.size()];
        Arrays.fill(ones, 1);
        BigInteger denominator = likelyDenominator;
        BigInteger numerator = BigInteger.ZERO;
        int samples = Math.min(SAMPLES, terms.length);
        int sign = 1;
        // The hardest term goes first, to fail early. The first term goes last, since it gives the sign.
        for (int i = hardest == 0 ? samples - 1 : samples; i >= 0; i--) {
            int term = i == samples ? hardest : i * (terms.length - 1) / Math.max(1, samples - 1);
            Optional<RecoveredFraction> found = RecoveredFraction.recover(
                    moduli.integer(digits(moduli, term, ones, new long[ones.length])),
                    moduli.product,
                    spareBits,
                    denominator);
            if (found.isEmpty()) {
                hardest = term;
                return found;
            }
            BigInteger own = found.get().denominator();
            BigInteger common = own.equals(denominator) || numerator.signum() == 0
                    ? own
                    : own.divide(own.gcd(denominator)).multiply(denominator);
            numerator = numerator
                    .multiply(common.divide(denominator))
                    .gcd(found.get().numerator().multiply(common.divide(own)));
            denominator = common;
            sign = found.get().numerator().signum();
        }
        Unlucky.unless(sign != 0);
        return Optional.of(lowest(sign < 0 ? numerator.negate() : numerator, denominator));
    }

    private static RecoveredFraction lowest(BigInteger numerator, BigInteger denominator) {
        BigInteger common = numerator.gcd(denominator);
        return new RecoveredFraction(numerator.divide(common), denominator.divide(common));
    }

    /**
     * Returns a coefficient, times a scale, as digits in the mixed radix of the primes. The scales are not in
     * Montgomery form, so their products with field elements are plain residues.
     */
    private long[] digits(Moduli moduli, int term, long[] scales, long[] digits) {
        for (int i = 0; i < digits.length; i++) {
            digits[i] = moduli.fields.get(i).times(images.get(i)[term], scales[i]);
        }
        moduli.toDigits(digits);
        return digits;
    }

    /**
     * Returns the limbs of all scaled coefficients, or an empty array if one of them is not an integer with enough
     * spare bits.
     */
    private int[] integers(Moduli moduli, long[] scales, int spareBits) {
        long[] primes = moduli.fields.stream().mapToLong(PrimeField::prime).toArray();
        int last = primes.length - 1;
        int width = (moduli.product.bitLength() - spareBits) / Integer.SIZE + 1;
        int[] limbs = new int[terms.length * width];
        long[] digits = new long[primes.length];
        long[] words = new long[primes.length + 1];
        for (int term = 0; term < terms.length; term++) {
            digits(moduli, term, scales, digits);
            boolean isNegative = digits[last] > primes[last] / 2;
            for (int i = 0; isNegative && i <= last; i++) {
                digits[i] = primes[i] - digits[i] - (i == 0 ? 0 : 1);
            }
            if (digits[last] >= primes[last] >> spareBits) {
                hardest = term;
                return new int[0];
            }
            toBinary(digits, primes, words);
            for (int i = 0; i < width; i++) {
                limbs[term * width + i] = (int) (words[i / 2] >>> (i % 2 * Integer.SIZE));
            }
            limbs[(term + 1) * width - 1] |= isNegative ? Integer.MIN_VALUE : 0;
        }
        return limbs;
    }

    /** Converts digits in the mixed radix of the primes to unsigned 64-bit words, by Horner's rule. */
    private static void toBinary(long[] digits, long[] primes, long[] words) {
        Arrays.fill(words, 0);
        for (int i = digits.length - 1; i >= 0; i--) {
            long carry = digits[i];
            for (int j = 0; j < digits.length - i; j++) {
                long high = Math.multiplyHigh(words[j], primes[i]) + (words[j] < 0 ? primes[i] : 0);
                words[j] = words[j] * primes[i] + carry;
                carry = high + (Long.compareUnsigned(words[j], carry) < 0 ? 1 : 0);
            }
        }
    }
}
