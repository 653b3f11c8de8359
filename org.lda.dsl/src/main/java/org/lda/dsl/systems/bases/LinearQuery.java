package org.lda.dsl.systems.bases;

import java.util.List;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Assumptions;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.NoSolution;
import org.lda.dsl.answers.Query;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.bases.affine.Unit;
import org.lda.engine.involutive.Basis;

/** A query on the basis of a linear system. */
public interface LinearQuery extends Query {
    LinearSystem system();

    /** Answers the query for a system that has solutions. */
    Answer answer(Basis basis, Bases bases);

    /** Answers the query for a system that implies 1 = 0. */
    Answer withoutSolution();

    @Override
    default Printer printer() {
        return Printer.plain(system());
    }

    @Override
    default List<String> assumptions() {
        LinearSystem system = system();
        return Assumptions.generic(
                system.ring(), variable -> system.equations().stream().anyMatch(each -> each.dependsOn(variable)));
    }

    @Override
    default boolean findsMasters() {
        return true;
    }

    @Override
    default Answer answer(Bases bases) {
        Basis basis = bases.of(system());
        return Unit.vanishesIn(basis) ? new NoSolution(withoutSolution()) : answer(basis, bases);
    }
}
