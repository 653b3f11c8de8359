package org.lda.dsl.validation

import org.lda.dsl.lda.Symbol
import org.eclipse.xtext.validation.Check
import org.lda.dsl.lda.FamilyDeclaration
import org.lda.dsl.lda.RingDeclaration
import org.lda.dsl.lda.SymbolKind
import org.lda.dsl.model.ImpliedNames

import static org.lda.dsl.lda.LdaPackage.Literals.*

import static extension org.lda.dsl.model.Models.*
import org.lda.dsl.text.Codes

/** A ring has the clauses that it needs, once each. */
class RingValidator extends ComposedValidator {
    @Check
    def void checkRequiredClauses(RingDeclaration ring) {
        if (ring.symbols(SymbolKind.INDEX).empty && !(ring instanceof FamilyDeclaration)) {
            error('''Ring «ring.name» needs its indices, such as 'indices k, n;'.''', DECLARATION__NAME, Codes.RING)
        }
        if (ring.symbols(SymbolKind.FUNCTION).empty) {
            error('''Ring «ring.name» needs its functions, such as 'functions f;'.''', DECLARATION__NAME, Codes.RING)
        }
    }

    @Check
    def void checkClausesDiffer(RingDeclaration ring) {
        for (clause : ImpliedNames.written(ring.clauses).groupBy[kind].values.flatMap[tail]) {
            error('''«ring.title.toFirstUpper» already has its «clause.kind.literal»: list them all in one clause.''', clause,
                SYMBOL_CLAUSE__KIND, Codes.DUPLICATE)
        }
        for (clause : ring.directions.tail) {
            error('''Ring «ring.name» already says which way it shifts.''', clause, null, Codes.DUPLICATE)
        }
    }

    @Check
    def void checkStages(RingDeclaration ring) {
        for (clause : ring.stages.tail) {
            error('''Ring «ring.name» already has its stages: list them all in one clause.''', clause, null, Codes.DUPLICATE)
        }
        val stages = ring.stages.flatMap[functions].reject[eIsProxy].toList
        for (stage : stages.reject[kindOf === SymbolKind.FUNCTION]) {
            error('''A stage is one of the ring's functions, and '«stage.name»' is «stage.role».''', ring.stages.head, null, Codes.MISPLACED)
        }
        if (!stages.empty && stages.containsAll(ring.symbols(SymbolKind.FUNCTION))) {
            error('Stages are eliminated, so at least one function must be none.', ring.stages.head, null, Codes.RING)
        }
    }

    @Check
    def void checkOwnIndices(Symbol symbol) {
        if (symbol.indices.empty || symbol.indices.exists[eIsProxy]) {
            return
        }
        if (symbol.kindOf !== SymbolKind.SOURCE) {
            error('''Only a source can name its indices, and '«symbol.name»' is «symbol.role».''', symbol, null, Codes.MISPLACED)
        } else if (symbol.indices.map[name] != symbol.indicesOf) {
            error('''List indices of the ring, each once and in its order: «symbol.ringAt.names(SymbolKind.INDEX).join(', ')».''', symbol, null, Codes.RING)
        }
    }

    @Check
    def void checkSymmetriesOnce(FamilyDeclaration family) {
        for (clause : family.symmetries.tail) {
            error('''Family «family.name» already says whether to use symmetries.''', clause, null, Codes.DUPLICATE)
        }
    }

    @Check
    def void checkOperatorCount(RingDeclaration ring) {
        val indices = ring.names(SymbolKind.INDEX)
        val clause = ImpliedNames.written(ring.clauses).findFirst[kind === SymbolKind.OPERATOR]
        if (clause !== null && !indices.empty && clause.symbols.size != indices.size) {
            error('''Name one operator for each index («indices.join(', ')»): «indices.size», not «clause.symbols.size».''',
                clause, null, Codes.RING)
        }
    }
}
