package org.lda.dsl.run

import java.util.List
import java.util.Locale
import org.lda.dsl.answers.Display
import org.lda.dsl.answers.Printed
import org.lda.engine.involutive.Criterion
import org.lda.engine.involutive.Statistics

/** Results and progress as plain text, for the terminal and the clipboard. */
final class Reports {
    private new() {
    }

    static def String text(Printed display) '''
        «IF !display.summary.empty»
            «display.summary»«IF !display.entries.empty»:«ENDIF»
        «ENDIF»
        «FOR line : display.entries.flatMap[lines]»
            «line»
        «ENDFOR»
    '''

    /** The formula, and its notes under it. */
    static def List<String> lines(Printed.Entry entry) {
        val lines = newArrayList(entry.label + entry.formula)
        for (note : entry.notes.filter[weight !== Display.Weight.DETAIL]) {
            lines += '    ' + note.label + ': ' + String.join(', ', note.formulas)
        }
        lines
    }

    /** For amsmath. What qualifies a formula stands under it. */
    static def String latex(Printed display) '''
        \begin{align*}
        «FOR entry : display.entries SEPARATOR ' \\\\'»
            &«entry.label»«entry.formula»«FOR note : entry.notes.filter[weight === Display.Weight.ESSENTIAL]» \\
            &\quad\textrm{«note.label»: } «note.formulas.join(', ')»«ENDFOR»
        «ENDFOR»
        \end{align*}
    '''

    /** Such as ", from the store: family, trace"; empty if nothing came from there. */
    static def String origin(List<String> stored) {
        if (stored.empty) '' else ', from the store: ' + String.join(', ', stored)
    }

    static def String seconds(double seconds) {
        String.format(Locale.ROOT, if (seconds < 1) '%.3f s' else '%.1f s', seconds)
    }

    static def String statistics(Statistics it) {
        val hits = Criterion.values.map[criterion|'''«criterion» «hits(criterion)»'''].join(', ')
        '''«prolongations» prolongations, «reductions» reductions («zeroReductions» to zero) in «steps» steps; criteria: «hits»'''
    }

    static def String progress(Statistics it) {
        if (pending == 0) 'the basis is complete' else '''«elements» elements, «pending» waiting, «reductions» reductions'''
    }
}
