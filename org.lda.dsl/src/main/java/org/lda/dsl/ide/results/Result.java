package org.lda.dsl.ide.results;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.commands.Answer;
import org.lda.dsl.commands.Display;
import org.lda.dsl.commands.SectorMap;
import org.lda.dsl.commands.Staircase;
import org.lda.dsl.notation.Printer;
import org.lda.dsl.run.Outcome;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;

/**
 * An outcome, printed in every form that the editor shows. It is plain data, so that it can leave the worker, and so
 * that showing it takes no algebra.
 *
 * @param fields the keys of the JSON result, with factored coefficients
 * @param isReused whether the basis was at hand, so that the time does not include it
 */
public record Result(
        Display text,
        Display latex,
        Map<String, Object> fields,
        @Nullable Staircase staircase,
        @Nullable SectorMap sectors,
        List<Stencil> stencils,
        boolean isExact,
        double seconds,
        boolean isReused) {

    /** The terms of one equation, highest first. */
    public record Stencil(List<Weight> weights) {}

    public record Weight(Monomial monomial, String coefficient) {}

    public static Result of(Outcome outcome) {
        Answer answer = outcome.answer();
        Printer printer = outcome.query().printer().factoring();
        return new Result(
                answer.display(printer),
                answer.display(printer.inLatex()),
                answer.fields(printer),
                answer.staircase().orElse(null),
                answer.sectors().orElse(null),
                answer.equations().stream()
                        .map(equation -> stencil(equation, printer))
                        .toList(),
                outcome.isExact(),
                outcome.seconds(),
                outcome.isReused());
    }

    /** Whether a field is there, and false. */
    public boolean denies(String key) {
        return Objects.equals(fields.get(key), false);
    }

    /** A field that is a list of formulas. */
    public List<String> formulas(String key) {
        return ((List<?>) fields.getOrDefault(key, List.of()))
                .stream().map(String::valueOf).toList();
    }

    private static Stencil stencil(LinearPolynomial equation, Printer printer) {
        return new Stencil(equation.sorted(printer.order()).stream()
                .map(monomial -> new Weight(monomial, printer.coefficient(equation.coefficient(monomial))))
                .toList());
    }
}
