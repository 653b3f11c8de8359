package org.lda.dsl.export

import java.util.List
import java.util.regex.Pattern

/** A Python module with a list for each system and result. Reductions are pairs for subs. */
package final class SympyGenerator extends ScriptGenerator {
    /** Python's keywords, and the names that SymPy would not read back as symbols. */
    static val RESERVED = '''
        False None True and as assert async await break class continue def del elif else except finally for from global if import
        in is lambda nonlocal not or pass raise return try while with yield sympy C E I N O Q S beta gamma zeta pi oo nan zoo re im
        Symbol Function Integer Rational Float Derivative Subs Add Mul Pow Tuple'''.toString

    /** Python needs a hundred times a module's size to compile it, so in a longer one each formula is compiled alone. */
    static val LONGEST_MODULE = 1_000_000

    override protected CharSequence script(ExportContext context) {
        val names = new Names(Pattern.compile('[A-Za-z][A-Za-z0-9_]*'), RESERVED, context.symbols)
        val blocks = context.blocks(new SympyNotation(names))
        val isLong = blocks.isLong
        val body = blocks.map[definition(names, context.script, isLong)].join('\n')
        '''
            # Written by LDA.
            «FOR change : names.changes»
                # «change»
            «ENDFOR»
            import sympy
            «IF isLong»
                from builtins import eval as _formula  # One at a time, the formulas take far less memory to compile.
            «ENDIF»

            «FOR symbol : names.all(Names.Role.SYMBOL)»
                «symbol» = sympy.Symbol("«symbol»")
            «ENDFOR»
            «FOR function : names.all(Names.Role.FUNCTION)»
                «function» = sympy.Function("«function»")
            «ENDFOR»

            «body»
        '''
    }

    private def String definition(Block it, Names names, Script script, boolean isLong) '''
        «FOR remark : remarks»
            «remark.comment»
        «ENDFOR»
        «IF isDefined»
            «names.of(name, Names.Role.VARIABLE)» = [
                «script.list(values.size)[position|element(position, isLong)]»
            ]
        «ENDIF»
        «FOR matrix : matrices»
            «names.of(name(matrix), Names.Role.VARIABLE)» = sympy.Matrix([
                «script.list(matrix.rows.size)[position|matrix.row(position, '[', ']')]»
            ])
        «ENDFOR»
    '''

    private def boolean isLong(List<Block> blocks) {
        var size = 0L
        for (value : blocks.flatMap[values]) {
            size += value.length
            if (size > LONGEST_MODULE) {
                return true
            }
        }
        false
    }

    private def String element(Block it, int position, boolean isLong) {
        val value = values.get(position)
        val formula = if (subjects.empty) value else '(' + subjects.get(position) + ', ' + value + ')'
        if (isLong) '_formula("""(' + formula + ')"""),' else formula + ','
    }

    override protected String comment(String text) {
        '# ' + Names.escaped(text)
    }

    override protected String warning(String message) {
        '__import__("warnings").warn("' + message + '")'
    }
}
