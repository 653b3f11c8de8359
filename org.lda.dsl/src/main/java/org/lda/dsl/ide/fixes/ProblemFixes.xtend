package org.lda.dsl.ide.fixes

import java.util.List
import org.eclipse.emf.ecore.EObject
import org.eclipse.xtext.CrossReference
import org.eclipse.xtext.GrammarUtil
import org.eclipse.xtext.nodemodel.ILeafNode
import org.eclipse.xtext.scoping.IScopeProvider
import org.lda.dsl.expressions.Calls
import org.lda.dsl.lda.Bound
import org.lda.dsl.lda.Call
import org.lda.dsl.lda.FamilyDeclaration
import org.lda.dsl.lda.Reference
import org.lda.dsl.lda.RingDeclaration
import org.lda.dsl.lda.Setting
import org.lda.dsl.lda.Symbol
import org.lda.dsl.lda.SymbolKind
import org.lda.dsl.lda.Vanishing
import org.lda.dsl.model.ImpliedNames
import org.lda.dsl.model.Syntax
import org.lda.dsl.source.Language
import org.lda.dsl.source.SourceFile
import org.lda.dsl.source.Tokens
import org.lda.dsl.text.Codes
import org.lda.dsl.text.Edit
import org.lda.dsl.text.Range
import org.lda.dsl.text.Spelling

import static extension org.eclipse.emf.ecore.util.EcoreUtil.isAncestor
import static extension org.eclipse.xtext.EcoreUtil2.getContainerOfType
import static extension org.lda.dsl.model.Models.*

