package org.lda.dsl.ide.fixes;

import java.util.List;
import org.lda.dsl.ide.fixes.Fix.Declined;
import org.lda.dsl.lda.Equation;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.systems.LoweredSystem;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Edit;
import org.lda.engine.algebra.LinearPolynomial;

/**
 * Guards the fixes that rewrite text. It parses the edited text, and declines an edit that causes an error or changes
 * any system that has the equation.
 */
final class Rewrites {
    private interface Comparison {
        boolean agree(
                SystemDeclaration descendant, LoweredSystem system, LinearPolynomial before, LinearPolynomial after);
    }

    private Rewrites() {}

    static List<Edit> keepingValid(SourceFile file, List<Edit> edits) {
        reread(file, edits);
        return edits;
    }

    /** Accepts edits that only scale, shift or respell the equation. */
    static List<Edit> keepingMeaning(SourceFile file, Equation equation, List<Edit> edits) {
        return checked(
                file,
                equation,
                edits,
                (descendant, system, before, after) -> canonical(before, system).equals(canonical(after, system)));
    }

    /** Accepts edits that change the equation by a consequence of the other equations. */
    static List<Edit> keepingSolutions(SourceFile file, Equation equation, List<Edit> edits, ScratchFile others) {
        return checked(file, equation, edits, (descendant, system, before, after) -> {
            LinearPolynomial change = system.shiftedIn(before).minus(system.shiftedIn(after));
            return others.implies(system.printer().linear(change).text(), descendant);
        });
    }

    private static List<Edit> checked(SourceFile file, Equation equation, List<Edit> edits, Comparison comparison) {
        SourceFile edited = reread(file, edits);
        for (SystemDeclaration descendant : ScratchFile.withDescendants((SystemDeclaration) equation.eContainer())) {
            LoweredSystem before = file.program().system(descendant).orElseThrow();
            var counterpart = (SystemDeclaration) edited.model()
                    .getStatements()
                    .get(file.model().getStatements().indexOf(descendant));
            int position = List.copyOf(before.equations().keySet()).indexOf(equation);
            if (!comparison.agree(
                    descendant,
                    before,
                    linear(before, position),
                    linear(edited.program().system(counterpart).orElseThrow(), position))) {
                throw new Declined("That would change what the equation says in system " + descendant.getName() + ".");
            }
        }
        return edits;
    }

    private static SourceFile reread(SourceFile file, List<Edit> edits) {
        SourceFile edited = file.edited(Edit.apply(file.text(), edits));
        for (Diagnostic diagnostic : edited.diagnostics()) {
            if (diagnostic.isError()) {
                throw new Declined(
                        "That would cause an error on line " + diagnostic.line() + ". " + diagnostic.message());
            }
        }
        return edited;
    }

    private static LinearPolynomial linear(LoweredSystem system, int position) {
        return List.copyOf(system.equations().values()).get(position).linearPart();
    }

    private static LinearPolynomial canonical(LinearPolynomial equation, LoweredSystem system) {
        return equation.isZero() ? equation : system.shiftedIn(equation).monic(system.ranking());
    }
}
