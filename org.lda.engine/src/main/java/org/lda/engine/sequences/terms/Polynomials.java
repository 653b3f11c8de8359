package org.lda.engine.sequences.terms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.factoring.Factorization;

/** Polynomials as seen from some of their variables. */
public final class Polynomials {

    private Polynomials() {}

    public static Coefficient coefficient(Polynomial polynomial, int variable, int power) {
        return Coefficient.of(
                polynomial.coefficientsIn(new int[] {variable}).getOrDefault(Shift.of(power), polynomial.number(0)));
    }

    /** The irreducible factors of a nonzero polynomial with their exponents, however long that takes. */
    public static Map<Polynomial, Integer> factors(Polynomial polynomial) {
        Map<Polynomial, Integer> factors = new LinkedHashMap<>();
        Factorization.complete(polynomial, Meter.NONE)
                .factors()
                .forEach(factor -> factors.put(factor.base(), factor.exponent()));
        return factors;
    }

    /** The roots in one variable that are rational functions of the others, with their multiplicities. */
    public static Map<Coefficient, Integer> roots(Polynomial polynomial, int variable) {
        Map<Coefficient, Integer> roots = new LinkedHashMap<>();
        if (polynomial.degree(variable) > 0) {
            factors(polynomial).forEach((factor, exponent) -> {
                if (factor.degree(variable) == 1) {
                    roots.put(
                            coefficient(factor, variable, 0)
                                    .negate()
                                    .times(coefficient(factor, variable, 1).inverse()),
                            exponent);
                }
            });
        }
        return roots;
    }

    /** The integers at which a nonzero polynomial vanishes whatever its other variables are. */
    public static List<Long> integerRoots(Polynomial polynomial, int variable) {
        int[] others = IntStream.range(0, polynomial.variableCount())
                .filter(other -> other != variable)
                .toArray();
        return polynomial.knownFactors().stream()
                .distinct()
                .map(factor ->
                        Polynomial.gcd(List.copyOf(factor.coefficientsIn(others).values())))
                .flatMap(content -> roots(content, variable).keySet().stream())
                .flatMap(root -> Scalars.integer(root).stream().boxed())
                .toList();
    }
}
