package org.lda.dsl.export

import org.lda.dsl.answers.Display
import org.lda.dsl.answers.Printed
import org.lda.dsl.formula.LatexNotation
import org.lda.dsl.lda.Command

/** A whole document. Formulas are set in the running line, where TeX can break them. */
package final class LatexGenerator extends ScriptGenerator {
    /** The width, in characters, of the widest matrix that fits the page. */
    static val WIDEST_MATRIX = 150

    override protected CharSequence script(ExportContext context) '''
        % Written by LDA.
        \documentclass{article}
        \usepackage{amsmath}
        \usepackage[margin=2cm]{geometry}
        \setlength{\parindent}{0pt}
        \setlength{\parskip}{1.2ex}
        \setlength{\lineskip}{3pt}
        \setlength{\lineskiplimit}{3pt}
        \newcommand{\formula}[1]{\par\hangindent=3em\hspace*{1em}$\displaystyle #1$\par}
        \begin{document}
        \raggedright
        \mbox{}
        «IF !context.omissions.empty»

            \section*{This export is incomplete}
            «FOR omission : context.omissions»
                «omission.text»\par
            «ENDFOR»
        «ENDIF»
        «FOR block : context.declarations[new LatexNotation(names, true)]»

            \subsection*{«block.remarks.head.split(':').head.code»}
            «FOR remark : block.remarks.tail»
                «remark.code»\par
            «ENDFOR»
            «FOR value : block.values»
                «formula(value + ' = 0')»
            «ENDFOR»
        «ENDFOR»
        «FOR command : context.commands»

            «result(command, context)»
        «ENDFOR»
        \end{document}
    '''

    private def String result(Command command, ExportContext context) {
        val outcome = context.outcome(command)
        val printer = outcome.query.printer.factoring
        val notation = new LatexNotation(printer.names, true)
        val display = Printed.of(outcome.answer.display(printer), notation)
        '''
            \subsection*{«context.heading(command).code»}
            «display.summary.text»

            «FOR sentence : context.qualifiers(command)»
                «sentence.text»
            «ENDFOR»
            «context.script.list(display.entries.size)[display.entries.get(it).paragraphs]»
            «FOR matrix : outcome.answer.matrices(printer).map[Block.Matrix.of(it, notation)].filter[fitsPage]»
                \[A_{«matrix.name.code»} = \left(\begin{array}{«'c'.repeat(matrix.rows.size)»}
                    «matrix.rows.join(' \\\\[1ex]\n')[join(' & ')]»
                \end{array}\right)\]
            «ENDFOR»
        '''
    }

    /** TeX cannot break a matrix. The equations above it hold the same entries. */
    private def boolean fitsPage(Block.Matrix it) {
        val widths = rows.map[map[replaceAll('\\\\[a-z,]+|[{}^_]', '').length + 3].toList].toList
        !rows.empty && (0 ..< rows.size).fold(0)[sum, column|sum + widths.map[get(column)].max] <= WIDEST_MATRIX
    }

    private def String paragraphs(Printed.Entry entry) '''
        «formula(entry.label + entry.formula)»
        «FOR note : entry.notes.filter[weight !== Display.Weight.DETAIL]»
            «formula('\\quad\\textrm{' + note.label.text + ': }' + note.formulas.join(',\\allowbreak\\;\n'))»
        «ENDFOR»
    '''

    private def String formula(String latex) {
        '\\formula{' + latex + '}'
    }

    private def String code(String source) {
        '\\texttt{' + source.text + '}'
    }

    /** Every sign that could be markup is set by its number in the font. */
    private def String text(String plain) {
        Names.escaped(plain.replace('ö', 'oe')).replaceAll('[^A-Za-z0-9 .,:;()+*/=\'-]', '{\\\\ttfamily\\\\char`\\\\$0}')
    }

    override protected String comment(String text) {
        '% ' + text
    }

    override protected String warning(String message) {
        '\\typeout{' + message + '}'
    }
}
