package org.lda.engine.factoring;

import java.util.function.LongConsumer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Polynomial;
/** A whole factorisation, for a proof that needs one. Rings cannot be stopped, so the work is estimated and charged first. */
public final class IrreducibleFactors {
    private IrreducibleFactors() {}

    /** The distinct ones of a nonzero polynomial, each with a positive leading coefficient, simplest first. */
    public static List<Polynomial> of(Polynomial polynomial, LongConsumer meter) {
        long degree = IntStream.range(0, polynomial.variableCount()).mapToLong(polynomial::degree).sum();
        meter.accept((long) Math.min(1e15, (double) polynomial.words() * degree * (10 + degree / 4.0)));
        return Factorization.of(polynomial).factors().stream()
                .map(Factorization.Factor::base)
                .flatMap(base -> isLinear(base) || Irreducibility.isCertain(base)
                        ? Stream.of(base) : base.irreducibleFactors().stream())
                .map(factor -> factor.signum() < 0 ? factor.negate() : factor)
                .distinct()
                .sorted(Factorization::simplestFirst)
                .toList();
    }


    private static boolean isLinear(Polynomial polynomial) {
        boolean[] isLinear = {true};
        polynomial.forEachTerm((term, number) -> isLinear[0] &= Arrays.stream(term).sum() <= 1);
        return isLinear[0];
    }
}
