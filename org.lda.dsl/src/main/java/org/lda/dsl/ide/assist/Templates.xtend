package org.lda.dsl.ide.assist

import java.util.List
import java.util.Optional
import org.eclipse.xtext.xbase.lib.Pair
import org.lda.dsl.families.TopSectors
import org.lda.dsl.lda.Declaration
import org.lda.dsl.lda.FamilyDeclaration
import org.lda.dsl.lda.Model
import org.lda.dsl.lda.PdeDeclaration
import org.lda.dsl.lda.RingDeclaration
import org.lda.dsl.lda.SymbolKind
import org.lda.dsl.lda.SystemDeclaration
import org.lda.dsl.model.ImpliedNames
import org.lda.dsl.model.Syntax

import static extension org.lda.dsl.model.Models.*

/**
 * Offers a whole statement for the keyword that starts it, filled in with the names declared nearest before the caret.
 */
package final class Templates {
    val RingDeclaration ring
    val String system
    val FamilyDeclaration family
    val String pde
    val String home

    new(Model model, int offset, Optional<RingDeclaration> ringInScope) {
        ring = ringInScope.orElse(nearest(model, offset, RingDeclaration))
        system = nearest(model, offset, SystemDeclaration)?.name ?: 'S'
        family = #[nearest(model, offset, SystemDeclaration)].filter(FamilyDeclaration).head
        pde = nearest(model, offset, PdeDeclaration)?.name
        home = (if (family === null) nearest(model, offset, SystemDeclaration))?.name ?: ring?.name ?: 'R'
    }

    static def <T extends Declaration> T nearest(Model model, int offset, Class<T> type) {
        val all = model.statements(type).filter[name !== null]
        all.findLast[Syntax.range(it).start < offset] ?: all.head
    }

    static def List<String> topPowers(FamilyDeclaration family) {
        TopSectors.cornerPowers(family).map[toString]
    }

    /** Returns a label and a pattern for each template, as Proposal.of takes them. */
    def List<Pair<String, String>> of(String keyword) {
        switch keyword {
            case 'ring':
                #['ring { … }' -> 'ring «R» {\n    indices «k, n»;\n    functions «f»;\n    parameters «d»;\n}']
            case 'ranking':
                #['ranking = …' -> 'ranking «Eliminate» = «position over term», «degrevlex»;']
            case 'system':
                #['system in { … }' -> 'system «S» in ' + stop(ring?.name ?: 'R') + ' {\n    ' + stop(call('+1')) + ' = ' + stop(call('')) + ';\n}',
                    'system extends { … }' -> 'system «Special» extends ' + stop(system) + ' {\n    ' + setting + '\n}']
            case 'family':
                #['family { … }' -> 'family «Bubble» {\n    loops «k»;\n    externals «p»;\n    parameters «s, m»;\n    kinematics «p^2 = s»;\n    propagators «k^2 - m^2, (k + p)^2»;\n}']
            case 'set':
                #['set … = …' -> setting]
            case 'vanish':
                #['vanish … for all …' -> 'vanish ' + stop(call('+j')) + ' for all «j»;']
            case 'prefer':
                #['prefer …' -> 'prefer ' + stop(integralOr(call(''))) + ';']
            case 'reduce':
                (#['reduce … by …' -> 'reduce ' + stop(integralOr(call('+1'))) + ' by ' + stop(system) + ';'] + ofFamily('reduce all with … by …' -> 'reduce all with dots «1», rank «2» by %s;',
                    'reduce from … by …' -> 'reduce from "«integrals»" by %s;')).toList
            case 'recurrence':
                #['recurrence … = … in …' -> sequence('recurrence')]
            case 'closed':
                #['closed form … = … in …' -> sequence('closed form')]
            case 'derivative':
                ofFamily('derivative of … in … by …' -> 'derivative of ' + stop(integralOr('')) + ' in ' + stop(scale) + ' by %s;')
            case 'differential':
                ofFamily('differential equations of …' -> 'differential equations of %s;',
                    'differential equations of … by …' -> 'differential equations of ' + stop(integralOr('')) + ' by %s;')
            case 'dimension':
                (#[command(keyword)] + ofFamily('dimension shift of … by …' -> 'dimension shift of ' + stop(integralOr('')) + ' by %s;')).toList
            case 'cut':
                #['cut …' -> 'cut «1»;']
            case 'pde':
                #['pde in { … }' -> 'pde «P» in ' + stop(ring?.name ?: 'R') + ' {\n    ' + derivative + ' = «0»;\n}']
            case 'diff':
                #['diff(…)' -> derivative]
            case 'bound':
                #['bound …' -> 'bound «200»;']
            case 'expand':
                #['expand … in …' -> 'expand ' + stop(call('+1')) + ' in ' + stop(system) + ';']
            case 'eliminate':
                #['eliminate … from …' -> 'eliminate ' + stop(first(SymbolKind.FUNCTION, 'f')) + ' from ' + stop(system) + ';']
            case 'limit':
                if (ring === null || ring.steps.empty) #[] else #[command(keyword)]
            case 'modified':
                if (ring === null || ring.steps.empty) #[] else #['modified equations of … to order …' -> 'modified equations of ' + stop(system) + ' to order «2»;']
            case 'stages':
                #['stages …' -> 'stages ' + stop(first(SymbolKind.FUNCTION, 'w')) + ';']
            case 'consistency':
                if (pde === null) #[] else #['consistency of … with …' -> 'consistency of ' + stop(system) + ' with ' + stop(pde) + ';']
            case 'hilbert':
                #['series', 'polynomial', 'function'].map[command('hilbert ' + it)]
            case 'generating':
                #[command('generating series')]
            case 'leading':
                #[command('leading terms')]
            case 'janet':
                #[command('janet basis'), command('janet table')]
            case 'standard',
            case 'groebner':
                #[command(keyword + ' basis')]
            case 'table',
            case 'compatibility',
            case 'stability',
            case 'operators',
            case 'basis',
            case 'masters',
            case 'relations':
                #[command(keyword)]
            case 'identities',
            case 'sectors':
                if (family === null) #[] else #[command(keyword)]
            default:
                #[]
        }
    }

    private def Pair<String, String> command(String words) {
        words + ' of …' -> words + ' of ' + stop(system) + ';'
    }

    /** Puts the nearest system's name in the place of %s if that is a family, and otherwise returns no templates. */
    private def List<Pair<String, String>> ofFamily(Pair<String, String>... templates) {
        if (family === null) #[] else templates.map[key -> value.replace('%s', stop(system))].toList
    }

    private def String sequence(String words) {
        val index = first(SymbolKind.INDEX, 'n')
        val variable = if (index == 'k') 'j' else 'k'
        words + ' «s»(' + index + ') = ' + stop('sum(binomial(' + index + ', ' + variable + '), ' + variable + ', 0, ' + index + ')')
            + ' in ' + stop(home) + ';'
    }

    private def String scale() {
        family?.names(SymbolKind.PARAMETER)?.findFirst[it != ImpliedNames.DIMENSION] ?: 's'
    }

    private def String integralOr(String otherwise) {
        if (family === null) otherwise else family.name + '(' + topPowers(family).join(', ') + ')'
    }

    private def String derivative() {
        'diff(' + stop(first(SymbolKind.FUNCTION, 'u')) + ', ' + stop(first(SymbolKind.INDEX, 'x')) + ')'
    }

    private def String setting() {
        'set ' + stop(first(SymbolKind.PARAMETER, 'm')) + ' = «0»;'
    }

    /** Writes the ring's first function, with the step added to its first index. */
    private def String call(String step) {
        val others = ring?.names(SymbolKind.INDEX)?.tail ?: #[]
        first(SymbolKind.FUNCTION, 'f') + '(' + (#[first(SymbolKind.INDEX, 'n') + step] + others).join(', ') + ')'
    }

    private def String first(SymbolKind kind, String otherwise) {
        ring?.names(kind)?.head ?: otherwise
    }

    private def String stop(String text) {
        '«' + text + '»'
    }
}
