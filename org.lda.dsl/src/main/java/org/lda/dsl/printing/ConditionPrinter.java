package org.lda.dsl.printing;

import java.util.List;
import java.util.function.IntPredicate;
import org.lda.dsl.formula.Comparison;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Tree;
import org.lda.dsl.readback.Point;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.real.Condition;
import org.lda.engine.real.ConditionLayout;

/** Makes the formula of a condition on parameters, with its inequalities as a {@link ConditionLayout} arranges them. */
public final class ConditionPrinter {
    private final Printer printer;
    private final ConditionLayout layout;

    ConditionPrinter(Printer printer, List<Coefficient> variables) {
        this(printer, variables, variable -> false);
    }

    private ConditionPrinter(Printer printer, List<Coefficient> variables, IntPredicate isPositive) {
        this.printer = printer;
        layout = new ConditionLayout(printer.ring, variables, isPositive);
    }

    /** Returns a printer that may divide an inequality by the variables at these positions, since they are positive. */
    public ConditionPrinter withPositive(IntPredicate positions) {
        return new ConditionPrinter(printer, layout.variables(), positions);
    }

    /** Prints a condition. It must be true somewhere and false somewhere, or there would be no inequality to print. */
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

    /** The printed inequality is the given one divided by something positive, so its meaning is divided by that too. */
    private long meaning(Condition.Inequality inequality, Point point) {
        PrimeField field = point.field();
        long value = Meanings.valueAt(
                inequality.polynomial(),
                field,
                layout.variables().stream()
                        .mapToLong(each -> printer.meanings.of(each, point))
                        .toArray());
        long positive = printer.meanings.of(layout.divisor(inequality), point);
        return point.statement(Condition.comparison(inequality.signs()), field.times(value, point.inverse(positive)));
    }

    private Tree chained(List<Condition.Inequality> inequalities) {
        return new Tree.Junction(
                true, layout.chains(inequalities).stream().map(this::relation).toList());
    }

    private Tree relation(ConditionLayout.Chain chain) {
        return new Tree.Relation(
                chain.sides().stream().map(side -> printer.sum(side).tree()).toList(),
                chain.signs().stream().map(Comparison::ofSigns).toList());
    }
}
