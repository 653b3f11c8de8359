package org.lda.engine.modular.reconstruction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.ResiduePolynomial;
import org.lda.engine.algebra.finite.Witness;
import org.lda.engine.factoring.FactoredCoefficient;
import org.lda.engine.factoring.SparsePolynomial;

/**
 * Takes functions from earlier reconstructions, and factors them exactly as this one would, so that they print the
 * same. It may be used from several threads.
 */
final class ReusedFunctions {
    private final List<Polynomial> factors;
    private final Witness witness;
    private final Map<Polynomial, Integer> positions = new ConcurrentHashMap<>();
    private final Map<Polynomial, Long> values = new ConcurrentHashMap<>();
    /** Caches the values of the terms at the witness's point, under the identity of each shared array of exponents. */
    private final Map<Object, long[]> monomials = new ConcurrentHashMap<>();

    ReusedFunctions(List<Polynomial> factors, Witness witness) {
        this.factors = factors;
        this.witness = witness;
    }

    /**
     * Rewrites an earlier function with these exponents of the factors. The result is empty unless it has the witness's
     * value for this function, and the factors divide it.
     */
    Optional<FactoredCoefficient> adopt(FactoredCoefficient earlier, int function, int[] exponents) {
        if (valueOf(earlier) != witness.values()[function]) {
            return Optional.empty();
        }
        int[] lacking = exponents.clone();
        List<Polynomial> above = new ArrayList<>();
        List<Polynomial> below = new ArrayList<>();
        for (int i = 0; i < earlier.exponents().length; i++) {
            int position = earlier.exponents()[i] == 0
                    ? -1
                    : positions.computeIfAbsent(earlier.factors().get(i), factors::indexOf);
            if (position >= 0) {
                lacking[position] -= earlier.exponents()[i];
            } else {
                addPower(earlier.factors().get(i), earlier.exponents()[i], above, below);
            }
        }
        IntStream.range(0, lacking.length).forEach(i -> addPower(factors.get(i), -lacking[i], above, below));
        return refactored(earlier.rest(), above, below)
                .map(rest ->
                        new FactoredCoefficient(earlier.numerator(), earlier.denominator(), factors, exponents, rest));
    }

    private static void addPower(Polynomial factor, int exponent, List<Polynomial> above, List<Polynomial> below) {
        (exponent > 0 ? above : below).addAll(Collections.nCopies(Math.abs(exponent), factor));
    }

    private static Optional<SparsePolynomial> refactored(
            SparsePolynomial rest, List<Polynomial> above, List<Polynomial> below) {
        if (above.isEmpty() && below.isEmpty()) {
            return Optional.of(rest);
        }
        Optional<Polynomial> result = Optional.of(above.stream().reduce(rest.toPolynomial(), Polynomial::times));
        for (Polynomial divisor : below) {
            result = result.map(dividend -> dividend.divideOrNull(divisor));
        }
        return result.map(SparsePolynomial::of);
    }

    private long valueOf(FactoredCoefficient function) {
        PrimeField field = witness.field();
        int[][] shared = function.rest().sharedExponents();
        long[] ofTerms = monomials.computeIfAbsent(
                shared,
                key -> Arrays.stream(shared)
                        .mapToLong(term -> field.monomial(witness.point(), term))
                        .toArray());
        long[] ofFactors = function.factors().stream()
                .mapToLong(factor -> values.computeIfAbsent(
                        factor, own -> ResiduePolynomial.of(own, field).valueAt(witness.point())))
                .toArray();
        return field.times(
                field.times(
                        function.rest().valueAt(field, witness.point(), ofTerms),
                        field.monomial(ofFactors, function.exponents())),
                field.times(field.of(function.numerator()), field.inverse(field.of(function.denominator()))));
    }
}
