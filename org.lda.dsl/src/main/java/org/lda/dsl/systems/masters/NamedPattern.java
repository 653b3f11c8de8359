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

    /**
     * Adds the JSON key that says which numbers the variables of each pattern run through. Only invertible shifts need
     * it.
     */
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

    /** Writes a pattern as it would follow {@code vanish}, such as "f(k+1, n+j) for all j". */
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
