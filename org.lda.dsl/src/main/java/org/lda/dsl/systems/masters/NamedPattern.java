package org.lda.dsl.systems.masters;

import java.util.List;
import java.util.Map;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Display;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Phrase;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.quotient.VanishingPattern;

/** A pattern of monomials with a variable's name for each of its directions. */
public record NamedPattern(VanishingPattern pattern, List<String> variables) {
    Formula expression(Printer printer) {
        return printer.pattern(pattern, variables);
    }

    Display.Entry entry(Printer printer) {
        return Display.Entry.of(quantified(expression(printer)));
    }

    /** With invertible shifts, the JSON keys also say for each pattern which numbers its variables run through. */
    public static Map<String, Object> withRanges(
            Map<String, Object> fields, List<NamedPattern> patterns, DifferenceRing ring) {
        return ring.direction() != Direction.BOTH
                ? fields
                : Answer.with(
                        fields,
                        "ranges",
                        patterns.stream()
                                .map(named -> named.pattern.startsAtZero() ? "naturals" : "integers")
                                .toList());
    }

    /** As it would follow {@code vanish}: "f(k+1, n+j) for all j". */
    public Phrase quantified(Formula formula) {
        return variables.isEmpty()
                ? formula
                : Phrase.of(
                                formula,
                                new Phrase.Words("for all"),
                                Phrase.listing(
                                        variables.stream().map(Formula::name).toList()))
                        .then(pattern.startsAtZero() ? " >= 0" : "");
    }
}
