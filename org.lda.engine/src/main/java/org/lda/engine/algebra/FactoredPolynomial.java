package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lda.engine.LimitExceededException;
import org.lda.engine.Meter;

/**
 * A nonzero polynomial in partially factored form (Brown, <i>On computing with factored rational expressions</i>):
 * an integer times powers of expanded, primitive polynomials with positive leading coefficients. These need not be
 * irreducible or coprime.
 */
final class FactoredPolynomial {
    /** The limit is the same for what is computed and what is read, so that a printed product is valid input. */
    private static final int MOST_FACTORS = 50_000;

    private record Expansion(Map<Polynomial, Integer> powers, Polynomial value) {}

    private final int variables;
    private final BigInteger content;
    private final Map<Polynomial, Integer> powers;

    /**
     * Shared by the products that were made from each other. Along a recurrence each differs from the last by a few
     * factors, and so is expanded from it.
     */
    private final AtomicReference<@Nullable Expansion> latest;

    private FactoredPolynomial(
            int variables,
            BigInteger content,
            Map<Polynomial, Integer> powers,
            AtomicReference<@Nullable Expansion> latest) {
        this.variables = variables;
        this.content = content;
        this.powers = powers;
        this.latest = latest;
    }

    /** Writes an expanded polynomial as a product. A single term splits into its variables, and a sum is one factor. */
    static FactoredPolynomial of(Polynomial expanded) {
        int variables = expanded.variableCount();
        Terms terms = expanded.terms();
        BigInteger content = expanded.signum() < 0 ? terms.content().negate() : terms.content();
        Map<Polynomial, Integer> powers = new LinkedHashMap<>();
        if (terms.size() > 1) {
            Polynomial positive = content.signum() < 0 ? expanded.negate() : expanded;
            powers.put(positive.divideExactly(Polynomial.constant(variables, content.abs())), 1);
        }
        for (int variable = 0; terms.size() == 1 && variable < variables; variable++) {
            if (terms.exponent(0, variable) > 0) {
                powers.put(Polynomial.variable(variables, variable), terms.exponent(0, variable));
            }
        }
        return new FactoredPolynomial(variables, content, powers, new AtomicReference<>());
    }

    /** A relative of this product. It adopts the map. */
    FactoredPolynomial with(BigInteger newContent, Map<Polynomial, Integer> newPowers) {
        return new FactoredPolynomial(variables, newContent, newPowers, latest);
    }

    int variables() {
        return variables;
    }

    BigInteger content() {
        return content;
    }

    Map<Polynomial, Integer> powers() {
        return Collections.unmodifiableMap(powers);
    }

    /** Whether there is nothing to multiply out: it is a single term, or a single factor. */
    boolean isTrivial() {
        return powers.keySet().stream().allMatch(Polynomial::isTerm)
                || (content.equals(BigInteger.ONE) && powers.size() == 1 && powers.containsValue(1));
    }

    FactoredPolynomial negate() {
        return with(content.negate(), powers);
    }

    FactoredPolynomial times(FactoredPolynomial other) {
        if (other.powers.size() > powers.size()) {
            return other.times(this);
        }
        Map<Polynomial, Integer> product = new LinkedHashMap<>(powers);
        other.powers.forEach(
                (factor, exponent) -> product.merge(factor, exponent, (a, b) -> Terms.checkedDegree((long) a + b)));
        long sums = 0;
        for (Map.Entry<Polynomial, Integer> power : product.entrySet()) {
            sums += power.getKey().isTerm() ? 0 : power.getValue();
        }
        if (sums > MOST_FACTORS) {
            throw new LimitExceededException("A product is beyond the limit of " + MOST_FACTORS + " factors.");
        }
        return with(content.multiply(other.content), product);
    }

    /** Applies an automorphism to each factor. It must keep the leading terms, as a shift does. */
    FactoredPolynomial mapped(UnaryOperator<Polynomial> automorphism) {
        Map<Polynomial, Integer> images = new LinkedHashMap<>();
        powers.forEach((factor, exponent) -> images.put(automorphism.apply(factor), exponent));
        return new FactoredPolynomial(variables, content, images, new AtomicReference<>());
    }

