package org.lda.dsl.commands;

import java.util.List;
import java.util.Map;
import org.lda.engine.affine.Unit;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.involutive.Basis;

/** {@code compatibility of}. The sources rank lowest, so the elements that lead with one hold nothing else. */
public record CompatibilityQuery(LinearSystem system, int unknowns) implements LinearQuery {
    @Override
    public String name() {
        return "compatibility";
    }

    @Override
    public Map<String, Object> withoutSolution() {
        return Map.of("value", List.of("1"));
    }

    @Override
    public Answer answer(Basis basis, Bases bases) {
        List<LinearPolynomial> conditions = basis.elements(
                Unit.proper(basis.leaders(), system.ring()).only(leader -> leader.function() >= unknowns),
                bases.monitor());
        return new Written(
                printer ->
                        Map.of("value", conditions.stream().map(printer::linear).toList()),
                printer -> Display.of(
                        Display.count(conditions.size(), "compatibility condition"),
                        conditions.stream()
                                .map(condition -> Display.Entry.of(printer.linear(condition) + " = 0"))
                                .toList()));
    }
}
