package org.lda.dsl.schemes;

import java.util.List;
import java.util.Optional;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Query;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.schemes.stability.Stability;
import org.lda.engine.schemes.stages.Scheme;

/**
 * The command {@code stability of}.
 *
 * @param general the scheme without the values of its parameters, if it has any
 * @param operators the names in which to write the characteristic polynomial
 */
public record StabilityQuery(NamedScheme written, Optional<Scheme> general, List<String> operators) implements Query {
    @Override
    public String name() {
        return "stability";
    }

    @Override
    public Printer printer() {
        DifferenceRing ring = Stability.ringOfGroups(written.scheme().ring());
        return Printer.plain(ring, Ranking.standard(ring));
    }

    @Override
    public Answer answer(Bases bases) {
        return new StabilityAnswer(this, Stability.of(written.scheme(), general, bases.monitor()));
    }
}
