package org.lda.dsl.ide.navigation

import java.util.List
import org.eclipse.emf.ecore.EObject
import org.lda.dsl.ide.navigation.Structure.Kind
import org.lda.dsl.ide.navigation.Structure.Node
import org.lda.dsl.lda.Command
import org.lda.dsl.lda.Declaration
import org.lda.dsl.lda.Equation
import org.lda.dsl.lda.FamilyDeclaration
import org.lda.dsl.lda.RankingDeclaration
import org.lda.dsl.lda.RingDeclaration
import org.lda.dsl.model.ImpliedNames
import org.lda.dsl.model.Syntax
import org.lda.dsl.text.Lines

/** Decides how each kind of model object appears in the outline: its icon, its label and its children. */
package final class Outline {
    static val LABEL_WIDTH = 60

    private new() {
    }

    static def Node node(EObject object) {
        val range = Syntax.range(object)
        new Node(object.kind, object.label, range, Occurrences.nameOf(object).orElse(range), object.children)
    }

    /** A family is a ring too in the model, so its case comes first. */
    private static def Kind kind(EObject object) {
        switch object {
            FamilyDeclaration: Kind.SYSTEM
            RingDeclaration: Kind.RING
            RankingDeclaration: Kind.RANKING
            Declaration: Kind.SYSTEM
            Command: Kind.COMMAND
            Equation: Kind.EQUATION
            default: Kind.CLAUSE
        }
    }

    private static def dispatch String label(Declaration declaration) {
        declaration.name ?: '(unnamed)'
    }

    private static def dispatch String label(EObject object) {
        Lines.abridged(Syntax.text(object).replace(';', ''), LABEL_WIDTH)
    }

    /** The model groups the clauses of a block by their kind, so they are sorted back into the order of the text. */
    private static def dispatch List<Node> children(Declaration block) {
        ImpliedNames.written(block.eContents).map[node].sortBy[range.start]
    }

    private static def dispatch List<Node> children(RankingDeclaration ranking) {
        #[]
    }

    private static def dispatch List<Node> children(EObject object) {
        #[]
    }
}
