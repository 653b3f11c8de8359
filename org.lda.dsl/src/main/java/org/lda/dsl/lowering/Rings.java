package org.lda.dsl.lowering;

import java.util.List;
import org.lda.dsl.lda.Direction;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.scoping.Models;
import org.lda.dsl.source.Syntax;
import org.lda.engine.algebra.DifferenceRing;

/** Lowers rings. The validators say what is wrong with one that is refused. */
final class Rings {
    private Rings() {}

    static DifferenceRing lower(RingDeclaration ring) {
        if (Syntax.isBroken(ring)
                || ring.getDirections().stream().anyMatch(clause -> clause.getDirection() != Direction.FORWARD)) {
            throw Refusal.silent();
        }
        return named(
                Models.names(ring, SymbolKind.INDEX),
                Models.names(ring, SymbolKind.FUNCTION),
                Models.names(ring, SymbolKind.PARAMETER));
    }

    static DifferenceRing named(List<String> indices, List<String> functions, List<String> parameters) {
        try {
            return new DifferenceRing(indices, functions, parameters);
        } catch (IllegalArgumentException missingOrRepeatedNames) {
            throw Refusal.silent();
        }
    }
}
