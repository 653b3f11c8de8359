package org.lda.dsl.printing;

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
import org.lda.dsl.formula.Comparison;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Tree;
import org.lda.dsl.readback.Point;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.real.Condition;

/** Prints inequalities as a textbook does: "0 <= r <= 1/2 and nu^2 <= 2*r". */
public final class ConditionPrinter {
    /** Each side is the sum of its terms. A bound has one product of variables on the left, and a number on the right. */
    private record Statement(List<Coefficient> left, Comparison comparison, List<Coefficient> right, boolean isBound) {}

    private final Printer printer;
    private final DifferenceRing ring;
    private final List<Coefficient> variables;
    private final IntPredicate isPositive;

    ConditionPrinter(Printer printer, List<Coefficient> variables) {
        this(printer, variables, variable -> false);
    }

    private ConditionPrinter(Printer printer, List<Coefficient> variables, IntPredicate isPositive) {
        this.isPositive = isPositive;
        this.printer = printer;
        this.ring = printer.ring;
        this.variables = variables;
    }

    /** One that may divide an inequality by the variables at these positions. */
    public ConditionPrinter withPositive(IntPredicate positions) {
        return new ConditionPrinter(printer, variables, positions);
    }

    /** It must be neither always nor never true. */
    public Formula of(Condition condition) {
        return new Formula(
                new Tree.Junction(
                        false,
                        condition.alternatives().stream().map(this::chained).toList()),
                point -> Meanings.sum(
                        condition.alternatives(),
                        all -> all.stream()
                                .mapToLong(inequality -> meaning(inequality, point))
                                .reduce(point.field().one(), point.field()::times),
                        point));
    }

    /** An inequality is divided by its unit, and a bound by a positive number too, which changes no sign. */
    private long meaning(Condition.Inequality inequality, Point point) {
        PrimeField field = point.field();
        Polynomial polynomial = inequality.polynomial();
        long value = Meanings.valueAt(
                polynomial,
                field,
                variables.stream()
                        .mapToLong(each -> printer.meanings.of(each, point))
                        .toArray());
        BigInteger divisor =
                statement(inequality).isBound ? polynomial.leadingCoefficient().abs() : BigInteger.ONE;
        Set<Integer> signs = inequality.signs();
        String comparison = signs.containsAll(List.of(-1, 1))
                ? "!="
                : (signs.contains(-1) ? "<" : "") + (signs.contains(1) ? ">" : "") + (signs.contains(0) ? "=" : "");
        long positive = field.times(field.of(divisor), printer.meanings.of(unit(polynomial), point));
        return point.statement(comparison, field.times(value, point.inverse(positive)));
    }

    /** Joins a lower and an upper bound on the same thing. */
    private Tree chained(List<Condition.Inequality> inequalities) {
        Deque<Statement> waiting =
                new ArrayDeque<>(inequalities.stream().map(this::statement).toList());
        List<Tree> parts = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Statement own = waiting.remove();
            Optional<Statement> partner = waiting.stream()
                    .filter(other -> enclose(own, other) || enclose(other, own))
                    .findFirst();
            partner.ifPresent(waiting::remove);
            parts.add(partner.map(other -> enclose(own, other) ? between(own, other) : between(other, own))
                    .orElseGet(() -> relation(List.of(own.left, own.right), List.of(own.comparison))));
        }
        return new Tree.Junction(true, parts);
    }

    private static boolean enclose(Statement lower, Statement upper) {
        return lower.isBound
                && upper.isBound
                && lower.left.equals(upper.left)
                && lower.comparison.reversed().isUpperBound()
                && upper.comparison.isUpperBound();
    }

    private Tree between(Statement lower, Statement upper) {
        return relation(
                List.of(lower.right, lower.left, upper.right), List.of(lower.comparison.reversed(), upper.comparison));
    }

    private Tree relation(List<List<Coefficient>> sides, List<Comparison> comparisons) {
        return new Tree.Relation(
                sides.stream().map(side -> printer.sum(side).tree()).toList(), comparisons);
    }

    /** The positive part of a term, if dividing by it gives simpler terms, as tau^2/hx^2 + tau^2/hy^2 < 1 has; else 1. */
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
                                .mapToLong(term -> degree(term.times(unit.inverse())))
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
        Comparison comparison = Comparison.ofSigns(inequality.signs());
        if (numbers.get(0).signum() > 0
                && (products.size() == 1
                        || (products.size() == 2 && products.get(1).isOne()))) {
            Coefficient bound = products.size() == 1
                    ? ring.number(0)
                    : ring.number(numbers.get(1).negate())
                            .times(ring.number(numbers.get(0)).inverse());
            return new Statement(List.of(products.get(0)), comparison, List.of(bound), true);
        }
        IntFunction<List<Coefficient>> side = sign -> IntStream.range(0, products.size())
                .filter(i -> numbers.get(i).signum() == sign)
                .mapToObj(i -> products.get(i).times(ring.number(numbers.get(i).abs())))
                .toList();
        return new Statement(side.apply(1), comparison, side.apply(-1), false);
    }
}
