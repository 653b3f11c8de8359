package org.lda.engine.modular.reconstruction;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.lda.engine.algebra.finite.PrimeField;

/** The primes so far, and Garner's form of the Chinese remainder theorem on them. */
@SuppressWarnings("serial") // It is serialised only between processes of the same build.
final class Moduli implements Serializable {
    final List<PrimeField> fields = new ArrayList<>();
    BigInteger product = BigInteger.ONE;
    /** For each prime, this holds the inverses of the earlier primes modulo it. */
    private final List<long[]> inverses = new ArrayList<>();

    void add(PrimeField field) {
        inverses.add(fields.stream()
                .mapToLong(earlier -> field.inverse(field.of(earlier.prime())))
                .toArray());
        fields.add(field);
        product = product.multiply(BigInteger.valueOf(field.prime()));
    }

    /**
     * Turns an integer's residues, which are not in Montgomery form, into its digits in the mixed radix of the primes.
     */
    void toDigits(long[] residues) {
        for (int j = 1; j < residues.length; j++) {
            PrimeField field = fields.get(j);
            long[] own = inverses.get(j);
            for (int i = 0; i < j; i++) {
                residues[j] = field.times(
                        field.minus(
                                residues[j], residues[i] < field.prime() ? residues[i] : residues[i] % field.prime()),
                        own[i]);
            }
        }
    }

    BigInteger integer(long[] digits) {
        BigInteger value = BigInteger.valueOf(digits[digits.length - 1]);
        for (int i = digits.length - 2; i >= 0; i--) {
            value = value.multiply(BigInteger.valueOf(fields.get(i).prime())).add(BigInteger.valueOf(digits[i]));
        }
        return value;
    }
}
