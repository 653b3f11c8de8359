package org.lda.dsl.export

import java.util.List
import org.lda.dsl.answers.Unanswerable
import org.lda.dsl.formula.Formula
import org.lda.dsl.printing.Printer
import org.lda.dsl.systems.LoweredSystem
import org.lda.dsl.text.Codes
import org.lda.engine.algebra.Coefficient
import org.lda.engine.algebra.DifferenceRing
import org.lda.engine.algebra.GridFunction
import org.lda.engine.algebra.LinearPolynomial
import org.lda.engine.algebra.Ranking
import org.lda.engine.algebra.Shift
import org.lda.engine.involutive.Presentation
import org.lda.engine.involutive.Row

/**
 * A script that makes Singular compute each system's basis and print its leading monomials. All names are generated,
 * so none can clash with Singular's; the user's appear only in comments and strings, where their letters are harmless.
 */
final class SingularScript {
    /** Singular's exponents may end at 32767 unless it is asked for more, and those of a basis outgrow the input's. */
    static val HIGH_EXPONENT = 1000

    val DifferenceRing ring
    val DifferenceRing renamed
    val Presentation presentation
    val List<Integer> operators
    val List<Integer> movedIndices
    val String componentOrder

    private new(LoweredSystem system) {
        if (!GridFunction.arePlain(system.ring)) {
            throw new Unanswerable(Codes.UNSUPPORTED, 'For Singular, each function must take all indices, plus integers.')
        }
        if (!system.isLinear) {
            throw new Unanswerable(Codes.NONLINEAR, 'Only linear homogeneous systems can be written for Singular.')
        }
        ring = system.ring
        renamed = new DifferenceRing(numbered('x', ring.indices.size), ring.functions, numbered('p', ring.parameters.size))
        presentation = Presentation.of(system.linearSystem)
        operators = presentation.ranking.indexBlocks.flatten.toList
        movedIndices = (0 ..< ring.indices.size).filter[index|presentation.equations.exists[dependsOn(index)]].toList
        componentOrder = shiftOrder(presentation.ranking)
    }

    static def String start() '''
        // Written by LDA. Define these two before reading the script to choose otherwise.
        if (defined(algorithm) == 0) { string algorithm = "slimgb"; }
        if (defined(parametersInField) == 0) { int parametersInField = 1; }
        system("--ticks-per-sec", 1000000);
        option(redSB);
        option(redTail);
        int started; int i; intvec e; intvec steps; list functionNames;
        proc absolute(int n) { if (n < 0) { return(-n); } return(n); }
    '''

    static def String of(String name, LoweredSystem system) {
        new SingularScript(system).script(name)
    }

    private def String script(String name) '''

        // system «name»: «(ring.indices + ring.parameters).indexed.join(', ')[renamed.variableName(key) + ' is ' + value]»
        // gen(1), ... are «ring.functions.join(', ')». Settings are applied; 'vanish' and 'prefer' are not.
        if (parametersInField) { «baseRing(true)» } else { «baseRing(false)» }
        «IF !movedIndices.empty»
            matrix D[nvars(base)][nvars(base)];
            «FOR operator : operators.indexed»
                «FOR index : movedIndices.indexed.filter[step(operator.value, value) != 0]»
                    D[«operator.key + 1», «operators.size + index.key + 1»] = «-step(operator.value, index.value)»*S«operator.value + 1»;
                «ENDFOR»
            «ENDFOR»
            def algebra = nc_algebra(1, D);
            setring algebra;
        «ENDIF»
        module equations = «IF presentation.equations.empty»0«ENDIF»«presentation.equations.join(',\n    ')[equation]»;
        «IF ring.functions.size == 1»
            def input = ideal(equations);
        «ELSE»
            def input = equations;
        «ENDIF»
        started = rtimer;
        execute("def result = " + algorithm + "(input);");
        "system «name», microseconds " + string(rtimer - started);
        // Over the rational functions, the leading monomials are the minimal shifts among the leading terms.
        module shifts;
        for (i = 1; i <= size(result); i++) {
            e = leadexp(result[i]);
            steps = e[1..«operators.size»];
            shifts[i] = monomial(steps)*gen(«IF ring.functions.size == 1»1«ELSE»e[size(e)]«ENDIF»);
        }
        shifts = simplify(simplify(shifts, 4), 34);
        functionNames = «ring.functions.join(', ')['"' + it + '"']»;
        for (i = 1; i <= size(shifts); i++) {
            e = leadexp(shifts[i]);
            steps = «(0 ..< ring.indices.size).join(', ')[steps]»;
            // Those that hold a shift together with its inverse only say that the two cancel.
            if («(1 .. ring.indices.size).join(' + ')['absolute(steps[' + it + '])']» == deg(shifts[i])) {
                "leading " + functionNames[e[size(e)]] + "(«FOR index : 0 ..< ring.indices.size SEPARATOR ', '»«ring.indices.get(index)»+" + string(steps[«index + 1»]) + "«ENDFOR»)";
            }
        }
        kill base«IF !movedIndices.empty», algebra«ENDIF»;
    '''

