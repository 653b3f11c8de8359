package org.lda.dsl.systems.bases;

import java.util.List;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Fractions;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.bases.affine.Unit;
import org.lda.engine.involutive.Basis;

/**
 * The command {@code compatibility of}. The sources rank lowest, so an element of the basis that leads with a source
 * holds only sources, and is a condition on them.
 */
public record CompatibilityQuery(LinearSystem system, int unknowns) implements LinearQuery {
    @Override
    public String name() {
        return "compatibility";
    }

    @Override
    public Answer withoutSolution() {
        return new Fractions(List.of(DifferenceFraction.of(
                DifferencePolynomial.constant(system.ring().number(1)), system.ring())));
    }

    @Override
    public Answer answer(Basis basis, Bases bases) {
        List<LinearPolynomial> conditions = basis.elements(
                Unit.proper(basis.leaders(), system.ring()).only(leader -> leader.function() >= unknowns),
                bases.monitor());
        return new Conditions(conditions);
    }

    private record Conditions(List<LinearPolynomial> conditions) implements Answer {
        @Override
        public List<Formula> values(Printer printer) {
            return conditions.stream().map(printer::linear).toList();
        }

        @Override
        public Display display(Printer printer) {
            return Display.of(
                    Display.count(conditions.size(), "compatibility condition"),
                    values(printer).stream()
                            .map(condition -> Display.Entry.of(condition.equalToZero()))
                            .toList());
        }
    }
}
