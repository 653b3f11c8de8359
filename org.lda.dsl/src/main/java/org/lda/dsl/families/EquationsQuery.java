package org.lda.dsl.families;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Query;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Lines;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.feynman.calculus.DifferentialEquations;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.reduction.ProbedTable;
import org.lda.engine.feynman.reduction.Request;

/** {@code differential equations of} a basis; or of the masters, if there is none. */
public record EquationsQuery(FamilySet families, List<LinearPolynomial> basis, Evaluation evaluation) implements Query {
    @Override
    public String name() {
        return "differential equations";
    }

    @Override
    public Printer printer() {
        return evaluation.printer();
    }

    @Override
    public boolean findsMasters() {
        return basis.isEmpty() && families.members().size() == 1;
    }

    @Override
    public List<String> assumptions() {
        return evaluation.assumptions();
    }

    @Override
    public Answer answer(Bases bases) {
        List<Monomial> masters = basis.isEmpty() ? bases.masters(families) : List.of();
        try {
            return equations(masters, bases);
        } catch (Unanswerable refusal) {
            // Reducing the derivatives may have changed the masters, and then the old ones are no basis.
            if (basis.isEmpty() && !masters.equals(bases.masters(families))) {
                return answer(bases);
            }
            throw refusal;
        }
    }

    private Answer equations(List<Monomial> masters, Bases bases) {
        List<Formula> elements = basis.isEmpty()
                ? printer().monomials(masters)
                : basis.stream().map(printer()::linear).toList();
        Function<Request, ProbedTable> reduction = request -> evaluation.avoidingPoles(
                row -> elements.get(row % elements.size())
                        .derivative(families.scaleNames().get(row / elements.size())),
                () -> bases.reduce(families, request));
        try {
            DifferentialEquations system = basis.isEmpty()
                    ? DifferentialEquations.ofMasters(families, masters, evaluation.point(), reduction)
                    : DifferentialEquations.ofBasis(families, basis, evaluation.point(), reduction);
            return EquationSystem.of(system, evaluation, bases.doubts());
        } catch (Request.DependentException dependent) {
            throw new Unanswerable(
                    Codes.DEPENDENT,
                    dependent.positions().size() == 1
                            ? "The basis is dependent: " + named(dependent.positions(), elements)
                                    + " is zero. Remove it."
                            : "The basis is dependent: " + named(dependent.positions(), elements)
                                    + " are related. Remove or replace one.");
        } catch (DifferentialEquations.IncompleteException incomplete) {
            throw new Unanswerable(
                    Codes.INCOMPLETE_BASIS,
                    "The basis is incomplete: the derivatives of " + named(incomplete.elements(), elements)
                            + " also need "
                            + String.join(", ", Formula.texts(printer().monomials(incomplete.masters()))) + ". Add "
                            + (incomplete.masters().size() == 1
                                    ? "it, or an element that holds it."
                                    : "these, or elements that hold them."));
        }
    }

    private static String named(List<Integer> positions, List<Formula> elements) {
        return positions.stream()
                .map(position -> "element " + (position + 1) + " ("
                        + Lines.abridged(elements.get(position).text(), 80) + ")")
                .collect(Collectors.joining(", "));
    }
}
