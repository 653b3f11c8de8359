package org.lda.dsl.systems.bases;

import java.util.List;
import org.lda.dsl.answers.Display;
import org.lda.dsl.formula.Phrase;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.bases.nonlinear.StandardBasis;

/**
 * Displays an incomplete standard basis. Its elements can have millions of terms, so a long one shows only its leading
 * term.
 */
public record Unfinished(StandardBasis.End end, int bound) {
    private static final int MOST_ELEMENTS = 30;

    /** An element of at most this many machine words is shown in full. */
    private static final int LARGEST_IN_FULL = 12;

    /**
     * Says which limit was met and how to raise it, and then lists the lowest elements, each followed by the given
     * ending.
     */
    public Display display(List<DifferencePolynomial> elements, String noun, String ending, Printer printer) {
        boolean isOfWork = end == StandardBasis.End.WORK;
        boolean isAbridged = elements.size() > MOST_ELEMENTS
                || elements.stream().anyMatch(element -> element.words() > LARGEST_IN_FULL);
        return new Display(
                "incomplete: " + Display.count(elements.size(), noun) + " after all the "
                        + (isOfWork ? "work" : "additions")
                        + " that 'bound " + bound + "' allows; for more, write 'bound "
                        + 2L * Math.max(bound, isOfWork ? StandardBasis.DEFAULT_BOUND : 1) + ";' in the system"
                        + (isAbridged
                                ? ". JSON has the whole, and "
                                        + (elements.size() > MOST_ELEMENTS ? "the lowest " + MOST_ELEMENTS : "they")
                                        + " begin"
                                : ""),
                elements.stream()
                        .limit(MOST_ELEMENTS)
                        .map(element ->
                                Display.Entry.of(abridged(element, printer).then(ending)))
                        .toList(),
                true);
    }

    private static Phrase abridged(DifferencePolynomial element, Printer printer) {
        if (element.words() <= LARGEST_IN_FULL) {
            return printer.polynomial(element);
        }
        DifferencePolynomial.Product leading =
                StandardBasis.descending(element, printer.order()).get(0);
        return Phrase.of(
                printer.polynomial(element.filter(leading::equals)),
                new Phrase.Words("+ " + Display.count(element.terms().size() - 1, "lower term")));
    }
}
