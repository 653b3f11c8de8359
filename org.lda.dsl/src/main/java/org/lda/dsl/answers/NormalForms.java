package org.lda.dsl.answers;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.quotient.Quotient;

/** The answer of {@code reduce} by a linear system: each expression with its normal form. */
public record NormalForms(
        List<LinearPolynomial> expressions, List<Quotient.Reduction> reductions, Predicate<Monomial> vanishes)
        implements Answer {
    /** Returns the answer for equations that imply 1 = 0, by which every expression reduces to 0. */
    public static NormalForms ofZeros(int count) {
        return new NormalForms(
                Collections.nCopies(count, LinearPolynomial.ZERO),
                Collections.nCopies(count, new Quotient.Reduction(LinearPolynomial.ZERO, LinearPolynomial.ZERO)),
                monomial -> false);
    }

    @Override
    public List<Formula> values(Printer printer) {
        return reductions.stream()
                .map(reduction -> printer.linear(reduction.value()))
                .toList();
    }

    @Override
    public Set<Monomial> dropped() {
        return reductions.stream()
                .flatMap(reduction -> reduction.dropped().terms().keySet().stream())
                .collect(Collectors.toSet());
    }

    @Override
    public List<Formula> subjects(Printer printer) {
        return expressions.stream().map(printer::linear).toList();
    }

    @Override
    public Map<String, Object> fields(Printer printer) {
        return ImmutableMap.of(
                "value",
                values(printer),
                "dropped",
                printer.monomials(dropped().stream().sorted(printer.order()).toList()),
                "denominators",
                reductions.stream().map(reduction -> poles(reduction, printer)).toList());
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
        List<Monomial> notDropped = expression.sorted(printer.order()).stream()
                .filter(monomial ->
                        vanishes.test(monomial) && !reduction.dropped().terms().containsKey(monomial))
                .toList();
        if (!notDropped.isEmpty() && !reduction.value().isZero()) {
            notes.add(new Display.Note(
                    "no master, so vanish does not apply", printer.monomials(notDropped), Display.Weight.NORMAL));
        }
        List<Formula> poles = poles(reduction, printer);
        if (!poles.isEmpty()) {
            notes.add(new Display.Note("denominator factors", poles, Display.Weight.NORMAL));
        }
        return new Display.Entry(printer.linear(expression).equalTo(printer.linear(reduction.value())), notes);
    }

    /**
     * Returns the factors of the denominators. Those of dropped terms count too, since at its pole such a term is 0/0
     * and not 0.
     */
    private static List<Formula> poles(Quotient.Reduction reduction, Printer printer) {
        LinearPolynomial whole = reduction.value().plus(reduction.dropped());
        return printer.denominatorFactors(
                whole.sorted(printer.order()).stream().map(whole::coefficient).toList());
    }
}
