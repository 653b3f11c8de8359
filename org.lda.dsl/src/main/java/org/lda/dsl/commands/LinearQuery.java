package org.lda.dsl.commands;

import java.util.Map;
import org.lda.dsl.notation.Printer;
import org.lda.engine.affine.Unit;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.involutive.Basis;

/** A query on the basis of a linear system. */
interface LinearQuery extends Query {
    LinearSystem system();

    /** For a system that has solutions. */
    Answer answer(Basis basis, Bases bases);

    /** The keys for one that has none. */
    Map<String, Object> withoutSolution();

    @Override
    default Printer printer() {
        return Printer.plain(system());
    }

    @Override
    default boolean findsMasters() {
        return true;
    }

    @Override
    default Answer answer(Bases bases) {
        Basis basis = bases.of(system());
        return Unit.vanishesIn(basis) ? Written.noSolution(withoutSolution()) : answer(basis, bases);
    }
}
