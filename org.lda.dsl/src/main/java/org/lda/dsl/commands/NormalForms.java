package org.lda.dsl.commands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lda.dsl.notation.Printer;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.quotient.Quotient;

/** Expressions with their normal forms, by a system or by a family. */
record NormalForms(
        List<LinearPolynomial> expressions, List<Quotient.Reduction> reductions, Predicate<Monomial> vanishes)
        implements Answer {
    static Map<String, Object> ofZeros(int count) {
        return Map.of(
                "value",
                Collections.nCopies(count, "0"),
                "dropped",
                List.of(),
                "denominators",
                Collections.nCopies(count, List.of()));
    }

    @Override
    public List<String> subjects(Printer printer) {
        return expressions.stream().map(printer::linear).toList();
    }

    @Override
    public Map<String, Object> fields(Printer printer) {
        List<Monomial> dropped = reductions.stream()
                .flatMap(reduction -> reduction.dropped().terms().keySet().stream())
                .distinct()
                .sorted(printer.order())
                .toList();
        return Map.of(
                "value",
                        reductions.stream()
                                .map(reduction -> printer.linear(reduction.value()))
                                .toList(),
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
                        .mapToObj(i -> entry(expressions.get(i), reductions.get(i), printer))
                        .toList());
    }

    private Display.Entry entry(LinearPolynomial expression, Quotient.Reduction reduction, Printer printer) {
        List<Display.Note> notes = new ArrayList<>();
        if (!reduction.dropped().isZero()) {
            notes.add(new Display.Note(
                    "dropped by vanish", List.of(printer.linear(reduction.dropped())), Display.Weight.ESSENTIAL));
        }
        List<Monomial> spared = expression.sorted(printer.order()).stream()
                .filter(monomial ->
                        vanishes.test(monomial) && !reduction.dropped().terms().containsKey(monomial))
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
    private static List<String> poles(Quotient.Reduction reduction, Printer printer) {
        LinearPolynomial whole = reduction.value().plus(reduction.dropped());
        return printer.denominatorFactors(
                whole.sorted(printer.order()).stream().map(whole::coefficient).toList());
    }
}
