package org.lda.dsl.lowering;

import java.util.stream.Stream;
import java.util.List;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.scoping.Models;
import org.lda.dsl.source.Syntax;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;

/** Lowers rings. The validators say what is wrong with one that is refused. */
final class Rings {
    private Rings() {}

    static DifferenceRing lower(RingDeclaration ring) {
        if (Syntax.isBroken(ring)
                || Models.symbols(ring, SymbolKind.INDEX).isEmpty()
                || Models.symbols(ring, SymbolKind.FUNCTION).isEmpty() || ring.getDirections().size() > 1) {
            throw Refusal.silent();
        }
        return named(
                Models.names(ring, SymbolKind.INDEX),
                Stream.of(SymbolKind.FUNCTION, SymbolKind.SOURCE).flatMap(kind -> Models.names(ring, kind).stream()).toList(),
                Models.names(ring, SymbolKind.PARAMETER),
                direction(ring));
    }

    static Direction direction(RingDeclaration ring) {
        return ring.getDirections().stream()
                .map(clause -> Direction.valueOf(clause.getDirection().getName()))
                .findFirst()
                .orElse(ring instanceof FamilyDeclaration ? Direction.BOTH : Direction.FORWARD);
    }

    static DifferenceRing named(
            List<String> indices, List<String> functions, List<String> parameters, Direction direction) {
        try {
            return new DifferenceRing(indices, functions, parameters, direction);
        } catch (IllegalArgumentException missingOrRepeatedNames) {
            throw Refusal.silent();
        }
    }
}
