package org.lda.engine.feynman.reduction;

import java.util.List;
import java.util.stream.Stream;
import org.lda.engine.algebra.Monomial;

/** A reason to doubt that the masters of a sector are the right ones. Normal forms hold even so, but may not be unique. */
public sealed interface Doubt {
    /** The masters that it is about. */
    List<Monomial> masters();

    /** A question contradicted the masters, and wider seeds then gave others. Both lists are before symmetries. */
    record Widened(int sector, List<Monomial> gained, List<Monomial> lost) implements Doubt {
        @Override
        public List<Monomial> masters() {
            return Stream.concat(gained.stream(), lost.stream()).toList();
        }
    }

    /** A result uses these masters of a sector that has fewer critical points than masters. */
    record Overcounted(SectorCount count, List<Monomial> masters) implements Doubt {}
}
