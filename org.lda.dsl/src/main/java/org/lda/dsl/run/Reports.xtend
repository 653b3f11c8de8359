package org.lda.dsl.run

import java.util.Locale
import org.lda.dsl.commands.Display
import org.lda.engine.involutive.Criterion
import org.lda.engine.involutive.Statistics

/** Results and progress as plain text, for the terminal and the clipboard. */
final class Reports {
    private new() {
    }

    static def String text(Display display) '''
        «IF !display.summary.empty»
            «display.summary»«IF !display.entries.empty»:«ENDIF»
        «ENDIF»
        «FOR entry : display.entries»
            «entry.formula»
                «FOR note : entry.notes»
                    «note.label»: «note.formulas.join(', ')»
                «ENDFOR»
        «ENDFOR»
    '''

    static def String seconds(double seconds) {
        String.format(Locale.ROOT, if (seconds < 1) '%.3f s' else '%.1f s', seconds)
    }

    static def String statistics(Statistics it) {
        val hits = Criterion.values.map[criterion|'''«criterion» «hits(criterion)»'''].join(', ')
        '''«prolongations» prolongations, «reductions» reductions («zeroReductions» to zero) in «steps» steps; criteria: «hits»'''
    }

    static def String progress(Statistics it) {
        '''«elements» elements, «pending» waiting, «reductions» reductions'''
    }
}
