package org.lda.dsl.export

import java.util.regex.Pattern

/** A list for each system and result. Reductions are rules, and reading the file gives all of them. */
package final class MathematicaGenerator extends ScriptGenerator {
    /** Mathematica has thousands more, all capitalised; the script looks for those when it is read. */
    static val RESERVED = '''
        C D E I K N O Abs All And Annulus Apart Arg Array Arrow Automatic Axis Back Backward Ball Band Below Beta Binomial Block
        Bottom Box Boxes Break Catalan Cell Center Circle Coefficient Column Complex Cone Constant Cos Count Cross Cube Curl Cylinder
        Degree Delta Denominator Det Diamond Disk Div Divergence Do Dot Down Dt Element Erf Exp Expand Factor Factorial False
        Fibonacci First Floor For Forward Fourier Full Function Gamma General Grad Gradient Graph Grid Head Hyperplane Identity If
        Im In Infinity Inner Integer Integrate Inverse Laplacian Last Left Length Level Limit Line Linear List Log Map Max Mean
        Medium Mesh Min Minus Mod Module N None Norm Normal Not Null Number Numerator Or Order Out Outer Part Path Pi Plus Point
        Polygon Power Prime Product Quantity Range Re Real Rest Right Root Row Rule Scale Sequence Series Set Sign Simplex Sin
        Small Span Sphere Sqrt Square Star Sum Sunrise Sunset Symbol Symmetric Table Tan Tetrahedron Times Top Total Tr Tree
        Triangle True Union Up Value Wedge Which While With Zeta
        Ceiling Piecewise Pochhammer QBinomial QPochhammer Join'''.toString

    override protected CharSequence script(ExportContext context) {
        val names = new Names(Pattern.compile('[A-Za-z][A-Za-z0-9]*'), RESERVED, context.symbols)
        val blocks = context.blocks(new MathematicaNotation(names))
        val body = blocks.map[definition(names, context.script)].join('\n')
        val rules = new JoinedRules(context.commands, blocks.drop(blocks.size - context.commands.size).toList, names)
        val capitalised = Names.Role.values.flatMap[names.all(it)].filter[Character.isUpperCase(charAt(0))].toList
        '''
            (* Written by LDA. Get gives the rules of all reductions«IF rules.leavesAnyOut» that it names in its last line; the others are at another point, or could contradict those«ENDIF». *)
            «FOR change : names.changes»
                «change.comment»
            «ENDFOR»
            «IF !capitalised.empty»
                (* A name that is built into this version becomes a new symbol, which hides the built-in until the end of this file. *)
                LDA`Private`clashes = Intersection[Names["System`*"], {«capitalised.join(', ')['"' + it + '"']»}];
                Scan[(Symbol["LDA`" <> #]; Print[#, " is built in, so this file's is LDA`", #, "."]) &, LDA`Private`clashes];
                LDA`Private`path = $ContextPath;
                If[LDA`Private`clashes =!= {}, $ContextPath = Prepend[$ContextPath, "LDA`"]];
            «ENDIF»

            «body»

            «IF !capitalised.empty»
                $ContextPath = LDA`Private`path;
            «ENDIF»
            Join[«(#['{}'] + rules.joined.map[names.of(name, Names.Role.VARIABLE)]).join(', ')»]
        '''
    }

    private def String definition(Block it, Names names, Script script) '''
        «FOR remark : remarks»
            «remark.comment»
        «ENDFOR»
        «IF isDefined»
            «names.of(name, Names.Role.VARIABLE)» = {
                «script.list(values.size)[position|listed(position, ' -> ')]»
            };
        «ENDIF»
        «FOR matrix : matrices»
            «names.of(name(matrix), Names.Role.VARIABLE)» = {
                «script.list(matrix.rows.size)[position|matrix.row(position, '{', '}')]»
            };
        «ENDFOR»
    '''

    override protected String comment(String text) {
        '(* ' + Names.escaped(text).replace('(*', '( *').replace('*)', '* )') + ' *)'
    }

    override protected String warning(String message) {
        'Print["' + message + '"];'
    }
}
