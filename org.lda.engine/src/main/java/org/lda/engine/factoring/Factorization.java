package org.lda.engine.factoring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.reconstruction.LinearFactors;

/**
 * A nonzero polynomial as an integer times powers of polynomials with positive leading coefficients. The order of the
 * factors depends on them alone: simplest first.
 */
public record Factorization(BigInteger content, List<Factor> factors) {
    public record Factor(Polynomial base, int exponent) {}

    /** Beyond this many terms, a general factorisation takes longer than anyone would read the result. */
    public static final int LARGEST_SPLIT = 1_000;

    public Factorization {
        factors = List.copyOf(factors);
    }

    /** Into irreducible factors; but of what is larger than {@link #LARGEST_SPLIT}, only the linear ones are sought. */
    public static Factorization of(Polynomial polynomial) {
        List<Polynomial> parts = new ArrayList<>();
        for (Polynomial part : polynomial.knownFactors()) {
            Polynomial rest = divideOut(LinearFactors.candidates(part), part, parts);
            if (!rest.isConstant() && rest.size() <= LARGEST_SPLIT && !isPlainlyIrreducible(rest)) {
                rest = divideOut(rest.irreducibleFactors(), rest, parts);
            }
            parts.add(rest);
        }
        return collect(parts);
    }

    /** Into the factors from which the polynomial was made, which takes no computation. */
    public static Factorization known(Polynomial polynomial) {
        return collect(polynomial.knownFactors());
    }

    /** Of degree 1 in a variable x, a*x + b can split only by a common factor of a and b. */
    private static boolean isPlainlyIrreducible(Polynomial polynomial) {
        return IntStream.range(0, polynomial.variableCount())
                .filter(variable -> polynomial.degree(variable) == 1)
                .limit(1)
                .mapToObj(variable -> polynomial
                        .shifted(Shift.none(variable + 1).with(variable, 1))
                        .plus(polynomial.negate()))
                .anyMatch(slope -> slope.gcd(polynomial).isConstant());
    }

    /** Only what really divides is taken, so the product is right whatever has proposed the factors. */
    private static Polynomial divideOut(List<Polynomial> candidates, Polynomial polynomial, List<Polynomial> parts) {
        Polynomial rest = polynomial;
        for (Polynomial base : candidates) {
            for (Polynomial next = rest.divideOrNull(base); next != null; next = rest.divideOrNull(base)) {
                parts.add(base);
                rest = next;
            }
        }
        return rest;
    }

    private static Factorization collect(List<Polynomial> parts) {
        BigInteger content = BigInteger.ONE;
        Map<Polynomial, Integer> exponents = new TreeMap<>(Factorization::simplestFirst);
        for (Polynomial part : parts) {
            BigInteger[] own = {BigInteger.ZERO};
            part.forEachTerm(
                    (term, coefficient) -> own[0] = own[0].equals(BigInteger.ONE) ? own[0] : own[0].gcd(coefficient));
            BigInteger signed = part.signum() < 0 ? own[0].negate() : own[0];
            content = content.multiply(signed);
            if (!part.isConstant()) {
                exponents.merge(part.divideExactly(Polynomial.constant(part.variableCount(), signed)), 1, Integer::sum);
            }
        }
        return new Factorization(
                content,
                exponents.entrySet().stream()
                        .map(each -> new Factor(each.getKey(), each.getValue()))
                        .toList());
    }

    private static int simplestFirst(Polynomial a, Polynomial b) {
        Comparator<Polynomial> order = Comparator.comparingInt(Polynomial::size);
        for (int variable = 0; variable < a.variableCount(); variable++) {
            int current = variable;
            order = order.thenComparingInt(polynomial -> -Integer.signum(polynomial.degree(current)));
        }
        return order.thenComparing((x, y) -> x.plus(y.negate()).signum()).compare(a, b);
    }
}
