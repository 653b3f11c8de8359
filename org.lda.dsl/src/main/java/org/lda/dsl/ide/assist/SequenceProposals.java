package org.lda.dsl.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.ide.navigation.Keywords;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Declaration;
import org.lda.dsl.lda.Equation;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.ReduceCommand;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.SequenceCommand;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.model.Builtin;
import org.lda.dsl.model.Models;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Range;

/** Proposes the operands that only sequences have: built-in functions, and the variables of sums. */
final class SequenceProposals {
    private SequenceProposals() {}

    static boolean isHome(Declaration declaration) {
        return (declaration instanceof SystemDeclaration || declaration instanceof RingDeclaration)
                && !(declaration instanceof FamilyDeclaration);
    }

    /** Built-in functions are seldom meant in equations and in {@code reduce}, so there they need a first letter. */
    static List<Proposal> at(EObject place, Range word, SourceFile file) {
        List<Proposal> proposals = new ArrayList<>();
        boolean isInEquation = EcoreUtil2.getContainerOfType(place, Equation.class) != null;
        if (EcoreUtil2.getContainerOfType(place, SequenceCommand.class) != null
                || (word.length() > 0
                        && (isInEquation || EcoreUtil2.getContainerOfType(place, ReduceCommand.class) != null))) {
            List<String> declared = Stream.ofNullable(Models.ringAt(place))
                    .flatMap(ring -> Models.symbols(ring).stream())
                    .map(Symbol::getName)
                    .toList();
            for (Builtin builtin : Builtin.values()) {
                if (!declared.contains(builtin.word()) && !(isInEquation && builtin == Builtin.SUM)) {
                    String arguments = builtin.arguments().stream()
                            .map(stop -> "«" + stop + "»")
                            .collect(Collectors.joining(", ", "(", ")"));
                    proposals.add(Proposal.of(
                            Proposal.Kind.FUNCTION,
                            builtin.signature(),
                            Keywords.explanation(builtin.word()).orElse(""),
                            word,
                            builtin.word() + (file.text().startsWith("(", word.end()) ? "" : arguments)));
                }
            }
        }
        for (EObject outer = place; outer != null; outer = outer.eContainer()) {
            if (outer instanceof Call sum && sum.getVariable() != null) {
                proposals.add(Proposal.of(
                        Proposal.Kind.SYMBOL,
                        sum.getVariable().getName(),
                        Models.role(sum.getVariable()),
                        word,
                        sum.getVariable().getName()));
            }
        }
        return proposals;
    }
}
