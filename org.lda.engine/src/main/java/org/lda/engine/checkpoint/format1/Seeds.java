package org.lda.engine.checkpoint.format1;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Polynomial;

/**
 * Repeats the hash of the input from which format 1 drew its primes and points. It must not follow changes of hashCode.
 */
final class Seeds {
    private static final int COEFFICIENT_BITS = 62;

    private Seeds() {}

    /** Hashes an engine value, or lists and maps of them. */
    static int hash(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().mapToInt(Seeds::hash).reduce(1, (sum, next) -> 31 * sum + next);
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .mapToInt(entry -> hash(entry.getKey()) ^ hash(entry.getValue()))
                    .sum();
        }
        if (value instanceof Coefficient coefficient) {
            return 31 * hash(coefficient.numerator()) + hash(coefficient.denominator());
        }
        return value instanceof LinearPolynomial linear ? hash(linear.terms()) : value.hashCode();
    }

    /**
     * Hashes a polynomial as format 1 did: by its packed machine words if it fits them, and otherwise as a polynomial
     * of Rings.
     */
    private static int hash(Polynomial polynomial) {
        int variables = polynomial.variableCount();
        int bits = Math.min(Integer.SIZE - 1, Long.SIZE / variables);
        List<Long> words = new ArrayList<>();
        List<Long> numbers = new ArrayList<>();
        var large = MultivariatePolynomial.zero(variables, Rings.Z, MonomialOrder.LEX);
        polynomial.forEachTerm((term, number) -> {
            large.add(new cc.redberry.rings.poly.multivar.Monomial<>(
                    term.clone(), new cc.redberry.rings.bigint.BigInteger(number)));
            if (number.abs().bitLength() <= COEFFICIENT_BITS
                    && Arrays.stream(term)
                            .allMatch(exponent -> exponent == 0 || (bits > 0 && exponent < 1 << (bits - 1)))) {
                words.add(Arrays.stream(term).asLongStream().reduce(0, (word, exponent) -> (word << bits) + exponent));
                numbers.add(number.longValue());
            }
        });
        return words.size() == polynomial.size()
                ? Objects.hash(31 * words.hashCode() + numbers.hashCode(), 0)
                : Objects.hash(0, large);
    }
}
