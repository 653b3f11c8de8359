package org.lda.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.lda.dsl.answers.Display;
import org.lda.dsl.ide.fixes.Fix.Declined;
import org.lda.dsl.ide.fixes.Fix.Engine;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.lda.Equation;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.model.Models;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.systems.LoweredSystem;
import org.lda.dsl.text.Edit;

/** The fixes that reduce an expression. */
record NormalFormFixes(SourceFile file, Subexpression target, SystemDeclaration system) {
    static List<Fix> of(SourceFile file, Subexpression target) {
        SystemDeclaration system = Models.systemAt(target.holder());
        boolean isReducible = file.program().family(system).isPresent()
                || file.program()
                        .system(system)
                        .filter(target.holder() instanceof Equation ? LoweredSystem::isLinear : LoweredSystem::isAffine)
                        .isPresent();
        return system != null && isReducible && target.holdsFunction()
                ? new NormalFormFixes(file, target, system).all()
                : List.of();
    }

    private List<Fix> all() {
        List<Fix> fixes = new ArrayList<>();
        if (target.holder() instanceof Equation equation) {
            fixes.add(new Fix(
                    "Replace by its normal form modulo the others", engine -> replaceInEquation(equation, engine)));
        } else {
            fixes.add(new Fix("Replace by its normal form", this::replaceInCommand));
        }
        fixes.add(new Fix("Insert the normal form as a comment", this::comment));
        if (target.holder() instanceof Equation || !target.isWhole()) {
            EObject statement = target.holder() instanceof Equation ? system : target.holder();
            String command = "reduce " + target.text() + " by " + system.getName() + ";";
            fixes.add(new Fix(
                    "Add a 'reduce' command for it",
                    engine -> Rewrites.keepingValid(file, List.of(new Layout(file).linesAfter(statement, command)))));
        }
        return fixes;
    }

    private List<Edit> replaceInCommand(Engine engine) {
        Result result = new ScratchFile(file.text(), engine).reduce(target.text(), system);
        String dropped = dropped(result);
        if (!dropped.isEmpty() && !target.isWhole()) {
            throw new Declined(
                    "This part's normal form loses a term to 'vanish', which could change the whole. Replace the whole expression.");
        }
        return Rewrites.keepingValid(
                file,
                List.of(new Layout(file)
                        .replace(
                                target.range(),
                                target.fitted(value(result)) + (dropped.isEmpty() ? "" : " /* " + dropped + " */"))));
    }

    /** Reduces modulo the other equations only. The whole system would reduce this equation to 0 = 0, and lose it. */
    private List<Edit> replaceInEquation(Equation equation, Engine engine) {
        ScratchFile others = ScratchFile.without(file, equation, engine);
        String normalForm = value(others.withoutSettings().reduce(target.text(), system));
        List<Edit> edits = List.of(new Layout(file).replace(target.range(), target.fitted(normalForm)));
        return Rewrites.keepingSolutions(file, equation, edits, others);
    }

    private List<Edit> comment(Engine engine) {
        Result result = new ScratchFile(file.text(), engine).reduce(target.text(), system);
        String dropped = dropped(result);
        String comment = "// " + target.text() + " = " + value(result) + (dropped.isEmpty() ? "" : "\n// " + dropped);
        return List.of(new Layout(file)
                .linesAfter(
                        target.holder(),
                        comment
                                + (result.isExact() ? "" : "\n// (probabilistic)")
                                + ("\n" + result.warningLines("//")).stripTrailing()));
    }

    private static String value(Result result) {
        return result.values().get(0);
    }

    private static String dropped(Result result) {
        return result.text().entries().get(0).notes().stream()
                .filter(note -> note.weight() == Display.Weight.ESSENTIAL)
                .map(note -> note.label() + ": " + String.join(", ", note.formulas()))
                .findFirst()
                .orElse("");
    }
}
