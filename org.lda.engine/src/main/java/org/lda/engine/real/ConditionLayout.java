package org.lda.engine.real;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lda.engine.Ordered;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Polynomial;

/**
 * Arranges the inequalities of a condition as a textbook does: "0 &lt;= r &lt;= 1/2 and nu^2 &lt;= 2*r". It decides
 * what stands on which side, and leaves the writing to its caller.
 *
 * @param variables the product of the ring's parameters for which each variable of the condition stands
 * @param isPositive tells by position which of those variables are positive, so that an inequality may be divided by
 *     them
 */
public record ConditionLayout(DifferenceRing ring, List<Coefficient> variables, IntPredicate isPositive) {
    /**
     * Two or three sides with comparisons between them.
     *
     * @param sides the terms whose sum is each side
     * @param signs for each side but the last, the signs that it may have after the next side is subtracted
     */
    public record Chain(List<List<Coefficient>> sides, List<Set<Integer>> signs) {}

    /** One inequality. It is a bound if it has one product of variables on the left, and a number on the right. */
    private record Statement(List<Coefficient> left, Set<Integer> signs, List<Coefficient> right, boolean isBound) {
        /** Tells whether this is a bound that keeps its left side below the number for -1, or above it for 1. */
        boolean bounds(int side) {
            return isBound && signs.contains(side) && !signs.contains(-side);
        }
    }

    /** Arranges inequalities that hold together. A lower and an upper bound on the same product become one chain. */
    public List<Chain> chains(List<Condition.Inequality> inequalities) {
        Deque<Statement> waiting =
                new ArrayDeque<>(inequalities.stream().map(this::statement).toList());
        List<Chain> chains = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Statement own = waiting.remove();
            Optional<Statement> partner = waiting.stream()
                    .filter(other -> enclose(own, other) || enclose(other, own))
                    .findFirst();
            partner.ifPresent(waiting::remove);
            chains.add(partner.map(other -> enclose(own, other) ? between(own, other) : between(other, own))
                    .orElseGet(() -> new Chain(List.of(own.left, own.right), List.of(own.signs))));
        }
        return chains;
    }

    /** Returns the positive quantity by which the polynomial of an inequality is divided when it is arranged. */
    public Coefficient divisor(Condition.Inequality inequality) {
        Polynomial polynomial = inequality.polynomial();
        return unit(polynomial)
                .times(ring.number(
                        statement(inequality).isBound
                                ? polynomial.leadingCoefficient().abs()
                                : BigInteger.ONE));
    }

    private static boolean enclose(Statement lower, Statement upper) {
        return lower.bounds(1) && upper.bounds(-1) && lower.left.equals(upper.left);
    }

    private static Chain between(Statement lower, Statement upper) {
        Set<Integer> reversed =
                Ordered.copyOf(lower.signs.stream().map(sign -> -sign).toList());
        return new Chain(List.of(lower.right, lower.left, upper.right), List.of(reversed, upper.signs));
    }

    /**
     * Returns the positive part of one of the terms, if dividing by it leaves simpler terms, and otherwise 1. This
     * turns a polynomial inequality into the familiar tau^2/hx^2 + tau^2/hy^2 &lt; 1.
     */
    private Coefficient unit(Polynomial polynomial) {
        List<Coefficient> terms = new ArrayList<>();
        List<Coefficient> units = new ArrayList<>(List.of(ring.number(1)));
        polynomial.forEachTerm((term, number) -> {
            terms.add(product(term, variable -> true));
            units.add(1, product(term, isPositive));
        });
        return terms.size() == 1 || terms.stream().anyMatch(Coefficient::isOne)
                ? ring.number(1)
                : Collections.min(
                        units,
                        Comparator.comparingLong(unit -> terms.stream()
                                .mapToLong(term -> degree(term.dividedBy(unit)))
                                .sum()));
    }

    private long degree(Coefficient term) {
        return IntStream.range(0, ring.variableCount())
                .mapToLong(variable -> (long) term.numerator().degree(variable)
                        + term.denominator().degree(variable))
                .sum();
    }

    private Coefficient product(int[] exponents, IntPredicate counts) {
        return IntStream.range(0, variables.size())
                .filter(counts)
                .mapToObj(i -> variables.get(i).pow(exponents[i]))
                .reduce(ring.number(1), Coefficient::times);
    }

    private Statement statement(Condition.Inequality inequality) {
        List<Coefficient> products = new ArrayList<>();
        List<BigInteger> numbers = new ArrayList<>();
        Coefficient scale = unit(inequality.polynomial()).inverse();
        inequality.polynomial().forEachTerm((term, number) -> {
            products.add(product(term, variable -> true).times(scale));
            numbers.add(number);
        });

        if (numbers.get(0).signum() > 0
                && (products.size() == 1
                        || (products.size() == 2 && products.get(1).isOne()))) {
            Coefficient bound = products.size() == 1
                    ? ring.number(0)
                    : ring.number(numbers.get(1).negate()).dividedBy(ring.number(numbers.get(0)));
            return new Statement(List.of(products.get(0)), inequality.signs(), List.of(bound), true);
        }
        IntFunction<List<Coefficient>> side = sign -> IntStream.range(0, products.size())
                .filter(i -> numbers.get(i).signum() == sign)
                .mapToObj(i -> products.get(i).times(ring.number(numbers.get(i).abs())))
                .toList();
        return new Statement(side.apply(1), inequality.signs(), side.apply(-1), false);
    }
}
