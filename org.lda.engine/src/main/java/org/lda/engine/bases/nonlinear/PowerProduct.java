package org.lda.engine.bases.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/** A product of monomials with positive exponents, highest monomial first. */
final class PowerProduct {
    final Monomial[] factors;
    final int[] exponents;
    private final Comparator<Monomial> ranking;

    private PowerProduct(Monomial[] factors, int[] exponents, Comparator<Monomial> ranking) {
        this.factors = factors;
        this.exponents = exponents;
        this.ranking = ranking;
    }

    static PowerProduct of(DifferencePolynomial.Product product, Comparator<Monomial> ranking) {
        Monomial[] factors =
                product.powers().keySet().stream().sorted(ranking.reversed()).toArray(Monomial[]::new);
        return new PowerProduct(
                factors, Arrays.stream(factors).mapToInt(product::exponent).toArray(), ranking);
    }

    DifferencePolynomial.Product toProduct() {
        return new DifferencePolynomial.Product(IntStream.range(0, factors.length)
                .boxed()
                .collect(Collectors.toMap(i -> factors[i], i -> exponents[i])));
    }

    /** Lexicographically over the ranking. */
    int compare(PowerProduct other) {
        for (int i = 0; i < Math.min(factors.length, other.factors.length); i++) {
            int order = ranking.compare(factors[i], other.factors[i]);
            if (order != 0 || exponents[i] != other.exponents[i]) {
                return order != 0 ? order : Integer.compare(exponents[i], other.exponents[i]);
            }
        }
        return Integer.compare(factors.length, other.factors.length);
    }

    /** The degree plus the farthest shift: only finitely many products have each weight. */
    long weight() {
        return Arrays.stream(exponents).asLongStream().sum()
                + Arrays.stream(factors)
                        .mapToLong(factor -> IntStream.range(0, factor.shift().size())
                                .mapToLong(index -> Math.abs(factor.shift().get(index)))
                                .sum())
                        .max()
                        .orElse(0);
    }

    PowerProduct shifted(Shift shift) {
        if (shift.isNone()) {
            return this;
        }
        Monomial[] moved = new Monomial[factors.length];
        Arrays.setAll(moved, i -> factors[i].shifted(shift));
        return new PowerProduct(moved, exponents, ranking);
    }

    PowerProduct times(PowerProduct other) {
        return merge(other, (a, b) -> checked((long) a + b));
    }

    PowerProduct lcm(PowerProduct other) {
        return merge(other, Math::max);
    }

    PowerProduct over(PowerProduct divisor) {
        return merge(divisor, (a, b) -> a - b);
    }

    /** The shifts in a direction that take this product to a divisor of the other. */
    List<Shift> shiftsInto(PowerProduct multiple, Direction direction, Shift none) {
        if (factors.length == 0) {
            return List.of(none);
        }
        List<Shift> shifts = new ArrayList<>();
        for (int i = 0; i + factors.length <= multiple.factors.length; i++) {
            if (multiple.factors[i].function() == factors[0].function() && multiple.exponents[i] >= exponents[0]) {
                Shift shift = multiple.factors[i].shift().minus(factors[0].shift());
                if (direction.allows(shift) && shifted(shift).divides(multiple)) {
                    shifts.add(shift);
                }
            }
        }
        return shifts;
    }

    private boolean divides(PowerProduct multiple) {
        int found = 0;
        for (int i = 0; i < multiple.factors.length && found < factors.length; i++) {
            found += multiple.factors[i].equals(factors[found]) && multiple.exponents[i] >= exponents[found] ? 1 : 0;
        }
        return found == factors.length;
    }

    private PowerProduct merge(PowerProduct other, IntBinaryOperator exponent) {
        Monomial[] merged = new Monomial[factors.length + other.factors.length];
        int[] powers = new int[merged.length];
        int size = 0;
        for (int own = 0, theirs = 0; own < factors.length || theirs < other.factors.length; ) {
            int order = own == factors.length
                    ? -1
                    : theirs == other.factors.length ? 1 : ranking.compare(factors[own], other.factors[theirs]);
            merged[size] = order >= 0 ? factors[own] : other.factors[theirs];
            powers[size] =
                    exponent.applyAsInt(order >= 0 ? exponents[own++] : 0, order <= 0 ? other.exponents[theirs++] : 0);
            size += powers[size] == 0 ? 0 : 1;
        }
        return new PowerProduct(Arrays.copyOf(merged, size), Arrays.copyOf(powers, size), ranking);
    }

    private static int checked(long exponent) {
        if (exponent > Shift.LIMIT) {
            throw new LimitExceededException("A power is beyond the limit of " + Shift.LIMIT + ".");
        }
        return (int) exponent;
    }
}
