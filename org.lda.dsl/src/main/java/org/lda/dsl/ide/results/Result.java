package org.lda.dsl.ide.results;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Figure;
import org.lda.dsl.answers.NoSolution;
import org.lda.dsl.notation.Printer;
import org.lda.dsl.run.Outcome;
import org.lda.dsl.systems.bases.Staircase;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;

/**
 * An outcome, printed in every form that the editor shows. It is plain data, so that it can leave the worker, and so
 * that showing it takes no algebra.
 *
 * @param values the answer's formulas, with factored coefficients
 * @param dropped the monomials that {@code vanish} has removed from them
 * @param isReused whether the basis was at hand, so that the time does not include it
 * @param stored the kinds of what came from the store
 * @param listing of a table that stays in the worker; the displays then have only a summary, and there are no values
 */
public record Result(
        Display text,
        Display latex,
        List<String> values,
        List<String> dropped,
        boolean isSolvable,
        boolean isComplete,
        @Nullable Staircase staircase,
        List<Figure> figures,
        List<Stencil> stencils,
        boolean isExact,
        double seconds,
        boolean isReused,
        List<String> stored,
        @Nullable Listing listing) {

    /** The terms of one equation, highest first. */
    public record Stencil(List<Weight> weights) {}

    public record Weight(Monomial monomial, String coefficient) {}

    public static Result of(Outcome outcome) {
        return whole(outcome, outcome.answer().display(printer(outcome)));
    }

    /** With the text that the caller has printed already. */
    public static Result whole(Outcome outcome, Display text) {
        Printer printer = printer(outcome);
        return of(
                outcome,
                text,
                outcome.answer().display(printer.inLatex()),
                outcome.answer().values(printer),
                null);
    }

    public static Result listed(Outcome outcome, Display text, Listing listing) {
        Display summary =
                Display.of(listing.summary() + (text.summary().isEmpty() ? "" : "; " + text.summary()), List.of());
        return of(outcome, summary, summary, List.of(), listing);
    }

    public <F extends Figure> List<F> figures(Class<F> kind) {
        return figures.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public static Printer printer(Outcome outcome) {
        return outcome.query().printer().factoring();
    }

    private static Result of(
            Outcome outcome, Display text, Display latex, List<String> values, @Nullable Listing listing) {
        Answer answer = outcome.answer();
        Printer printer = printer(outcome);
        return new Result(
                text,
                latex,
                values,
                printer.monomials(
                        answer.dropped().stream().sorted(printer.order()).toList()),
                !(answer instanceof NoSolution),
                answer.isComplete(),
                answer instanceof Staircase.Holder holder ? holder.staircase() : null,
                answer.figures(),
                answer.equations().stream()
                        .map(equation -> stencil(equation, printer))
                        .toList(),
                outcome.isExact(),
                outcome.seconds(),
                outcome.isReused(),
                outcome.stored(),
                listing);
    }

    private static Stencil stencil(LinearPolynomial equation, Printer printer) {
        return new Stencil(equation.sorted(printer.order()).stream()
                .map(monomial -> new Weight(monomial, printer.coefficient(equation.coefficient(monomial))))
                .toList());
    }
}
