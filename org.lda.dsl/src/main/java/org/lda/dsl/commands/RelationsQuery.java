package org.lda.dsl.commands;

import java.util.List;
import java.util.Map;
import org.lda.dsl.notation.Printer;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Ranking;

/** {@code relations of}, which computes nothing and so is its own answer. */
public record RelationsQuery(DifferenceRing ring, Ranking ranking, List<NamedPattern> patterns)
        implements Query, Answer {
    @Override
    public String name() {
        return "relations";
    }

    @Override
    public Printer printer() {
        return Printer.plain(ring, ranking);
    }

    @Override
    public Answer answer(Bases bases) {
        return this;
    }

    @Override
    public Map<String, Object> fields(Printer printer) {
        return Map.of(
                "value",
                        patterns.stream()
                                .map(pattern -> pattern.expression(printer))
                                .toList(),
                "variables", patterns.stream().map(NamedPattern::variables).toList());
    }

    @Override
    public Display display(Printer printer) {
        return Display.of(
                Display.count(patterns.size(), "vanishing pattern"),
                patterns.stream().map(pattern -> pattern.entry(printer)).toList());
    }
}
