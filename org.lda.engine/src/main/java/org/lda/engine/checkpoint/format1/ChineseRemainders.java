package org.lda.engine.checkpoint.format1;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RecoveredFraction;
import org.lda.engine.parallel.Workers;

/** Combines images of one shape by the Chinese remainder theorem, and recovers their rational coefficients. */
final class ChineseRemainders {
    /**
     * A fraction must leave this many bits of the modulus unused. It is then rarely wrong, and a wrong one only costs
     * another prime.
     */
    private static final int SPARE_BITS = 14;

    private final List<BigInteger[]> residues = new ArrayList<>();
    private BigInteger modulus = BigInteger.ONE;

    /** The polynomial whose recovery failed last. It is tried first, since it is the likeliest to fail again. */
    private int hardest;

    void add(Image image, Workers workers) {
        PrimeField field = image.field();
        long inverse = field.inverse(field.of(modulus));
        boolean isFirst = residues.isEmpty();
        image.polynomials().stream()
                .skip(residues.size())
                .forEach(polynomial -> residues.add(new BigInteger[polynomial.coefficients.length]));
        workers.forEach(residues.size(), polynomial -> {
            long[] coefficients = image.polynomials().get(polynomial).coefficients;
            BigInteger[] known = residues.get(polynomial);
            for (int i = 0; i < known.length; i++) {
                known[i] = isFirst
                        ? BigInteger.valueOf(field.residue(coefficients[i]))
                        : known[i].add(modulus.multiply(BigInteger.valueOf(field.residue(
                                field.times(field.minus(coefficients[i], field.of(known[i])), inverse)))));
            }
        });
        modulus = modulus.multiply(BigInteger.valueOf(field.prime()));
    }

    /** Returns the rational coefficients of each polynomial, if the primes so far seem to be enough. */
    Optional<List<RecoveredFraction[]>> rationals() {
        RecoveredFraction[][] result = new RecoveredFraction[residues.size()][];
        // Neighbouring coefficients mostly share their denominator, and then a product replaces Euclid's algorithm.
        BigInteger denominator = BigInteger.ONE;
        for (int step = 0; step < result.length; step++) {
            int polynomial = (hardest + step) % result.length;
            BigInteger[] known = residues.get(polynomial);
            result[polynomial] = new RecoveredFraction[known.length];
            for (int i = 0; i < known.length; i++) {
                Optional<RecoveredFraction> found =
                        RecoveredFraction.recover(known[i], modulus, SPARE_BITS, denominator);
                if (found.isEmpty()) {
                    hardest = polynomial;
                    return Optional.empty();
                }
                result[polynomial][i] = found.get();
                denominator = found.get().denominator();
            }
        }
        return Optional.of(List.of(result));
    }
}
