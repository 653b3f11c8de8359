package org.lda.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.lda.Equation;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.source.Tokens;
import org.lda.dsl.text.Range;

/** Collects all the quick fixes for a caret or a selection. */
public final class Fixes {
    private Fixes() {}

    public static List<Fix> at(SourceFile file, Range selection) {
        return Stream.concat(ofProblems(file, selection).stream(), ofMeaning(file, selection).stream())
                .toList();
    }

    /** Returns the fixes for errors and warnings, which need no engine and never decline. */
    public static List<Fix> ofProblems(SourceFile file, Range selection) {
        return ProblemFixes.at(file, selection);
    }

    /**
     * Returns the fixes that do mathematics. They are offered only in a file without errors, whose meaning is certain.
     */
    public static List<Fix> ofMeaning(SourceFile file, Range selection) {
        List<Fix> fixes = new ArrayList<>();
        if (!file.hasErrors()) {
            objectAt(file, selection.start()).ifPresent(object -> {
                Subexpression.at(file, object, selection)
                        .ifPresent(target -> fixes.addAll(NormalFormFixes.of(file, target)));
                Equation equation = EcoreUtil2.getContainerOfType(object, Equation.class);
                if (equation != null) {
                    fixes.addAll(EquationFixes.of(file, equation));
                }
                fixes.addAll(DirectionFixes.of(file, object));
                BasisFix.of(file, object).ifPresent(fixes::add);
            });
        }
        return fixes;
    }

    /** Finds the object of the token after the caret or, at the end of a line, of the token before it. */
    private static Optional<EObject> objectAt(SourceFile file, int offset) {
        return Tokens.at(file, offset)
                .filter(token -> !token.isHidden())
                .or(() -> Tokens.at(file, offset - 1).filter(token -> !token.isHidden()))
                .or(() -> Tokens.at(file, offset))
                .map(token -> token.getSemanticElement());
    }
}
