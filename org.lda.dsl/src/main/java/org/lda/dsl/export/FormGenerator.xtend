package org.lda.dsl.export

import java.util.List
import java.util.regex.Pattern

/** A header to include, with a procedure for each system and result. Reductions are id statements. */
package final class FormGenerator extends ScriptGenerator {
    /** FORM substitutes for one function, not for a sum; and it takes no definition after a statement. */
    static val SINGLE = Pattern.compile('(?!rat\\()\\w+\\([^()]*\\)')

    override protected CharSequence script(ExportContext context) {
        val names = new Names(Pattern.compile('[A-Za-z][A-Za-z0-9]*'), 'rat diff', context.symbols)
        val notation = new FormNotation(names)
        val blocks = context.blocks(notation)
        val body = blocks.map[procedure(names, context.script)].join('\n')
        '''
            * Written by LDA. Include this file, declare "PolyRatFun rat;", and call the procedures.
            «IF !notation.sizes.settings.empty»
                * These coefficients need the settings below. FORM ignores them in an included file:
                * copy them to the very top of the main program.
                «FOR setting : notation.sizes.settings»
                    #: «setting»
                «ENDFOR»
            «ENDIF»
            «FOR change : names.changes»
                * «change»
            «ENDFOR»
            «IF !names.all(Names.Role.SYMBOL).empty»
                Symbols «names.all(Names.Role.SYMBOL).join(', ')»;
            «ENDIF»
            CFunctions «(#['rat', 'diff'] + names.all(Names.Role.FUNCTION) + names.all(Names.Role.LOGIC)).join(', ')»;

            «body»
        '''
    }

    private def String procedure(Block block, Names names, Script script) '''
        «FOR remark : block.remarks»
            «remark.comment»
        «ENDFOR»
        «IF block.isDefined»
            «val rules = (0 ..< block.values.size).filter[block.isRule(it)].toList»
            «val sums = (0 ..< block.values.size).reject[block.isRule(it)].toList»
            «IF !block.subjects.empty»
                #procedure «names.of(block.name, Names.Role.VARIABLE)»
                    «script.list(rules.size)['id ' + block.subjects.get(rules.get(it)) + block.assignment(rules.get(it))]»
                #endprocedure
            «ENDIF»
            «IF block.subjects.empty || !sums.empty»
                «IF !block.subjects.empty»
                    * What is not a single function is defined, under its number, by:
                «ENDIF»
                #procedure «names.of(block.name + if (block.subjects.empty) '' else 'sums', Names.Role.VARIABLE)»
                    «script.list(sums.size)['Local ' + block.local(sums.get(it), names) + block.assignment(sums.get(it))]»
                #endprocedure
            «ENDIF»
        «ENDIF»
        «FOR matrix : block.matrices.reject[rows.empty]»
            «val table = names.of(block.name(matrix), Names.Role.VARIABLE)»
            #procedure «names.of(block.name(matrix) + 'table', Names.Role.VARIABLE)»
                CTable «table»(1:«matrix.rows.size», 1:«matrix.rows.size»);
                «script.list(matrix.rows.size)[row|fill(table, row, matrix.rows.get(row))]»
            #endprocedure
        «ENDFOR»
    '''

    private def String fill(String table, int row, List<String> entries) '''
        «FOR entry : entries.indexed»
            Fill «table»(«row + 1», «entry.key + 1») = «entry.value»;
        «ENDFOR»
    '''

    private def String local(Block block, int position, Names names) {
        names.of(names.of(block.name, Names.Role.VARIABLE) + 'x' + (position + 1), Names.Role.VARIABLE)
    }

    private def String assignment(Block block, int position) {
        ' = ' + block.values.get(position) + ';'
    }

    private def boolean isRule(Block block, int position) {
        !block.subjects.empty && SINGLE.matcher(block.subjects.get(position)).matches
    }

    override protected String comment(String text) {
        '* ' + Names.escaped(text).replace('`', '').replace('\'', '')
    }

    override protected String warning(String message) {
        '#message ' + message
    }
}
