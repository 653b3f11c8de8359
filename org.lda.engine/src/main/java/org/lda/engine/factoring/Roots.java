package org.lda.engine.factoring;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.SparseUnivariate;

/** Finds the roots of a polynomial in one of its variables, from its linear factors. */
public final class Roots {
    private Roots() {}

    /** Returns the distinct roots that are rational functions of the other variables, simplest first. */
    public static List<Coefficient> rational(Polynomial polynomial, int variable, Meter meter) {
        if (polynomial.degree(variable) <= 0) {
            return List.of();
        }
        meter.checkCancelled();
        return Factorization.complete(polynomial, meter).bases().stream()
                .filter(factor -> factor.degree(variable) == 1)
                .map(factor -> new SparseUnivariate(factor, variable)
                        .monicCoefficient(0)
                        .negate())
                .toList();
    }

    /**
     * Returns the distinct integers at which a nonzero polynomial vanishes for all values of its other variables. They are
     * the roots of its content with respect to those variables, which is much cheaper to factor than the whole.
     */
    public static List<BigInteger> integer(Polynomial polynomial, int variable, Meter meter) {
        int[] others = IntStream.range(0, polynomial.variableCount())
                .filter(other -> other != variable)
                .toArray();
        return polynomial.knownFactors().stream()
                .distinct()
                .map(factor ->
                        Polynomial.gcd(List.copyOf(factor.coefficientsIn(others).values())))
                .flatMap(content -> rational(content, variable, meter).stream())
                .filter(root -> root.denominator().isOne())
                .map(root -> root.numerator().leadingCoefficient())
                .distinct()
                .toList();
    }
}