    /** Longest first, and then the content unless it is 1. */
    List<Polynomial> factors() {
        List<Polynomial> factors = new ArrayList<>();
        longestFirst(powers)
                .forEach(factor -> factors.addAll(copies(factor, Objects.requireNonNull(powers.get(factor)))));
        if (!content.equals(BigInteger.ONE)) {
            factors.add(Polynomial.constant(variables, content));
        }
        return List.copyOf(factors);
    }

    int degree(int variable) {
        long degree = 0;
        for (Map.Entry<Polynomial, Integer> power : powers.entrySet()) {
            degree += (long) power.getKey().image().degree(variable) * power.getValue();
        }
        return Terms.checkedDegree(degree);
    }

    BigInteger leadingCoefficient() {
        return powers.entrySet().stream()
                .map(power -> power.getKey().leadingCoefficient().pow(power.getValue()))
                .reduce(content, BigInteger::multiply);
    }

    /** The {@link ModularImage#value} that the product would have if it were multiplied out. */
    long value() {
        long value = content.mod(BigInteger.valueOf(ModularImage.PRIME)).longValue();
        for (Map.Entry<Polynomial, Integer> power : powers.entrySet()) {
            value = value * ModularImage.power(power.getKey().image().value(), power.getValue()) % ModularImage.PRIME;
        }
        return value;
    }

    Polynomial expand(Meter meter) {
        if (isTrivial()) {
            return multiplied(Polynomial.constant(variables, content), powers);
        }
        double work = ExpansionSize.of(this).work();
        meter.spend(work);
        Expansion last = latest.get();
        Polynomial value = last == null ? null : fromRelative(last);
        if (value == null) {
            ExpansionSize.checkWork("Expanding a product", work);
            value = multiplied(Polynomial.constant(variables, BigInteger.ONE), powers);
        }
        if (last == null || 2 * powers.size() >= last.powers.size()) {
            latest.set(new Expansion(powers, value));
        }
        return value.times(Polynomial.constant(variables, content));
    }

    /** Null if the two differ too much for that to pay. */
    private @Nullable Polynomial fromRelative(Expansion relative) {
        Map<Polynomial, Integer> missing = without(powers, relative.powers);
        Map<Polynomial, Integer> surplus = without(relative.powers, powers);
        int longest = powers.keySet().stream().mapToInt(Polynomial::size).max().orElse(0);
        if (weight(missing) + 4 * weight(surplus) > (weight(powers) - longest) / 2) {
            return null;
        }
        Polynomial value = relative.value;
        for (Map.Entry<Polynomial, Integer> power : surplus.entrySet()) {
            for (int done = 0; done < power.getValue(); done++) {
                value = value.divideExactly(power.getKey());
            }
        }
        return multiplied(value, missing);
    }

    private static Polynomial multiplied(Polynomial start, Map<Polynomial, Integer> powers) {
        Polynomial product = start;
        for (Polynomial factor : longestFirst(powers)) {
            for (Polynomial copy : copies(factor, Objects.requireNonNull(powers.get(factor)))) {
                product = product.times(copy);
            }
        }
        return product;
    }

    /** A sum so many times, or the power of a variable once. */
    private static List<Polynomial> copies(Polynomial factor, int exponent) {
        if (!factor.isTerm()) {
            return Collections.nCopies(exponent, factor);
        }
        int[] term = Arrays.stream(factor.terms().exponents(0))
                .map(own -> own * exponent)
                .toArray();
        return List.of(Polynomial.of(term.length, new int[][] {term}, new BigInteger[] {BigInteger.ONE}));
    }

    private static List<Polynomial> longestFirst(Map<Polynomial, Integer> powers) {
        return powers.keySet().stream()
                .sorted(Comparator.comparingInt(Polynomial::size).reversed())
                .toList();
    }

    private static Map<Polynomial, Integer> without(Map<Polynomial, Integer> powers, Map<Polynomial, Integer> others) {
        Map<Polynomial, Integer> rest = new LinkedHashMap<>();
        powers.forEach((factor, exponent) -> {
            int excess = exponent - others.getOrDefault(factor, 0);
            if (excess > 0) {
                rest.put(factor, excess);
            }
        });
        return rest;
    }

    private static long weight(Map<Polynomial, Integer> powers) {
        return powers.entrySet().stream()
                .mapToLong(power -> (long) power.getKey().size() * power.getValue())
                .sum();
    }
}
