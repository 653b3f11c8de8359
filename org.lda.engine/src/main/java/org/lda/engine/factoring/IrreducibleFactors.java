package org.lda.engine.factoring;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Polynomial;

/** A whole factorisation, for a proof that needs one. Rings cannot be stopped, so the work is estimated and charged first. */
public final class IrreducibleFactors {
    /** Up to here, a test modulo a prime costs less than loading Rings. */
    private static final int LOW_DEGREE = 8;

    private IrreducibleFactors() {}

    /** The distinct ones of a nonzero polynomial, each with a positive leading coefficient, simplest first. */
    public static List<Polynomial> of(Polynomial polynomial, Meter meter) {
        long degree = IntStream.range(0, polynomial.variableCount())
                .mapToLong(polynomial::degree)
                .sum();
        meter.spend((long) Math.min(1e15, (double) polynomial.words() * degree * (10 + degree * degree / 16.0)));
        return (degree <= LOW_DEGREE
                        ? Factorization.of(polynomial).factors().stream().map(Factorization.Factor::base)
                        : Stream.of(polynomial))
                .flatMap(base -> isLinear(base) || (degree <= LOW_DEGREE && Irreducibility.isCertain(base))
                        ? Stream.of(base)
                        : base.irreducibleFactors().stream())
                .filter(factor -> !factor.isConstant())
                .distinct()
                .sorted(Factorization::simplestFirst)
                .toList();
    }

    private static boolean isLinear(Polynomial polynomial) {
        boolean[] isLinear = {true};
        polynomial.forEachTerm(
                (term, number) -> isLinear[0] &= Arrays.stream(term).sum() <= 1);
        return isLinear[0];
    }
}
