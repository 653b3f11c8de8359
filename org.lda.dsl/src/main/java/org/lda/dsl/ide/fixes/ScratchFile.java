package org.lda.dsl.ide.fixes;

import java.util.List;
import java.util.function.Predicate;
import org.lda.dsl.ide.fixes.Fix.Declined;
import org.lda.dsl.ide.fixes.Fix.Engine;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.lda.Equation;
import org.lda.dsl.lda.Member;
import org.lda.dsl.lda.Preferring;
import org.lda.dsl.lda.Setting;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.lda.Vanishing;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Edit;

/** Asks the engine a question by appending a command to a copy of the file, which the user never sees. */
record ScratchFile(String text, Engine engine) {
    /**
     * Copies the file without one equation. It drops {@code vanish} and {@code prefer} too, so that only equations
     * count.
     */
    static ScratchFile without(SourceFile file, Equation equation, Engine engine) {
        return new ScratchFile(
                textWithout(
                        file,
                        member ->
                                member.equals(equation) || member instanceof Vanishing || member instanceof Preferring),
                engine);
    }

    /** Drops every {@code set}, so that a result which goes into an equation still holds its parameters. */
    ScratchFile withoutSettings() {
        return new ScratchFile(textWithout(SourceFile.of(text), Setting.class::isInstance), engine);
    }

    private static String textWithout(SourceFile file, Predicate<Member> unwanted) {
        List<Edit> removals = Models.statements(file.model(), SystemDeclaration.class).stream()
                .flatMap(system -> system.getMembers().stream())
                .filter(unwanted)
                .map(member -> new Edit(Syntax.range(member), ""))
                .toList();
        return Edit.apply(file.text(), removals);
    }

    /**
     * Lists a system and those that inherit from it. A fix must check them all, since a {@code set} in one of them can
     * make a generic fact false.
     */
    static List<SystemDeclaration> withDescendants(SystemDeclaration system) {
        return Models.statements(system, SystemDeclaration.class).stream()
                .filter(other -> Models.lineage(other).contains(system))
                .toList();
    }

    Result ask(String command) {
        SourceFile copy = SourceFile.of(text + "\n" + command);
        for (Diagnostic diagnostic : copy.diagnostics()) {
            // The copy has no folder, so it cannot find the lists of integrals that it names. The question needs none
            // of them.
            if (diagnostic.isError() && !diagnostic.code().equals(Codes.TARGETS)) {
                throw new Declined(diagnostic.message());
            }
        }
        Result result = engine.answer(copy.text(), copy.model().getStatements().size() - 1);
        if (!result.isSolvable()) {
            throw new Declined("The system has no solution: its equations imply 1 = 0.");
        }
        return result;
    }

    Result reduce(String expression, SystemDeclaration system) {
        return ask("reduce " + expression + " by " + system.getName() + ";");
    }

    boolean implies(String expression, SystemDeclaration system) {
        return reduce(expression, system).values().equals(List.of("0"));
    }
}
