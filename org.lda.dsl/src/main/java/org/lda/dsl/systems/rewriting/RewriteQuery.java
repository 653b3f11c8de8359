package org.lda.dsl.systems.rewriting;

import java.util.List;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Fractions;
import org.lda.dsl.answers.Query;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.bases.affine.DifferenceSystem;

/**
 * The commands {@code expand} and {@code leading terms of}. Lowering has already found their values, so nothing is left
 * to compute.
 */
public record RewriteQuery(String name, DifferenceSystem system, List<DifferenceFraction> values) implements Query {
    @Override
    public Printer printer() {
        return Printer.plain(system.ring(), system.ranking());
    }

    @Override
    public Answer answer(Bases bases) {
        return new Fractions(values);
    }
}
