package org.lda.dsl.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lda.dsl.notation.Printer;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.involutive.Division;
import org.lda.engine.quotient.Quotient;
import org.lda.engine.quotient.Quotient.Reduction;

/** {@code reduce ... by}. */
public record ReduceQuery(LinearSystem system, List<NamedPattern> patterns, List<LinearPolynomial> expressions)
        implements Query {
    @Override
    public String name() {
        return "reduce";
    }

    @Override
    public Printer printer() {
        return Printer.plain(system.ring(), system.ranking()).factoring();
    }

    @Override
    public Answer answer(Bases bases) {
        Quotient quotient = new Quotient(bases.of(system, Division.JANET_LIKE), NamedPattern.unnamed(patterns));
        return new NormalForms(
                this,
                expressions.stream()
                        .map(expression -> quotient.reduce(expression, bases.monitor()))
                        .toList());
    }

    private record NormalForms(ReduceQuery query, List<Reduction> reductions) implements Answer {
        @Override
        public Map<String, Object> fields(Printer printer) {
            List<Monomial> dropped = reductions.stream()
                    .flatMap(reduction -> reduction.dropped().terms().keySet().stream())
                    .distinct()
                    .sorted(query.system().ranking())
                    .toList();
            List<LinearPolynomial> values =
                    reductions.stream().map(Reduction::value).toList();
            return Map.of(
                    "value", values.stream().map(printer::linear).toList(),
                    "dropped", printer.monomials(dropped),
                    "denominators",
                            values.stream().map(printer::denominatorFactors).toList());
        }

        @Override
        public Display display(Printer printer) {
            return Display.of(
                    "",
                    IntStream.range(0, reductions.size())
                            .mapToObj(i -> entry(query.expressions().get(i), reductions.get(i), printer))
                            .toList());
        }

        private static Display.Entry entry(LinearPolynomial expression, Reduction reduction, Printer printer) {
            List<Display.Note> notes = new ArrayList<>();
            if (!reduction.dropped().isZero()) {
                notes.add(new Display.Note(
                        "dropped by vanish", List.of(printer.linear(reduction.dropped())), Display.Weight.ESSENTIAL));
            }
            List<String> poles = printer.denominatorFactors(reduction.value());
            if (!poles.isEmpty()) {
                notes.add(new Display.Note("denominator factors", poles, Display.Weight.NORMAL));
            }
            return new Display.Entry(printer.linear(expression) + " = " + printer.linear(reduction.value()), notes);
        }
    }
}
