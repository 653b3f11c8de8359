package org.lda.dsl.notation;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.real.Condition;

/** Writes inequalities as a textbook does: "0 <= r <= 1/2 and nu^2 <= 2*r". */
public final class ConditionPrinter {
    private record Statement(String left, Comparison comparison, String right, boolean isBound) {}

    private final Printer printer;
    private final DifferenceRing ring;
    private final Notation notation;
    private final List<Coefficient> variables;

    ConditionPrinter(Printer printer, DifferenceRing ring, Notation notation, List<Coefficient> variables) {
        this.printer = printer;
        this.ring = ring;
        this.notation = notation;
        this.variables = variables;
    }

    /** It must be neither always nor never true. */
    public String of(Condition condition) {
        return notation.alternatives(
                condition.alternatives().stream().map(this::chained).toList());
    }

    /** Joins a lower and an upper bound on the same thing. */
    private List<String> chained(List<Condition.Inequality> inequalities) {
        Deque<Statement> waiting =
                new ArrayDeque<>(inequalities.stream().map(this::statement).toList());
        List<String> parts = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Statement own = waiting.remove();
            Optional<Statement> partner = waiting.stream()
                    .filter(other -> enclose(own, other) || enclose(other, own))
                    .findFirst();
            partner.ifPresent(waiting::remove);
            parts.add(partner.map(other -> enclose(own, other) ? between(own, other) : between(other, own))
                    .orElseGet(() -> notation.compared(own.left, own.comparison, own.right)));
        }
        return parts;
    }

    private static boolean enclose(Statement lower, Statement upper) {
        return lower.isBound
                && upper.isBound
                && lower.left.equals(upper.left)
                && lower.comparison.reversed().isUpperBound()
                && upper.comparison.isUpperBound();
    }

    private String between(Statement lower, Statement upper) {
        return notation.between(lower.right, lower.comparison.reversed(), lower.left, upper.comparison, upper.right);
    }

    /** Of a polynomial with a positive leading coefficient. */
    private Statement statement(Condition.Inequality inequality) {
        List<Coefficient> products = new ArrayList<>();
        List<BigInteger> numbers = new ArrayList<>();
        inequality.polynomial().forEachTerm((term, number) -> {
            products.add(IntStream.range(0, variables.size())
                    .mapToObj(i -> Substitution.power(variables.get(i), term[i]))
                    .reduce(ring.number(1), Coefficient::times));
            numbers.add(number);
        });
        Comparison comparison = Comparison.ofSigns(inequality.signs());
        if (products.size() == 1 || (products.size() == 2 && products.get(1).isOne())) {
            Coefficient bound = products.size() == 1
                    ? ring.number(0)
                    : ring.number(numbers.get(1).negate())
                            .times(ring.number(numbers.get(0)).inverse());
            return new Statement(printer.coefficient(products.get(0)), comparison, printer.coefficient(bound), true);
        }
        IntFunction<String> side = sign -> printer.sum(IntStream.range(0, products.size())
                .filter(i -> numbers.get(i).signum() == sign)
                .mapToObj(i -> products.get(i).times(ring.number(numbers.get(i).abs())))
                .toList());
        return new Statement(side.apply(1), comparison, side.apply(-1), false);
    }
}
