package org.lda.dsl.ide.navigation

import org.lda.dsl.model.Sequences
import org.lda.dsl.model.Builtin
import org.lda.dsl.lda.SequenceCommand
import org.lda.dsl.lda.Model
import org.lda.engine.algebra.GridFunction
import java.util.Optional
import org.eclipse.emf.ecore.EObject
import org.eclipse.xtext.EcoreUtil2
import org.lda.dsl.families.Diagram
import org.lda.dsl.families.Diagrams
import org.lda.dsl.families.Integrals
import org.lda.dsl.lda.Call
import org.lda.dsl.lda.FamilyDeclaration
import org.lda.dsl.lda.PdeDeclaration
import org.lda.dsl.lda.Point
import org.lda.dsl.lda.RankingDeclaration
import org.lda.dsl.lda.RingDeclaration
import org.lda.dsl.lda.Symbol
import org.lda.dsl.lda.SymbolKind
import org.lda.dsl.lda.SystemDeclaration
import org.lda.dsl.model.ImpliedNames
import org.lda.dsl.model.Models
import org.lda.dsl.model.Syntax
import org.lda.dsl.source.SourceFile
import org.lda.dsl.source.Tokens
import org.lda.engine.algebra.Monomial
import org.lda.engine.feynman.family.Family
import org.lda.engine.feynman.family.FamilySet

import static extension org.lda.dsl.model.Models.*

/** Explains the word under the mouse, in plain text. */
final class Hovers {
    val SourceFile file
    val int offset

    private new(SourceFile file, int offset) {
        this.file = file
        this.offset = offset
    }

    static def Optional<String> at(SourceFile file, int offset) {
        Tokens.wordAt(file, offset).flatMap[Occurrences.meaning(it)].map[new Hovers(file, offset).explain(it).toString.strip].or [
            Tokens.wordAt(file, offset).filter[Tokens.isKeyword(it)].flatMap[Keywords.explanation(text)]
        ]
    }

    /** Returns the Feynman diagram of the integral whose name is at the offset. */
    static def Optional<Diagram> diagramAt(SourceFile file, int offset) {
        Tokens.wordAt(file, offset).flatMap[Occurrences.meaning(it)].filter[it instanceof FamilyDeclaration].flatMap [ target |
            val family = target as FamilyDeclaration
            new Hovers(file, offset).integral(family).map[new Diagrams(FamilySet.of(file.program.family(family).get)).of(it)]
        ]
    }

    private def Optional<Monomial> integral(FamilyDeclaration family) {
        Optional.ofNullable(EcoreUtil2.getContainerOfType(Tokens.wordAt(file, offset).get.semanticElement, Call)).flatMap [ call |
            file.program.family(family).flatMap[new Integrals(ring).find(call)]
        ].filter[function == 0]
    }

    private def dispatch CharSequence explain(Symbol symbol) {
        if (symbol.eContainer.eContainer instanceof Point) {
            return '''«symbol.name» is a new parameter of this command, which its 'at' brings into the coefficients.'''
        }
        if (symbol.eContainer instanceof Model) {
            return Builtin.of(symbol).get.signature + ': ' + Keywords.explanation(symbol.name).orElse('')
        }
        if (symbol.eContainer instanceof Call) {
            return '''«symbol.name» is the variable of this sum: it runs through the integers between the bounds.'''
        }
        if (symbol.eContainer instanceof SequenceCommand) {
            return '''«symbol.name» is the sequence that this command defines, from the index 0 on.'''
        }
        val ring = symbol.ringAt
        if (symbol.kindOf === null || ring === null) {
            return '''«symbol.name» is a pattern variable: it counts from 0 in the ring's direction.'''
        }
        val peers = ring.names(symbol.kindOf)
        val rank = peers.indexOf(symbol.name)
        '''
            «symbol.name» is «symbol.role» of «ring.title».
            «switch symbol.kindOf {
                case FUNCTION: '''Written «plainCall(symbol)».«IF ring.stages.exists[functions.contains(symbol)]» It is a stage, which is eliminated before limits are taken.«ENDIF» Functions, highest first: «peers.join(', ')».'''
                case INDEX: '''Argument «rank + 1» of every function. Indices, highest first: «peers.join(', ')».'''
                case OPERATOR: '''«FOR index : ring.names(SymbolKind.INDEX).drop(rank).take(1)»It takes «index» to «index»+1, in coefficients too.«ENDFOR»'''
                case PARAMETER: symbol.setting ?: if (ring instanceof FamilyDeclaration && symbol.name == ImpliedNames.DIMENSION) 'It is the dimension of space-time.' else 'A shift leaves it unchanged.'
                case SOURCE: '''Written «plainCall(symbol)». It is given, as a right-hand side or a coefficient, and ranks below all functions.'''
                case DERIVATIVE: 'diff(u, x, x) and diff(u, x, 2) are the second derivative of u along x.'
                case LOOP: 'It is integrated over, in d dimensions.'
                case EXTERNAL: 'The kinematics fix its scalar products.'
            }»
        '''
    }

