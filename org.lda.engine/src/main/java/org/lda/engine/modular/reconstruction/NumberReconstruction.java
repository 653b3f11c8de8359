package org.lda.engine.modular.reconstruction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.RecoveredFraction;
import org.lda.engine.algebra.finite.Witness;
import org.lda.engine.parallel.Workers;

/** Recovers rational numbers from their residues, modulo as many primes as they need. */
final class NumberReconstruction {
    private static final int SPARE_BITS = 14;

    private NumberReconstruction() {}

    /**
     * Adds primes until each number agrees with the witness. The residues may be asked for on several threads. None of
     * the numbers may be zero.
     */
    static List<RecoveredFraction> of(
            PrimeField first,
            long[] firstImage,
            Function<PrimeField, long[]> residues,
            Witness witness,
            RandomPoints random,
            Workers workers) {
        int[] constant = new int[1];
        List<CoefficientRecovery> liftings = Stream.generate(() -> new CoefficientRecovery(constant))
                .limit(witness.values().length)
                .toList();
        List<RecoveredFraction> numbers = new ArrayList<>();
        Moduli moduli = new Moduli();
        moduli.add(first);
        IntStream.range(0, firstImage.length).forEach(i -> liftings.get(i).add(new long[] {firstImage[i]}));
        liftWhilePossible(liftings, moduli, witness, numbers);
        while (numbers.size() < liftings.size()) {
            // Primes are added two at a time, so that the work does not depend on the number of threads.

            List<PrimeField> fields =
                    Stream.generate(random::nextField).limit(2).toList();
            long[][] images = new long[fields.size()][];
            workers.forEach(images.length, i -> images[i] = residues.apply(fields.get(i)));
            fields.forEach(moduli::add);
            for (int i = numbers.size(); i < liftings.size(); i++) {
                for (long[] image : images) {
                    liftings.get(i).add(new long[] {image[i]});
                }
            }
            liftWhilePossible(liftings, moduli, witness, numbers);
        }
        return numbers;
    }

    /**
     * Recovers numbers in order, and stops at the first failure, since each failure costs a whole run of Euclid's
     * algorithm.
     */
    private static void liftWhilePossible(
            List<CoefficientRecovery> liftings, Moduli moduli, Witness witness, List<RecoveredFraction> numbers) {
        PrimeField field = witness.field();
        BigInteger denominator = BigInteger.ONE;
        for (int i = numbers.size(); i < liftings.size(); i++) {
            RecoveredFraction found = liftings.get(i)
                    .lift(moduli, SPARE_BITS, denominator)
                    .map(CoefficientRecovery.Lifted::content)
                    .orElse(null);
            if (found == null
                    || field.of(found.numerator()) != field.times(witness.values()[i], field.of(found.denominator()))) {
                return;
            }
            numbers.add(found);
            denominator = denominator.mod(found.denominator()).signum() == 0 ? denominator : found.denominator();
        }
    }
}
