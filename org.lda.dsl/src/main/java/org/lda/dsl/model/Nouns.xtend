package org.lda.dsl.model

import org.lda.dsl.lda.Call
import org.lda.dsl.lda.Declaration
import org.lda.dsl.lda.FamilyDeclaration
import org.lda.dsl.lda.Model
import org.lda.dsl.lda.PdeDeclaration
import org.lda.dsl.lda.RingDeclaration
import org.lda.dsl.lda.SequenceCommand
import org.lda.dsl.lda.Symbol
import org.lda.dsl.lda.SymbolClause
import org.lda.dsl.lda.SystemDeclaration

/** The words by which messages and hovers call declarations and symbols. */
package final class Nouns {
    private new() {
    }

    /** A family is also a ring and a system in the model, so its case comes first. */
    static def String ofDeclaration(Declaration declaration) {
        switch declaration {
            FamilyDeclaration: 'family'
            RingDeclaration: 'ring'
            SystemDeclaration: 'system'
            PdeDeclaration: 'pde'
            default: 'ranking'
        }
    }

    /** What a symbol is follows from the object that declares it. */
    static def String ofSymbol(Symbol symbol) {
        switch owner : symbol.eContainer {
            SymbolClause:
                switch owner.kind {
                    case INDEX: 'an index'
                    case FUNCTION: 'a function'
                    case PARAMETER: 'a parameter'
                    case OPERATOR: 'a shift operator'
                    case SOURCE: 'a source'
                    case DERIVATIVE: 'the derivative of a pde'
                    case LOOP: 'a loop momentum'
                    case EXTERNAL: 'an external momentum'
                }
            Model: 'a built-in function'
            Call: 'the variable of a sum'
            SequenceCommand: 'a new sequence'
            default: 'a pattern variable'
        }
    }
}