    private def dispatch CharSequence explain(RingDeclaration ring) '''
        ring «ring.name»
        «FOR clause : ImpliedNames.written(ring.eContents)»
            «Syntax.text(clause)»
        «ENDFOR»
    '''

    /** Lists the family's denominators. If the name is that of an integral, its powers and its sector are shown too. */
    private def dispatch CharSequence explain(FamilyDeclaration family) {
        val integral = integral(family).orElse(null)
        val cut = file.program.family(family).map[it.cut].orElse(0)
        val powers = if (integral === null) #[] else (0 ..< integral.shift.size).map[integral.shift.get(it)].toList
        '''
            «family.title»: the integral over «family.names(SymbolKind.LOOP).join(', ')» of 1/(D1^a1 ...), with
            «FOR denominator : Models.denominators(family).indexed»
                «'  '»D«denominator.key + 1» = «Syntax.text(denominator.value)»«IF denominator.key >= family.propagators.size» (a numerator)«ELSEIF (cut >> denominator.key).bitwiseAnd(1) == 1» (cut)«ENDIF»«IF integral !== null», power «powers.get(denominator.key)»«ENDIF»
            «ENDFOR»
            «IF integral !== null»
                Sector «Family.sectorOf(integral)». Dots: «powers.fold(0)[sum, power|sum + Math.max(0, power - 1)]». Rank: «powers.fold(0)[sum, power|sum + Math.max(0, -power)]».
            «ENDIF»
        '''
    }

    private def dispatch CharSequence explain(PdeDeclaration pde) '''
        «pde.title» in «pde.ringAt?.name ?: 'an unknown ring'»
        Equations: «pde.equations.size».
    '''

    private def dispatch CharSequence explain(RankingDeclaration ranking) {
        Syntax.text(ranking)
    }

    private def dispatch CharSequence explain(SystemDeclaration system) {
        val lowered = file.program.system(system).orElse(null)
        '''
            system «system.name» in «system.ringAt?.name ?: 'an unknown ring'»«FOR ancestor : system.lineage.reverseView.tail BEFORE ', from ' SEPARATOR ', from '»«ancestor.name»«ENDFOR»
            «IF lowered !== null»
                Equations: «Sequences.equations(system).reject[Sequences.hasFixedArgument(it)].size». Vanishing patterns: «lowered.choices.patterns.size».
                «FOR initial : Sequences.equations(system).filter[Sequences.hasFixedArgument(it)].take(10) BEFORE 'Initial values: ' SEPARATOR ' '»«Syntax.text(initial)»«ENDFOR»
                «IF !GridFunction.arePlain(lowered.ring)»
                    Grid: «(0 ..< lowered.ring.functions.size).join(', ')[GridFunction.of(lowered.ring, it).plain(lowered.ring)]».
                «ENDIF»
                «IF !lowered.divisors.empty»
                    It divides by functions; results say what they take to be nonzero.
                «ENDIF»
                Ranking: «system.lineage.map[ranking.resolved].filterNull.lastOrNull?.name ?: 'term over position, degrevlex'»
            «ENDIF»
        '''
    }

    /** Says which value the parameter has in the system under the caret. Returns null if it is not set there. */
    private def String setting(Symbol parameter) {
        val EObject place = Tokens.wordAt(file, offset).get.semanticElement
        file.program.system(place.systemAt).filter[settings.containsKey(parameter)].map [
            '''Here it is set to «printer.coefficient(settings.get(parameter)).text».'''.toString
        ].orElse(null)
    }
}
