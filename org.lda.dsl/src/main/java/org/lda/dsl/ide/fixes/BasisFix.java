package org.lda.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.ide.fixes.Fix.Engine;
import org.lda.dsl.lda.BasisCommand;
import org.lda.dsl.lda.Equation;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Sequences;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.systems.LoweredSystem;
import org.lda.dsl.text.Edit;

/** Writes a system's basis into the file as a new system, with the same ranking, settings and patterns. */
record BasisFix(SourceFile file, Statement place, SystemDeclaration system) {
    static Optional<Fix> of(SourceFile file, EObject object) {
        Statement statement = EcoreUtil2.getContainerOfType(object, Statement.class);
        if (!(statement instanceof SystemDeclaration || statement instanceof BasisCommand)) {
            return Optional.empty();
        }
        SystemDeclaration system = Objects.requireNonNull(Models.systemAt(statement));
        return file.program()
                .system(system)
                .filter(LoweredSystem::isAffine)
                .map(lowered -> new Fix(
                        "Add the basis of " + system.getName() + " as a new system",
                        new BasisFix(file, statement, system)::edits));
    }

    private List<Edit> edits(Engine engine) {
        String command = place instanceof BasisCommand ? Syntax.text(place) : "basis of " + system.getName() + ";";
        List<String> members = new ArrayList<>();
        new ScratchFile(file.text(), engine).ask(command).values().forEach(element -> members.add(element + " = 0;"));
        String ranking = "";
        for (SystemDeclaration generation : Models.lineage(system)) {
            ranking = generation.getRanking() == null
                    ? ranking
                    : " ranked by " + generation.getRanking().getName();
            generation.getMembers().stream()
                    .filter(member -> (!(member instanceof Equation) || Sequences.hasFixedArgument(member))
                            && !(generation instanceof FamilyDeclaration))
                    .map(Syntax::text)
                    .forEach(members::add);
        }
        StringBuilder text = new StringBuilder("\nsystem " + freshName() + " in "
                + Objects.requireNonNull(Models.ringAt(system)).getName() + ranking + " {\n");
        members.forEach(member -> text.append("    ").append(member).append('\n'));
        return List.of(new Layout(file).linesAfter(place, text + "}"));
    }

    private String freshName() {
        List<String> taken = Models.statements(system, SystemDeclaration.class).stream()
                .map(SystemDeclaration::getName)
                .toList();
        String name = system.getName() + "Basis";
        for (int number = 2; taken.contains(name); number++) {
            name = system.getName() + "Basis" + number;
        }
        return name;
    }
}