/** Offers fixes for the diagnostics at the caret. If the caret touches none, those of its line are taken. */
package final class ProblemFixes {
    val SourceFile file
    val List<Fix> fixes = newArrayList

    private new(SourceFile file) {
        this.file = file
    }

    static def List<Fix> at(SourceFile file, Range selection) {
        val onLine = file.diagnostics.filter[file.lines.spansLineOf(range, selection.start)].toList
        val touched = onLine.filter[range.touches(selection.start)].toList
        val result = new ProblemFixes(file)
        for (diagnostic : if (touched.empty) onLine else touched) {
            if (diagnostic.code == Codes.SYNTAX && file.hasSyntaxErrors) {
                result.fixes += new SyntaxFixes(file, diagnostic.range).all
            }
            Tokens.at(file, diagnostic.range.start).ifPresent[result.addFor(diagnostic.code, it)]
        }
        result.fixes
    }

    private def void addFor(String code, ILeafNode token) {
        switch owner : token.semanticElement {
            case code == Codes.UNKNOWN_NAME: addForUnknownName(token, owner)
            FamilyDeclaration case code == Codes.TOO_FEW_DENOMINATORS: fixes += new FamilyFixes(file, owner).addNumerators
            FamilyDeclaration case code == Codes.MISSING_KINEMATICS: fixes += new FamilyFixes(file, owner).addKinematics
            Call case code == Codes.MISPLACED: addProduct(owner, token)
            case code == Codes.BACKWARD_SHIFT: fixes += DirectionFixes.of(file, owner)
            case code == Codes.MISSING_STEPS: addSteps(owner.ringAt)
            case code == Codes.ARGUMENT && !(owner instanceof Bound): addReordering(owner.eContainer.getContainerOfType(Call))
        }
    }

    private def void addForUnknownName(ILeafNode token, EObject owner) {
        val reference = token.parent.grammarElement
        if (reference instanceof CrossReference) {
            val scope = Language.service(IScopeProvider).getScope(owner, GrammarUtil.getReference(reference, owner.eClass))
            val known = scope.allElements.filter[EObjectOrProxy.fits(owner)].map[name.toString].toList
            for (name : Spelling.nearest(token.text, known)) {
                add("Change '" + token.text + "' to '" + name + "'", new Edit(Syntax.range(token), name))
            }
            addDeclaration(token.text, owner)
        }
    }

    /** A name with arguments must be a function, and a bare name in an expression must not be one. */
    private static def boolean fits(EObject candidate, EObject use) {
        val isFunction = if (candidate instanceof Symbol) candidate.isFunction else false
        switch use {
            Call: isFunction
            Reference: !isFunction
            default: true
        }
    }

    private def void addDeclaration(String name, EObject owner) {
        val ring = owner.ringAt
        val vanishing = owner.getContainerOfType(Vanishing)
        switch owner {
            Reference case vanishing !== null:
                add("Declare '" + name + "' with 'for all'", patternVariable(vanishing, name))
            Call case ring !== null && !(ring instanceof FamilyDeclaration):
                add('''Declare '«name»' as a function''', declaration(file, ring, SymbolKind.FUNCTION, name))
            Reference case ring !== null,
            Setting case ring !== null:
                add('''Declare '«name»' as a parameter''', declaration(file, ring, SymbolKind.PARAMETER, name))
        }
        if (ring instanceof FamilyDeclaration && owner instanceof Reference && ring.isAncestor(owner)) {
            add('''Declare '«name»' as an external momentum''', declaration(file, ring, SymbolKind.EXTERNAL, name))
        }
    }

    private static def Edit patternVariable(Vanishing it, String name) {
        if (variables.empty) Edit.insertion(Syntax.range(pattern).end, ' for all ' + name) else appended(variables, name)
    }

    /** Adds names to the ring's clause of their kind, or adds that clause if the ring has none. */
    static def Edit declaration(SourceFile file, RingDeclaration ring, SymbolKind kind, String names) {
        val declared = ImpliedNames.written(ring.symbols(kind))
        if (declared.empty) clause(file, ring, '''«kind.literal» «names»;''') else appended(declared, names)
    }

    /** Adds a clause to a ring. It gets a line of its own, unless the whole ring stands on one line. */
    static def Edit clause(SourceFile file, RingDeclaration ring, String clause) {
        val clauses = ImpliedNames.written(ring.clauses)
        val range = Syntax.range(ring)
        if (clauses.empty || file.lines.lineOf(range.start) == file.lines.lineOf(range.end)) {
            Edit.insertion(range.end - 1, clause + ' ')
        } else {
            new Layout(file).linesAfter(clauses.lastOrNull, clause)
        }
    }

    private static def Edit appended(List<Symbol> list, String names) {
        Edit.insertion(Syntax.range(list.lastOrNull).end, ', ' + names)
    }

    /** If k is not a function, k(n+1) was probably meant as a product, or as an operator that acts on n+1. */
    private def void addProduct(Call call, ILeafNode name) {
        val symbol = call.function.resolved
        if (symbol !== null && !symbol.isFunction && symbol.kindOf != SymbolKind.DERIVATIVE
            && call.arguments.size == 1 && Syntax.text(call).endsWith(')')) {
            val sign = if (symbol.kindOf == SymbolKind.OPERATOR) ' @ ' else '*'
            add("Insert '" + sign.strip + "'", Edit.insertion(name.endOffset, sign))
        }
    }

    private def void addSteps(RingDeclaration ring) {
        if (ring === null || ring instanceof FamilyDeclaration) {
            return
        }
        val indices = ring.symbols(SymbolKind.INDEX)
        val String clause = '''steps «FOR index : indices SEPARATOR ', '»h«ENDFOR»;'''
        val edits = newArrayList(new Layout(file).linesAfter(indices.get(0).eContainer, clause))
        if (!ring.symbols.exists[name == 'h']) {
            edits += declaration(file, ring, SymbolKind.PARAMETER, 'h')
        }
        fixes += new Fix('''Add '«clause»' to the ring''', [edits])
    }

    /** Arguments can be sorted only if each of them names another index. */
    private def void addReordering(Call call) {
        val system = if (call !== null) file.program.system(call.systemAt).orElse(null)
        if (system === null) {
            return
        }
        val arguments = call.arguments
        val calls = new Calls(system.ring)
        val places = arguments.map[calls.indexOf(it).orElse(null)].filterNull.toSet.toList
        if (places.size == arguments.size) {
            val edits = places.indexed.map [
                new Edit(Syntax.range(arguments.get(value)), Syntax.range(arguments.get(key)).in(file.text))
            ].toList
            fixes += new Fix('''Put the arguments of «call.function.name» in order''', [edits])
        }
    }

    private def void add(String label, Edit edit) {
        fixes += Fix.immediate(label, edit)
    }
}
