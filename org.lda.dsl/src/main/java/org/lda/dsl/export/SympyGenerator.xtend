package org.lda.dsl.export

import org.lda.dsl.model.Builtin
import java.util.regex.Matcher
import org.lda.dsl.notation.Comparison
import java.math.BigInteger
import java.util.List
import java.util.regex.Pattern

/** A Python module with a list for each system and result. Reductions are pairs for subs. */
package final class SympyGenerator extends ScriptGenerator {
    /** Python's keywords, and the names that SymPy would not read back as symbols. */
    static val RESERVED = '''
        False None True and as assert async await break class continue def del elif else except finally for from global if import
        in is lambda nonlocal not or pass raise return try while with yield sympy C E I N O Q S beta gamma zeta pi oo nan zoo re im
        Symbol Function Integer Rational Float Derivative Subs Add Mul Pow Tuple'''.toString

    /** Python compiles a chain of signs by recursion. */
    static val LONGEST_CHAIN = 100

    /** Python limits the digits of a decimal number, to 640 at the least, and those of a hexadecimal one not at all. */
    static val LONG_NUMBER = Pattern.compile('\\b\\d{641,}')

    /** Python needs a hundred times a module's size to compile it, so in a longer one each formula is compiled alone. */
    static val LONGEST_MODULE = 1_000_000

    override protected CharSequence script(ExportContext context) {
        val names = new Names(Pattern.compile('[A-Za-z][A-Za-z0-9_]*'), RESERVED, context.symbols)
        val blocks = context.blocks(new ProgramNotation(names) {
            override String power(String base, int exponent) {
                super.power('', exponent).replace('^', base + '**')
            }

            /** Python's own division of integers would round. */
            override String fraction(String numerator, List<String> denominator) {
                super.fraction(if (numerator.matches('\\d+')) 'sympy.Integer(' + numerator + ')' else numerator, denominator)
            }

            override String sum(List<String> terms) {
                if (terms.size > LONGEST_CHAIN) 'sympy.Add(' + terms.join(', ') + ')' else super.sum(terms)
            }

            override String product(List<String> factors) {
                if (factors.size > LONGEST_CHAIN) 'sympy.Mul(' + factors.join(', ') + ')' else super.product(factors)
            }

            override String symbolicPower(String base, String exponent) {
                super.symbolicPower('', exponent).replaceFirst('\\^', Matcher.quoteReplacement(base + '**'))
            }

            /** SymPy has no q-functions, so these stay undefined. */
            override String builtin(Builtin function, List<String> arguments) {
                switch function {
                    case SUM: applied('sympy.Sum', #[arguments.head, '(' + arguments.tail.join(', ') + ')'])
                    case POCHHAMMER: applied('sympy.rf', arguments)
                    case BINOMIAL, case FACTORIAL: applied('sympy.' + function.word, arguments)
                    default: super.builtin(function, arguments)
                }
            }

            override String compared(String left, Comparison comparison, String right) {
                applied(logical(comparison.function), #[left, right])
            }

            override package String logical(String function) {
                'sympy.' + function
            }

            override package String differentiation() {
                'sympy.Derivative'
            }
        })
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
            # «Names.escaped(remark)»
        «ENDFOR»
        «IF isDefined»
            «names.of(name, Names.Role.VARIABLE)» = [
                «script.list(values.size)[position|element(position, isLong)]»
            ]
        «ENDIF»
        «FOR matrix : matrices»
            «names.of(name(matrix), Names.Role.VARIABLE)» = sympy.Matrix([
                «script.list(matrix.rows.size)[position|Block.wrapped('[' + matrix.rows.get(position).map[exact].join(', ') + '],')]»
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
        val value = values.get(position).exact
        val formula = Block.wrapped(if (subjects.empty) value else '(' + subjects.get(position).exact + ', ' + value + ')')
        if (isLong) '_formula("""(' + formula + ')"""),' else formula + ','
    }

    private def String exact(String formula) {
        val number = if (formula.matches('-?\\d+')) 'sympy.Integer(' + formula + ')' else formula
        LONG_NUMBER.matcher(number).replaceAll['0x' + new BigInteger(group).toString(16)]
    }
}
