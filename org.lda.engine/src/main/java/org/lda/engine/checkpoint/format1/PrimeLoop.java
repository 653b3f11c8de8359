package org.lda.engine.checkpoint.format1;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.ResiduePolynomial;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.algebra.finite.Witness;
import org.lda.engine.parallel.Workers;

/** Recovers a black box's functions over the rationals, from as many primes as their coefficients need. */
@SuppressWarnings("ArrayRecordComponent") // These records only carry their arrays, and are never compared.
final class PrimeLoop {

    private final BlackBox box;
    private final IntFunction<UnaryOperator<Coefficient>> restorers;
    private final RandomPoints random;
    private final Workers workers;
    private final BitSet all = new BitSet();

    private PrimeLoop(
            BlackBox box, IntFunction<UnaryOperator<Coefficient>> restorers, RandomPoints random, Workers workers) {
        this.restorers = restorers;
        this.box = box;
        this.random = random;
        this.workers = workers;
        all.set(0, box.functions());
    }

    /**
     * Adds primes until the functions agree with the witness. Each function is first put back into the original
     * variables by its restorer. None may be zero.
     */
    public static List<Coefficient> of(
            BlackBox box,
            IntFunction<UnaryOperator<Coefficient>> restorers,
            Witness witness,
            RandomPoints random,
            Workers workers) {
        return new PrimeLoop(box, restorers, random, workers).lift(witness);
    }

    private List<Coefficient> lift(Witness witness) {
        Map<Object, ChineseRemainders> byShape = new HashMap<>();
        while (true) {
            Image image = Unlucky.retrying(() -> image(random.nextField()));
            ChineseRemainders lifting = byShape.computeIfAbsent(image.shape(), shape -> new ChineseRemainders());
            lifting.add(image, workers);
            Optional<List<Coefficient>> confirmed = lifting.rationals()
                    .map(coefficients ->
                            new Candidate(image, coefficients, box.variables(), workers).functions(restorers, workers))
                    .filter(functions -> agree(functions, witness));
            if (confirmed.isPresent()) {
                return confirmed.get();
            }
        }
    }

    private Image image(PrimeField field) {
        long[] point = random.nextPoint(field, box.variables());
        long[] values = box.in(field, all).at(new long[][] {point})[0];
        if (IntStream.range(0, box.variables()).noneMatch(box::mayDependOn)) {
            int[][] constant = new int[1][box.variables()];
            return new Image(
                    field,
                    Collections.nCopies(values.length, new Image.Prefactor(Map.of(), Map.of())),
                    Arrays.stream(values)
                            .mapToObj(value -> new ResiduePolynomial(field, constant, new long[] {value}))
                            .toList());
        }
        Image image = new ModularInterpolation(box, field, random, workers).image();
        // A wrong image would spoil all the primes that it is combined with.
        Prefactors known = new Prefactors(field, image.prefactors(), image.polynomials()::get);
        long[] factors = known.at(point);
        workers.forEach(values.length, function -> {
            if (known.strip(function, values[function], factors)
                    != image.polynomials().get(function).valueAt(point)) {
                throw new Unlucky();
            }
        });
        return image;
    }

    private boolean agree(List<Coefficient> functions, Witness witness) {
        boolean[] differs = {false};
        workers.forEach(functions.size(), i -> {
            long denominator = valueOf(functions.get(i).denominator(), witness);
            if (valueOf(functions.get(i).numerator(), witness)
                    != witness.field().times(denominator, witness.values()[i])) {
                differs[0] = true;
            }
        });
        return !differs[0];
    }

    private static long valueOf(Polynomial polynomial, Witness witness) {
        PrimeField field = witness.field();
        return polynomial.knownFactors().stream()
                .mapToLong(factor -> ResiduePolynomial.of(factor, field).valueAt(witness.point()))
                .reduce(field.one(), field::times);
    }
}
