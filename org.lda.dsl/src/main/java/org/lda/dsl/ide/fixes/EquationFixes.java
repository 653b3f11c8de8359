package org.lda.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.ide.fixes.Fix.Declined;
import org.lda.dsl.ide.fixes.Fix.Engine;
import org.lda.dsl.lda.Application;
import org.lda.dsl.lda.Equation;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.model.ImpliedNames;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.systems.LoweredSystem;
import org.lda.dsl.text.Edit;
import org.lda.dsl.text.Range;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearPolynomial;

/** The fixes for a whole linear equation. */
record EquationFixes(SourceFile file, Equation equation, LoweredSystem system) {
    static List<Fix> of(SourceFile file, Equation equation) {
        return file.program()
                .system(Models.systemAt(equation))
                .map(system -> new EquationFixes(file, equation, system).all())
                .orElse(List.of());
    }

    private List<Fix> all() {
        List<Fix> fixes = new ArrayList<>();
        // Parameters are not replaced by their settings, so that a later change of a setting still takes effect.
        system.valueWithoutSettings(equation)
                .filter(DifferencePolynomial::isLinear)
                .map(DifferencePolynomial::linearPart)
                .filter(value -> !value.isZero())
                .ifPresent(value -> addRewrites(value, fixes));
        if (system.isLinear()) {
            fixes.add(new Fix("Remove this equation if the others imply it", this::removeIfImplied));
        }
        return fixes;
    }

    private void addRewrites(LinearPolynomial value, List<Fix> fixes) {
        if (system.leading(equation)
                .filter(value.leading(system.ranking())::equals)
                .isPresent()) {
            fixes.add(rewrite(
                    "Make monic, with the leading term first",
                    () -> printer().linear(value.monic(system.ranking())).text()));
        }
        if (!value.shiftInto(system.ring()).isNone()) {
            String label = system.ring().direction() == Direction.FORWARD ? "Shift forward" : "Shift backward";
            fixes.add(rewrite(
                    label, () -> printer().linear(system.shiftedIn(value)).text()));
        }
        if (EcoreUtil2.getAllContentsOfType(equation, Application.class).isEmpty()) {
            fixes.add(new Fix("Convert to operator form", engine -> toOperators(value)));
        } else {
            fixes.add(rewrite(
                    "Convert to shift form", () -> printer().linear(value).text()));
        }
    }

    private Fix rewrite(String label, Supplier<String> leftSide) {
        return new Fix(label, engine -> Rewrites.keepingMeaning(file, equation, List.of(replacement(leftSide.get()))));
    }

    private Edit replacement(String leftSide) {
        int end = Syntax.range(equation.getRight() == null ? equation.getLeft() : equation.getRight())
                .end();
        return new Layout(file)
                .replace(new Range(Syntax.range(equation.getLeft()).start(), end), leftSide + " = 0");
    }

    private List<Edit> toOperators(LinearPolynomial value) {
        RingDeclaration ring = Objects.requireNonNull(Models.ringAt(equation));
        List<String> operators = ImpliedNames.written(Models.symbols(ring, SymbolKind.OPERATOR)).stream()
                .map(Symbol::getName)
                .toList();
        List<Edit> edits = new ArrayList<>();
        if (operators.isEmpty()) {
            operators = freshOperators();
            edits.add(ProblemFixes.declaration(file, ring, SymbolKind.OPERATOR, String.join(", ", operators)));
        }
        edits.add(replacement(printer()
                .operators(operators)
                .applied(DifferencePolynomial.of(value))
                .text()));
        return Rewrites.keepingMeaning(file, equation, edits);
    }

    /** Names each operator by its index in capitals, with an S put in front until the name is free. */
    private List<String> freshOperators() {
        List<String> taken = new ArrayList<>(EcoreUtil2.getAllContentsOfType(file.model(), Symbol.class).stream()
                .map(Symbol::getName)
                .toList());
        List<String> operators = new ArrayList<>();
        for (String index : system.ring().indices()) {
            StringBuilder name = new StringBuilder(index.toUpperCase(Locale.ROOT));
            while (taken.contains(name.toString())) {
                name.insert(0, 'S');
            }
            taken.add(name.toString());
            operators.add(name.toString());
        }
        return operators;
    }

    private List<Edit> removeIfImplied(Engine engine) {
        ScratchFile others = ScratchFile.without(file, equation, engine);
        for (SystemDeclaration descendant : ScratchFile.withDescendants((SystemDeclaration) equation.eContainer())) {
            LinearPolynomial value = file.program()
                    .system(descendant)
                    .orElseThrow()
                    .valueOf(equation)
                    .linearPart();
            if (!others.implies(system.printer().linear(system.shiftedIn(value)).text(), descendant)) {
                throw new Declined("The other equations of system " + descendant.getName()
                        + " do not imply this one, so it stays.");
            }
        }
        return List.of(new Layout(file).remove(equation));
    }

    /** This printer does not factor. Factoring can take long, so it belongs in the worker, which can be stopped. */
    private Printer printer() {
        return system.printer();
    }
}