    private def String baseRing(boolean parametersInField) {
        val others = movedIndices.map[renamed.indices.get(it)] + (if (parametersInField) #[] else renamed.parameters)
        val field = #['0'] + (if (parametersInField) renamed.parameters else #[])
        val variables = operators.map['S' + (it + 1)] + others
        '''ring base = («field.join(', ')»), («variables.join(', ')»), («componentOrder»«IF !others.empty», dp(«others.size»)«ENDIF»«IF movedIndices.empty && hasHighExponents», L(«Integer.MAX_VALUE»)«ENDIF»);'''
    }

    /** Singular grants the request only to a commutative ring. In another it reports an overflow. */
    private def boolean hasHighExponents() {
        presentation.equations.flatMap[terms.entrySet].exists [ term |
            val parts = #[term.value.numerator, term.value.denominator]
            operators.exists[term.key.shift.get(it) > HIGH_EXPONENT]
                || (0 ..< ring.variableCount).exists[variable|parts.exists[degree(variable) > HIGH_EXPONENT]]
        ]
    }

    private def String shiftOrder(Ranking ranking) {
        val blocks = ranking.indexBlocks.join(', ')['dp(' + size + ')']
        val functions = ring.functions.size
        if (ranking == new Ranking(Ranking.blockEach(functions), ranking.indexBlocks)) {
            return 'c, ' + blocks
        }
        if (ranking == new Ranking(Ranking.oneBlock(functions), ranking.indexBlocks)) {
            return blocks + ', c'
        }
        throw new Unanswerable(Codes.UNSUPPORTED, 'Singular has no order for blocks of functions.')
    }

    private def String equation(LinearPolynomial polynomial) {
        val row = Row.of(polynomial, presentation.ranking)
        val printer = Printer.plain(renamed, Ranking.standard(renamed))
        val terms = row.monomials.indexed.map [ term |
            val shift = term.value.shift
            val coefficient = printer.coefficient(Coefficient.of(row.coefficients.get(term.key))).grouped
            val powers = operators.filter[shift.get(it) > 0].map[Formula.name('S' + (it + 1)).power(shift.get(it))]
            Formula.product((#[coefficient] + powers + #[Formula.call('gen', Formula.of(term.value.function + 1))]).toList)
        ]
        Formula.sum(terms.toList).text
    }

    /** What the exponents e of a leading term add to an index. */
    private def String steps(int index) {
        operators.indexed.filter[step(value, index) != 0].join(' + ')['(' + step(value, index) + ')*e[' + (key + 1) + ']']
    }

    private def int step(int operator, int index) {
        ring.direction.decode(Shift.none(operators.size).with(operator, 1)).get(index)
    }

    private static def List<String> numbered(String prefix, int count) {
        (0 ..< count).map[prefix + (it + 1)].toList
    }
}
