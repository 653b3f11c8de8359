package org.lda.dsl.families;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Query;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.Identity;

/** {@code identities of} a family, in its ring of generic powers. */
public record IdentitiesQuery(Family family, DifferenceRing generic) implements Query {
    @Override
    public String name() {
        return "identities";
    }

    @Override
    public Printer printer() {
        return Printer.plain(generic, Ranking.standard(generic));
    }

    @Override
    public Answer answer(Bases bases) {
        List<Identity> identities = Identity.of(family);
        return new Listed(
                identities.stream().map(Identity::label).toList(),
                identities.stream()
                        .map(identity -> identity.in(generic, family))
                        .toList());
    }

    private record Listed(List<String> labels, List<LinearPolynomial> equations) implements Answer {
        @Override
        public List<Formula> values(Printer printer) {
            return equations.stream().map(printer::linear).toList();
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            return ImmutableMap.of("value", values(printer), "labels", labels);
        }

        @Override
        public Display display(Printer printer) {
            return Display.of(
                    labels.size() + (labels.size() == 1 ? " identity" : " identities"),
                    IntStream.range(0, labels.size())
                            .mapToObj(i -> Display.Entry.labelled(
                                    labels.get(i),
                                    printer.linear(equations.get(i)).equalToZero()))
                            .toList());
        }
    }
}
