package org.lda.dsl.ide.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.EObjectAtOffsetHelper;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.model.ImpliedNames;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.source.Language;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.source.Tokens;
import org.lda.dsl.text.Range;

/** A name under the caret: what it means, where that is declared, and where it is used. */
public record Occurrences(Range word, EObject target, Range declaration) {
    public static Optional<Occurrences> at(SourceFile file, int offset) {
        return Tokens.wordAt(file, offset)
                .flatMap(word -> meaning(word)
                        .flatMap(target ->
                                nameOf(target).map(name -> new Occurrences(Syntax.range(word), target, name))));
    }

    /** Finds the declaration and every use, in the order of the text. The same name in another ring does not count. */
    public List<Range> all(SourceFile file) {
        String name = word.in(file.text());
        List<Range> ranges = new ArrayList<>();
        for (ILeafNode token : Tokens.of(file.model())) {
            if (token.getLength() == name.length()
                    && token.getText().equals(name)
                    && meaning(token).filter(target::equals).isPresent()) {
                ranges.add(Syntax.range(token));
            }
        }
        return ranges;
    }

    static Optional<EObject> meaning(ILeafNode word) {
        EObjectAtOffsetHelper helper = Language.service(EObjectAtOffsetHelper.class);
        // A name is a token inside the node of the rule Name, which is the cross-reference if there is one.
        if (word.getParent().getGrammarElement() instanceof CrossReference) {
            // A family implies a function of its own name. To the user, that name means the family.
            return Optional.ofNullable(Models.resolved(helper.getCrossReferencedElement(word.getParent())))
                    .map(target -> target instanceof Symbol symbol
                                    && ImpliedNames.isImplied(symbol)
                                    && Models.kindOf(symbol) == SymbolKind.FUNCTION
                            ? symbol.eContainer().eContainer()
                            : target);
        }
        return Optional.ofNullable(NodeModelUtils.findActualSemanticObjectFor(word))
                .filter(owner ->
                        nameOf(owner).filter(Syntax.range(word)::equals).isPresent());
    }

    static Optional<Range> nameOf(EObject object) {
        if (object instanceof Symbol && object.eContainer() instanceof Call sum) {
            return Optional.of(Syntax.range(sum.getArguments().get(1)));
        }
        EStructuralFeature name = object.eClass().getEStructuralFeature("name");
        return name == null
                ? Optional.empty()
                : NodeModelUtils.findNodesForFeature(object, name).stream()
                        .findFirst()
                        .map(Syntax::range);
    }
}
