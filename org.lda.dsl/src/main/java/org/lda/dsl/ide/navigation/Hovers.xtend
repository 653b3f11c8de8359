package org.lda.dsl.ide.navigation

import java.util.Optional
import org.eclipse.emf.ecore.EObject
import org.lda.dsl.lda.RankingDeclaration
import org.lda.dsl.lda.RingDeclaration
import org.lda.dsl.lda.Symbol
import org.lda.dsl.lda.SymbolKind
import org.lda.dsl.lda.SystemDeclaration
import org.lda.dsl.source.SourceFile
import org.lda.dsl.source.Syntax
import org.lda.dsl.source.Tokens

import static extension org.lda.dsl.scoping.Models.*

/** What a word means, in plain text. */
final class Hovers {
    val SourceFile file
    val int offset

    private new(SourceFile file, int offset) {
        this.file = file
        this.offset = offset
    }

    static def Optional<String> at(SourceFile file, int offset) {
        Occurrences.at(file, offset).map[new Hovers(file, offset).explain(target).toString.strip].or [
            Tokens.wordAt(file, offset).filter[Tokens.isKeyword(it)].flatMap[Keywords.explanation(text)]
        ]
    }

    private def dispatch CharSequence explain(Symbol symbol) {
        val ring = symbol.ringAt
        if (symbol.kindOf === null || ring === null) {
            return '''«symbol.name» is a pattern variable: it counts from 0 in the ring's direction.'''
        }
        val peers = ring.names(symbol.kindOf)
        val rank = peers.indexOf(symbol.name)
        '''
            «symbol.name» is «symbol.role» of ring «ring.name».
            «switch symbol.kindOf {
                case FUNCTION: '''Written «plainCall(symbol.name, ring)». Functions, highest first: «peers.join(', ')».'''
                case INDEX: '''Argument «rank + 1» of every function. Indices, highest first: «peers.join(', ')».'''
                case OPERATOR: '''«FOR index : ring.names(SymbolKind.INDEX).drop(rank).take(1)»It takes «index» to «index»+1, in coefficients too.«ENDFOR»'''
                case PARAMETER: symbol.setting ?: 'A shift leaves it unchanged.'
            }»
        '''
    }

    private def dispatch CharSequence explain(RingDeclaration ring) '''
        ring «ring.name»
        «FOR clause : ring.clauses»
            «Syntax.text(clause)»
        «ENDFOR»
    '''

    private def dispatch CharSequence explain(RankingDeclaration ranking) {
        Syntax.text(ranking)
    }

    private def dispatch CharSequence explain(SystemDeclaration system) {
        val lowered = file.program.system(system).orElse(null)
        '''
            system «system.name» in «system.ringAt?.name ?: 'an unknown ring'»«FOR ancestor : system.lineage.reverseView.tail BEFORE ', from ' SEPARATOR ', from '»«ancestor.name»«ENDFOR»
            «IF lowered !== null»
                Equations: «lowered.equations.size». Vanishing patterns: «lowered.choices.patterns.size».
                Ranking: «system.lineage.map[ranking.resolved].filterNull.lastOrNull?.name ?: 'term over position, degrevlex'»
            «ENDIF»
        '''
    }

    /** The parameter's value in the system under the caret, if it has one there. */
    private def String setting(Symbol parameter) {
        val EObject place = Tokens.wordAt(file, offset).get.semanticElement
        file.program.system(place.systemAt).filter[settings.containsKey(parameter)].map [
            '''Here it is set to «printer.coefficient(settings.get(parameter))».'''.toString
        ].orElse(null)
    }
}
