package org.lda.dsl.systems.rewriting;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Assumptions;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.NoSolution;
import org.lda.dsl.answers.Query;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.systems.bases.StandardBasisQuery;
import org.lda.dsl.text.Codes;
import org.lda.engine.Meter;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.bases.affine.DifferenceSystem;
import org.lda.engine.bases.affine.Unit;
import org.lda.engine.bases.nonlinear.Localisation;
import org.lda.engine.bases.nonlinear.RationalRecurrence;
import org.lda.engine.bases.nonlinear.StandardBasis;

/** The command {@code reduce}, where the system or an expression is nonlinear or divides by a function. */
public record RemainderQuery(Localisation written, int unknowns, int bound, List<DifferenceFraction> expressions)
        implements Query {
    @Override
    public String name() {
        return "reduce";
    }

    @Override
    public Printer printer() {
        return Printer.plain(written.system().ring(), written.system().ranking())
                .factoring();
    }

    @Override
    public List<String> assumptions() {
        return Assumptions.generic(written.system().ring(), written.system().equations());
    }

    @Override
    public Answer answer(Bases bases) {
        DifferenceRing ring = written.system().ring();
        List<DifferencePolynomial> parts = expressions.stream()
                .flatMap(each -> each.isPolynomial()
                        ? Stream.of(each.numerator())
                        : Stream.of(each.numerator(), each.denominator()))
                .toList();
        if (!written.divisors().isEmpty()) {
            Optional<RationalRecurrence> recurrence = RationalRecurrence.of(written, bases.monitor());
            if (recurrence.isPresent()) {
                return new Remainders(
                        expressions,
                        expressions.stream()
                                .map(each -> recurrence.get().normalForm(each).orElseThrow(RemainderQuery::pole))
                                .toList(),
                        true);
            }
        }
        DifferenceSystem system = written.withReciprocals();
        if (system.isAffine()
                ? Unit.vanishesIn(bases.of(system.linearised()))
                : StandardBasisQuery.hasNoSolution(bases.of(system, bound))) {
            return new NoSolution(new Remainders(
                    expressions,
                    Collections.nCopies(expressions.size(), DifferenceFraction.of(DifferencePolynomial.ZERO, ring)),
                    true));
        }
        NormalFormComputation computation = new NormalFormComputation(bases, bound);
        Iterator<DifferencePolynomial> forms =
                computation.normalForms(system, unknowns, parts).iterator();
        List<DifferenceFraction> remainders = new ArrayList<>();
        for (DifferenceFraction expression : expressions) {
            DifferencePolynomial above = forms.next();
            remainders.add(
                    expression.isPolynomial()
                            ? DifferenceFraction.of(above, ring)
                            : DifferenceFraction.of(
                                    above,
                                    Optional.of(forms.next())
                                            .filter(below -> !below.isZero())
                                            .orElseThrow(RemainderQuery::pole),
                                    Meter.NONE));
        }
        return new Remainders(expressions, remainders, computation.isComplete());
    }

    private static Unanswerable pole() {
        return new Unanswerable(Codes.DIVISION, "Division by zero: the equations make a divisor 0.");
    }

    private record Remainders(
            List<DifferenceFraction> expressions, List<DifferenceFraction> remainders, boolean isComplete)
            implements Answer {
        @Override
        public List<Formula> values(Printer printer) {
            return remainders.stream().map(printer::fraction).toList();
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            return ImmutableMap.of(
                    "value", values(printer),
                    "complete", isComplete,
                    "dropped", List.of(),
                    "denominators",
                            remainders.stream()
                                    .map(remainder -> poles(remainder, printer))
                                    .toList());
        }

        @Override
        public Display display(Printer printer) {
            return Display.of(
                    "",
                    IntStream.range(0, remainders.size())
                            .mapToObj(i -> entry(expressions.get(i), remainders.get(i), printer))
                            .toList());
        }

        @Override
        public List<Formula> subjects(Printer printer) {
            return expressions.stream().map(printer::fraction).toList();
        }

        private Display.Entry entry(DifferenceFraction expression, DifferenceFraction remainder, Printer printer) {
            List<Display.Note> notes = new ArrayList<>(Display.notes(
                    new Display.Note("denominator factors", poles(remainder, printer), Display.Weight.NORMAL)));
            if (!isComplete && !remainder.isZero()) {
                notes.add(
                        0,
                        new Display.Note(
                                "the basis is incomplete, so this may reduce further, even to",
                                List.of(Formula.of(0)),
                                Display.Weight.ESSENTIAL));
            }
            return new Display.Entry(printer.fraction(expression).equalTo(printer.fraction(remainder)), notes);
        }

        private static List<Formula> poles(DifferenceFraction fraction, Printer printer) {
            DifferencePolynomial remainder = fraction.numerator();
            return printer.denominatorFactors(StandardBasis.descending(remainder, printer.order()).stream()
                    .map(remainder::coefficient)
                    .toList());
        }
    }
}
