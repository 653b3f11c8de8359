package org.lda.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.expressions.Problems;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.ReduceCommand;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.Vanishing;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.systems.LoweredSystem;
import org.lda.dsl.text.Edit;
import org.lda.engine.algebra.DifferencePolynomial;

/** The fixes for an expression of {@code reduce} that steps against the ring's direction. */
record DirectionFixes(SourceFile file, Expression expression, LoweredSystem system) {
    static List<Fix> of(SourceFile file, EObject object) {
        ReduceCommand command = EcoreUtil2.getContainerOfType(object, ReduceCommand.class);
        if (command == null) {
            return List.of();
        }
        List<Fix> fixes = new ArrayList<>();
        for (Expression expression : command.getExpressions()) {
            if (command.getExpressions().size() == 1 || EcoreUtil.isAncestor(expression, object)) {
                file.program()
                        .system(Models.systemAt(command))
                        .filter(LoweredSystem::isWhole)
                        .ifPresent(system -> fixes.addAll(new DirectionFixes(file, expression, system).all()));
            }
        }
        return fixes;
    }

    private List<Fix> all() {
        RingDeclaration ring = Models.ringAt(expression);
        // Parameters are not replaced by their settings, so that a later change of a setting still takes effect.
        Optional<DifferencePolynomial> found = new Problems()
                .attempt(() -> LoweredSystem.evaluator(system.ring(), Map.of()).polynomial(expression))
                .filter(value -> !value.shiftInto(system.ring()).isNone());
        if (found.isEmpty() || ring == null || ring instanceof FamilyDeclaration) {
            return List.of();
        }
        DifferencePolynomial value = found.get();
        Fix shift = new Fix(
                "Shift the expression into the ring",
                engine -> List.of(new Layout(file)
                        .replace(
                                Syntax.range(expression),
                                system.printer()
                                        .polynomial(value.shifted(value.shiftInto(system.ring())))
                                        .text())));
        return system.isAffine()
                ? List.of(new Fix("Declare 'shifts both'", engine -> invertible(ring)), shift)
                : List.of(shift);
    }

    /** Declares 'shifts both'. Pattern variables would then run through all integers, so each pattern gets ">= 0". */
    private List<Edit> invertible(RingDeclaration ring) {
        List<Edit> edits = new ArrayList<>();
        edits.add(
                ring.getDirections().isEmpty()
                        ? ProblemFixes.clause(file, ring, "shifts both;")
                        : new Layout(file)
                                .replace(Syntax.range(ring.getDirections().get(0)), "shifts both;"));
        for (Vanishing pattern : EcoreUtil2.getAllContentsOfType(file.model(), Vanishing.class)) {
            List<Symbol> variables = pattern.getVariables();
            if (ring.equals(Models.ringAt(pattern)) && !variables.isEmpty() && pattern.getLeast() == null) {
                edits.add(Edit.insertion(
                        Syntax.range(variables.get(variables.size() - 1)).end(), " >= 0"));
            }
        }
        return edits;
    }
}
