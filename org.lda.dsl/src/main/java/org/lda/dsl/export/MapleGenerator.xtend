package org.lda.dsl.export

import org.lda.dsl.sequences.SequenceQuery
import org.lda.dsl.answers.Assuming
import org.lda.engine.algebra.GridFunction
import java.util.List
import java.util.regex.Pattern
import org.lda.dsl.lda.BasisCommand
import org.lda.dsl.lda.Command
import org.lda.dsl.lda.CompatibilityCommand
import org.lda.dsl.lda.FamilyDeclaration
import org.lda.dsl.lda.GeneratingCommand
import org.lda.dsl.lda.HilbertCommand
import org.lda.dsl.lda.MastersCommand
import org.lda.dsl.lda.OperatorsCommand
import org.lda.dsl.lda.ReduceCommand
import org.lda.dsl.lda.RelationsCommand
import org.lda.dsl.lda.SymbolKind
import org.lda.dsl.lda.SystemDeclaration
import org.lda.dsl.model.Models
import org.lda.dsl.systems.LoweredSystem
import org.lda.dsl.systems.rewriting.RemainderQuery
import org.lda.engine.algebra.Direction
import org.lda.engine.algebra.Ranking

/** A script for the paper's package: what LDA found, and then the package's calls for each command. */
package final class MapleGenerator extends ScriptGenerator {
    static val RESERVED = '''
        and assuming break by catch description do done elif else end error export fi finally for from global if implies in
        intersect local minus mod module next not od option options or proc quit read return save stop subset then to try union
        until use uses while xor true false FAIL NULL infinity undefined Catalan Digits Order D I O Pi gamma Beta Chi Ci Ei GAMMA Im Li Re Si Psi Zeta
        abs add ceil piecewise QDifferenceEquations arccos arcsin arctan binomial coeff cos cosh cot csc degree denom diff erf eval exp expand factor factorial floor gcd int
        lhs limit list ln log map max min mul norm numer op pochhammer order product rem rhs root sec seq series set sign sin sinh solve sqrt
        subs sum table tan tanh time type value with assigned print printf protected LDA ivar dvar L J expected ldaSession ldaHasRelations JanetBasis InvReduce CompCond AddRelation
        ResidueClassBasis ResidueClassRelations Pol2Shift Shift2Pol HilbertSeries HilbertPolynomial
        And Or Array Diff Int Limit Matrix Product RootOf Sum Vector array matrix vector complex float integer fraction name string symbol'''.toString

    /** A table may have thousands of commands on one system. */
    val bases = <SystemDeclaration, String>newHashMap

    override protected CharSequence script(ExportContext context) {
        val names = new Names(Pattern.compile('[A-Za-z][A-Za-z0-9]*'), RESERVED, context.symbols)
        val notation = new MapleNotation(names)
        val declarations = context.declarations[notation].map[definition(context.script, names, if (isDefined) names.of(name + 'Equations', Names.Role.VARIABLE))].join('\n')
        val results = <String>newArrayList
        val sections = <MapleSession.Section>newArrayList
        for (command : context.commands) {
            val result = context.result(command, notation)
            val section = section(command, result, context, notation)
            results += result.definition(context.script, names, names.of(result.name, Names.Role.VARIABLE))
                + if (section === null) "# The package has no call for this command, or for this system's ranking or shifts.\n" else ''
            if (section !== null) {
                sections += section
            }
        }
        '''
            # Written by LDA, for the Maple package of Gerdt and Robertz. Read it in a fresh session.
            «FOR change : names.changes»
                # «change»
            «ENDFOR»
            «FOR name : names.all(Names.Role.SYMBOL) + names.all(Names.Role.FUNCTION)»
                if assigned(«name») or type('«name»', 'protected') then error "«name» has a meaning already, so what follows is wrong" end if:
            «ENDFOR»

            «declarations»

            «results.join('\n')»
            «IF !sections.empty»

                «MapleSession.of(sections).calls»
            «ENDIF»
        '''
    }

    private def String definition(Block it, Script script, Names names, String variable) '''
        «FOR remark : remarks»
            «remark.comment»
        «ENDFOR»
        «IF isDefined»
            «variable» := [
                «script.list(values.size)[position|listed(position, ' = ')]»
            ]:
        «ENDIF»
        «FOR matrix : matrices»
            «names.of(name(matrix), Names.Role.VARIABLE)» := Matrix([
                «script.list(matrix.rows.size)[position|matrix.row(position, '[', ']')]»
            ]):
        «ENDFOR»
    '''

    private def String calls(List<MapleSession> sessions) '''
        with(LDA):
        if assigned(ldaHasRelations) then error "the package keeps the relations of an earlier file, so what follows is wrong" end if:
        «IF sessions.size == 1»
            «sessions.head.statements»
        «ELSE»
            # The package cannot forget a relation, so these calls need «sessions.size» sessions.
            if not assigned(ldaSession) then ldaSession := 1 end if:
            printf("This is part %d of «sessions.size». For another, set ldaSession in a fresh session and read again.\n", ldaSession):
            «FOR session : sessions.indexed»
                if ldaSession = «session.key + 1» then
                    «session.value.statements»
                end if:
            «ENDFOR»
        «ENDIF»
    '''

    /** Inside an if, only print shows a value. */
    private def String statements(MapleSession session) '''
        «FOR step : session.steps»

            # «Names.escaped(step.section.heading)»
            «IF step.needsBasis»
                «step.section.basis»
            «ENDIF»
            «FOR relation : step.added»
                «relation.call»: ldaHasRelations := true:
            «ENDFOR»
            expected := «step.section.result»:
            «FOR call : step.section.calls»
                print(«call»):
            «ENDFOR»
        «ENDFOR»
    '''

    /** Null if the package cannot answer the command. */
    private def MapleSession.Section section(Command command, Block result, ExportContext context, ProgramNotation notation) {
        if (context.outcome(command).query instanceof SequenceQuery) {
            return null
        }
        // The package has no integer powers.
        val system = if (!(command.system instanceof FamilyDeclaration)) context.file.program.system(command.system).get
        if (system === null || !system.isAffine || context.outcome(command).query instanceof RemainderQuery
            || context.outcome(command).query instanceof Assuming || system.option === null) {
            return null
        }
        val calls = calls(command, system, result, notation)
        if (calls === null) {
            return null
        }
        val String ring = '''
            ivar := [«system.ring.indices.join(', ')[notation.name(it)]»]:
            dvar := [«system.ring.functions.take(system.choices.unknowns).join(', ')[notation.names.of(it, Names.Role.FUNCTION)]»]:
        '''
        val relations = system.choices.patterns.map [
            new MapleSession.Relation(ring, 'AddRelation(' + notation.write(system.printer.pattern(pattern, variables)) + ' = 0, ivar, dvar)')
        ]
        val remark = if (command instanceof BasisCommand && !(command as BasisCommand).janet) ': the Janet basis contains the expected one' else ''
        val basis = bases.computeIfAbsent(command.system)[ring + system.janetBasis(notation)]
        new MapleSession.Section(result.remarks.head + remark, notation.names.of(result.name, Names.Role.VARIABLE), basis, List.copyOf(relations), calls)
    }

    private def String janetBasis(LoweredSystem system, ProgramNotation notation) '''
        L := [
            «FOR equation : system.differenceSystem.equations SEPARATOR ','»
                «notation.write(system.printer.polynomial(equation.shifted(equation.shiftInto(system.ring))))»
            «ENDFOR»
        ]:
        J := JanetBasis(L, ivar, dvar«system.option»):
    '''

    private def List<String> calls(Command command, LoweredSystem system, Block result, ProgramNotation notation) {
        switch command {
            BasisCommand: #['J[1]']
            MastersCommand, GeneratingCommand: #['ResidueClassBasis(ivar, dvar)']
            ReduceCommand case !result.subjects.empty: result.subjects.map['InvReduce(' + it + ', J, "F")']
            RelationsCommand: #['ResidueClassRelations(ivar, dvar, [' + system.choices.patterns.flatMap[variables].toSet.join(', ')[notation.name(it)] + '])']
            OperatorsCommand: #['Shift2Pol(L, ivar, dvar, [' + Models.names(Models.ringAt(command), SymbolKind.OPERATOR).join(', ')[notation.name(it)] + '])']
            CompatibilityCommand: #['CompCond(L, ivar, dvar)']
            HilbertCommand case command.series: #['HilbertSeries(' + notation.name('t') + ')']
            HilbertCommand case command.polynomial: #['HilbertPolynomial(' + notation.name('s') + ')']
        }
    }

    /** What selects the ranking; null for one that the paper shows no option for. */
    private def String option(LoweredSystem system) {
        val unknowns = system.choices.unknowns
        val blocks = system.ranking.functionBlocks.filter[head < unknowns].toList
        if (!GridFunction.arePlain(system.ring) || system.ring.direction !== Direction.FORWARD || system.ranking.indexBlocks != Ranking.oneBlock(system.ring.indices.size)) {
            return null
        }
        if (blocks == Ranking.oneBlock(unknowns)) '' else if (blocks == Ranking.blockEach(unknowns)) ', 2'
    }

    override protected String comment(String text) {
        '# ' + Names.escaped(text)
    }

    override protected String warning(String message) {
        'print("' + message + '"):'
    }
}
