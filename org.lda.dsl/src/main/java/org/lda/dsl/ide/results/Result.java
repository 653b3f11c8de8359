package org.lda.dsl.ide.results;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Figure;
import org.lda.dsl.answers.NoSolution;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.LatexNotation;
import org.lda.dsl.formula.Notation;
import org.lda.dsl.printing.Printer;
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
 * @param warnings the ways in which it can mislead
 * @param assumptions what it takes for granted
 * @param isReused whether the basis was at hand, so that the time does not include it
 * @param stored the kinds of what came from the store
 * @param listing of a table that stays in the worker; the displays then have only a summary, and there are no values
 */
public record Result(
        Printed text,
        Printed latex,
        List<String> values,
        List<String> dropped,
        List<Warning> warnings,
        List<String> assumptions,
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
        return whole(outcome, text(outcome));
    }

    /** Like {@link #of}, for a caller that has printed the text already. */
    public static Result whole(Outcome outcome, Printed text) {
        return of(
                outcome,
                text,
                latex(outcome),
                Notation.TEXT.write(outcome.answer().shownValues(printer(outcome))),
                null);
    }

    public static Result listed(Outcome outcome, Printed text, Listing listing) {
        Printed summary =
                Printed.of(listing.summary() + (text.summary().isEmpty() ? "" : "; " + text.summary()), List.of());
        return of(outcome, summary, summary, List.of(), listing);
    }

    /** A comment line for each warning, to go wherever the result is taken. */
    public String warningLines(String commentSign) {
        return warnings.stream()
                .map(warning -> commentSign + " warning: " + warning.message() + "\n")
                .collect(Collectors.joining());
    }

    public <F extends Figure> List<F> figures(Class<F> kind) {
        return figures.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Like {@link #latex}, it writes an entry when that is asked for. */
    public static Printed text(Outcome outcome) {
        return Printed.of(outcome.answer().display(printer(outcome)), Notation.TEXT);
    }

    public static Printed latex(Outcome outcome) {
        Printer printer = printer(outcome);
        return Printed.of(outcome.answer().display(printer), new LatexNotation(printer.names(), false));
    }

    public static Printer printer(Outcome outcome) {
        return outcome.query().printer().factoring();
    }

    private static Result of(
            Outcome outcome, Printed text, Printed latex, List<String> values, @Nullable Listing listing) {
        Answer answer = outcome.answer();
        Printer printer = printer(outcome);
        return new Result(
                text.whole(),
                latex.whole(),
                List.copyOf(values),
                Formula.texts(printer.monomials(
                        answer.dropped().stream().sorted(printer.order()).toList())),
                answer.warnings(),
                outcome.query().assumptions(),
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
                .map(monomial -> new Weight(
                        monomial,
                        printer.coefficient(equation.coefficient(monomial)).text()))
                .toList());
    }
}
