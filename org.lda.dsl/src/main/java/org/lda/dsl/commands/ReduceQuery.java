package org.lda.dsl.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lda.dsl.notation.Printer;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.quotient.Quotient;
import org.lda.engine.quotient.Quotient.Reduction;

/** {@code reduce ... by}. */
public record ReduceQuery(LinearSystem system, Choices choices, List<LinearPolynomial> expressions) implements Query {
    @Override
    public String name() {
        return "reduce";
    }

    @Override
    public Printer printer() {
        return Printer.plain(system).factoring();
    }

    @Override
    public Answer answer(Bases bases) {
        Quotient quotient = choices.quotient(bases.of(system), bases.monitor());
        return new NormalForms(this, quotient, quotient.reduce(expressions, bases.monitor()));
    }

    private record NormalForms(ReduceQuery query, Quotient quotient, List<Reduction> reductions) implements Answer {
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
                            reductions.stream()
                                    .map(reduction -> poles(reduction, printer))
                                    .toList());
        }

        @Override
        public Display display(Printer printer) {
            return Display.of(
                    "",
                    IntStream.range(0, reductions.size())
                            .mapToObj(i -> entry(query.expressions().get(i), reductions.get(i), printer))
                            .toList());
        }

        private Display.Entry entry(LinearPolynomial expression, Reduction reduction, Printer printer) {
            List<Display.Note> notes = new ArrayList<>();
            if (!reduction.dropped().isZero()) {
                notes.add(new Display.Note(
                        "dropped by vanish", List.of(printer.linear(reduction.dropped())), Display.Weight.ESSENTIAL));
            }
            List<Monomial> spared = expression.monomials(printer.ranking()).stream()
                    .filter(monomial -> quotient.vanishes(monomial)
                            && !reduction.dropped().terms().containsKey(monomial))
                    .toList();
            if (!spared.isEmpty() && !reduction.value().isZero()) {
                notes.add(new Display.Note(
                        "no master, so vanish does not apply", printer.monomials(spared), Display.Weight.NORMAL));
            }
            List<String> poles = poles(reduction, printer);
            if (!poles.isEmpty()) {
                notes.add(new Display.Note("denominator factors", poles, Display.Weight.NORMAL));
            }
            return new Display.Entry(printer.linear(expression) + " = " + printer.linear(reduction.value()), notes);
        }

        /** A dropped term counts: at its pole it is 0/0, not 0. */
        private static List<String> poles(Reduction reduction, Printer printer) {
            return printer.denominatorFactors(reduction.value().plus(reduction.dropped()));
        }
    }
}
