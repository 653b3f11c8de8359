package org.lda.engine.factoring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Polynomial;

/**
 * A nonzero polynomial as an integer times powers of polynomials with positive leading coefficients. The order of the
 * factors depends on them alone: simplest first.
 */
public record Factorization(BigInteger content, List<Factor> factors) {
    public record Factor(Polynomial base, int exponent) {}

    /** Beyond these sizes factoring takes far longer than the computation did. A degree is the sum over the variables. */
    private static final int MOST_TERMS = 1_000;

    private static final int HIGHEST_DEGREE = 40;
    private static final int HIGHEST_DEGREE_FOR_LINEAR_FACTORS = 2_000;

    public Factorization {
        factors = List.copyOf(factors);
    }

    /**
     * Factors as far as that is quick. Of a large polynomial only the linear factors are sought, and of a huge one
     * none.
     */
    public static Factorization of(Polynomial polynomial) {
        Map<Polynomial, Integer> parts = new LinkedHashMap<>();
        counted(polynomial.knownFactors())
                .forEach((known, exponent) ->
                        split(known).forEach((part, times) -> parts.merge(part, exponent * times, Integer::sum)));
        return collect(parts);
    }

    /**
     * Into irreducible factors, whatever the size, as a proof needs them. The general method cannot be stopped, so its work
     * is estimated and charged to the meter first.
     */
    public static Factorization complete(Polynomial polynomial, Meter meter) {
        long degree = degree(polynomial);
        meter.spend(Math.min(1e15, (double) polynomial.words() * degree * (10 + degree * degree / 16.0)));
        Factorization partial = of(polynomial);
        if (partial.bases().stream().noneMatch(Factorization::isLarge)) {
            return partial;
        }
        Map<Polynomial, Integer> parts = new LinkedHashMap<>();
        parts.put(Polynomial.constant(polynomial.variableCount(), partial.content), 1);
        for (Factor factor : partial.factors) {
            List<Polynomial> pieces = new ArrayList<>();
            Polynomial rest = isLarge(factor.base)
                    ? divideOut(factor.base.irreducibleFactors(), factor.base, pieces)
                    : factor.base;
            pieces.add(rest);
            pieces.forEach(piece -> parts.merge(piece, factor.exponent, Integer::sum));
        }
        return collect(parts);
    }

    /** The distinct factors, without their exponents. */
    public List<Polynomial> bases() {
        return factors.stream().map(Factor::base).toList();
    }

    private static boolean isLarge(Polynomial polynomial) {
        return polynomial.size() > MOST_TERMS || degree(polynomial) > HIGHEST_DEGREE;
    }

    private static Map<Polynomial, Integer> split(Polynomial polynomial) {
        List<Polynomial> parts = new ArrayList<>();
        Polynomial rest = withoutMonomial(polynomial, parts);
        if (degree(rest) > 1 && degree(rest) <= HIGHEST_DEGREE_FOR_LINEAR_FACTORS) {
            rest = divideOut(LinearFactors.candidates(rest), rest, parts);
        }
        if (degree(rest) > 1 && !isLarge(rest) && !Irreducibility.isCertain(rest)) {
            rest = divideOut(rest.irreducibleFactors(), rest, parts);
        }
        parts.add(rest);
        return counted(parts);
    }

    private static Map<Polynomial, Integer> counted(List<Polynomial> parts) {
        Map<Polynomial, Integer> counts = new LinkedHashMap<>();
        parts.forEach(part -> counts.merge(part, 1, Integer::sum));
        return counts;
    }

    /** Gives the factors from which the polynomial was made, which takes no computation. */
    public static Factorization known(Polynomial polynomial) {
        return collect(counted(polynomial.knownFactors()));
    }

    private static long degree(Polynomial polynomial) {
        return IntStream.range(0, polynomial.variableCount())
                .mapToLong(polynomial::degree)
                .sum();
    }

    /** Moves the powers of variables that divide every term to the parts. */
    private static Polynomial withoutMonomial(Polynomial polynomial, List<Polynomial> parts) {
        int variables = polynomial.variableCount();
        int[] least =
                IntStream.range(0, variables).map(polynomial::lowestDegree).toArray();
        Polynomial monomial = Polynomial.of(variables, new int[][] {least}, new BigInteger[] {BigInteger.ONE});
        parts.add(monomial);
        return polynomial.divideExactly(monomial);
    }

    /** Takes only the candidates that really divide, so the product is right whatever has proposed them. */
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

    private static Factorization collect(Map<Polynomial, Integer> parts) {
        BigInteger content = BigInteger.ONE;
        Map<Polynomial, Integer> exponents = new TreeMap<>(Factorization::simplestFirst);
        for (Map.Entry<Polynomial, Integer> power : parts.entrySet()) {
            Polynomial part = power.getKey();
            BigInteger signed = part.signum() < 0 ? part.content().negate() : part.content();
            content = content.multiply(signed.pow(power.getValue()));
            if (!part.isTerm()) {
                Polynomial base = part.divideExactly(Polynomial.constant(part.variableCount(), signed));
                exponents.merge(base, power.getValue(), Integer::sum);
            }
            for (int variable = 0; part.isTerm() && variable < part.variableCount(); variable++) {
                if (part.degree(variable) > 0) {
                    Polynomial base = Polynomial.variable(part.variableCount(), variable);
                    exponents.merge(base, part.degree(variable) * power.getValue(), Integer::sum);
                }
            }
        }
        return new Factorization(
                content,
                exponents.entrySet().stream()
                        .map(each -> new Factor(each.getKey(), each.getValue()))
                        .toList());
    }

    public static int simplestFirst(Polynomial a, Polynomial b) {
        int order = Integer.compare(a.size(), b.size());
        for (int variable = 0; order == 0 && variable < a.variableCount(); variable++) {
            order = Integer.signum(b.degree(variable)) - Integer.signum(a.degree(variable));
        }
        return order != 0 ? order : a.plus(b.negate()).signum();
    }
}
