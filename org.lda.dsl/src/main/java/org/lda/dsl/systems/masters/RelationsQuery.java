package org.lda.dsl.systems.masters;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Query;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Ranking;

/**
 * The command {@code relations of}, which lists the vanishing patterns. It computes nothing, and so is its own answer.
 */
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
        Map<String, Object> fields = ImmutableMap.of(
                "value",
                values(printer),
                "variables",
                patterns.stream().map(NamedPattern::variables).toList());
        return NamedPattern.withRanges(fields, patterns, ring);
    }

    @Override
    public Display display(Printer printer) {
        return Display.of(
                Display.count(patterns.size(), "vanishing pattern"),
                patterns.stream().map(pattern -> pattern.entry(printer)).toList());
    }

    @Override
    public List<Formula> values(Printer printer) {
        return patterns.stream().map(pattern -> pattern.expression(printer)).toList();
    }
}
