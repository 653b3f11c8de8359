package org.lda.dsl.validation

import org.lda.dsl.lda.SequenceCommand
import java.util.Set
import org.eclipse.emf.ecore.EObject
import org.eclipse.xtext.validation.Check
import org.lda.dsl.lda.Block
import org.lda.dsl.lda.Call
import org.lda.dsl.lda.Command
import org.lda.dsl.lda.Declaration
import org.lda.dsl.lda.Expression
import org.lda.dsl.lda.FamilyDeclaration
import org.lda.dsl.lda.Model
import org.lda.dsl.lda.OperatorsCommand
import org.lda.dsl.lda.PdeDeclaration
import org.lda.dsl.lda.ReduceCommand
import org.lda.dsl.lda.Reference
import org.lda.dsl.lda.RingDeclaration
import org.lda.dsl.lda.SymbolKind
import org.lda.dsl.lda.SystemDeclaration
import org.lda.dsl.lda.TableCommand
import org.lda.dsl.lda.Vanishing
import org.lda.dsl.model.ImpliedNames

import static org.lda.dsl.lda.LdaPackage.Literals.*

import static extension org.lda.dsl.model.Models.*
import org.lda.dsl.text.Codes

/** Warns of declarations that nothing refers to, which are often the trace of a typing error. */
class UsageValidator extends ComposedValidator {
    @Check
    def void checkUsage(Model model) {
        val Set<EObject> used = newLinkedHashSet
        // A ranking's blocks must list every symbol, so they are no sign of use. Expressions skip reflection, for speed.
        model.eAllContents.forEach [
            switch it {
                Reference: used += symbol
                Call: used += function
                Expression,
                Block: {}
                default: used += eCrossReferences
            }
        ]
        for (command : model.statements.filter(Command).filter[printsOperators]) {
            used += command.ringAt?.symbols(SymbolKind.OPERATOR) ?: #[]
        }
        for (declaration : model.statements.filter(Declaration)) {
            if (!used.contains(declaration)) {
                warning(declaration.unusedMessage, declaration, DECLARATION__NAME, Codes.UNUSED)
            } else if (declaration instanceof RingDeclaration) {
                checkSymbols(declaration, used)
            }
        }
        val patterns = model.statements.filter(SystemDeclaration).flatMap[members].filter(Vanishing)
        for (variable : patterns.flatMap[variables].reject[used.contains(it)]) {
            warning('''The variable '«variable.name»' does not occur in the pattern.''', variable, SYMBOL__NAME, Codes.UNUSED)
        }
    }

    private def boolean printsOperators(Command command) {
        switch command {
            OperatorsCommand,
            TableCommand: true
            ReduceCommand: command.certified
            default: false
        }
    }

    private def String unusedMessage(Declaration declaration) {
        switch declaration {
            FamilyDeclaration: '''No command uses family «declaration.name»; try 'masters of «declaration.name»;'.'''
            RingDeclaration: '''No system uses ring «declaration.name».'''
            SystemDeclaration: '''No command uses system «declaration.name»; try 'basis of «declaration.name»;'.'''
            PdeDeclaration: '''No command uses pde «declaration.name»; try 'consistency of S with «declaration.name»;'.'''
            default: '''No system uses ranking «declaration.name»; apply it with 'ranked by «declaration.name»'.'''
        }
    }

    private def void checkSymbols(RingDeclaration ring, Set<EObject> used) {
        for (symbol : ImpliedNames.written(ring.symbols(SymbolKind.PARAMETER)).reject[used.contains(it)]) {
            warning('''The parameter '«symbol.name»' is never used.''', symbol, SYMBOL__NAME, Codes.UNUSED)
        }
        // A ring must declare a function, even if only sums are taken in it.
        val isForSums = ring.statements(SystemDeclaration).forall[ringAt !== ring] && ring.statements(SequenceCommand).exists[home === ring]
        for (symbol : ImpliedNames.written(ring.symbols(SymbolKind.FUNCTION)).reject[isForSums || used.contains(it)]) {
            warning('''The function '«symbol.name»' is never used, so all its shifts are masters.''', symbol, SYMBOL__NAME,
                Codes.UNUSED)
        }
        for (symbol : ring.symbols(SymbolKind.SOURCE).reject[used.contains(it)]) {
            warning('''The source '«symbol.name»' is never used.''', symbol, SYMBOL__NAME, Codes.UNUSED)
        }
        // There is an operator for each index, whether needed or not.
        for (clause : ImpliedNames.written(ring.clauses).filter[kind === SymbolKind.OPERATOR && !symbols.exists[used.contains(it)]]) {
            warning('None of these operators is used.', clause, SYMBOL_CLAUSE__KIND, Codes.UNUSED)
        }
    }
}
