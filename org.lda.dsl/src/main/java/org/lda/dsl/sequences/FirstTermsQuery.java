package org.lda.dsl.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Phrase;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.printing.SequencePrinter;
import org.lda.engine.LimitExceededException;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.sequences.normal.SequenceSystem;
import org.lda.engine.sequences.normal.SystemValues;
import org.lda.engine.sequences.terms.Formula.Known;
import org.lda.engine.sequences.terms.Generator;
import org.lda.engine.sequences.terms.NormalForm;
import org.lda.engine.sequences.terms.SequenceException;

/**
 * Computes the first terms of a system's sequences and the initial values that they lack, for the editor to show. With
 * several indices, the last one runs and the others stay at their starts.
 */
public record FirstTermsQuery(CommandRing commandRing, SequenceSystem system) implements SequenceQuery {
    private static final int COUNT = 8;

    /**
     * The list ends after a term of more machine words than this. It would not fit beside the system, and the next
     * might take long.
     */
    private static final int LONGEST = 12;

    @Override
    public String name() {
        return "terms";
    }

    @Override
    public Printer printer() {
        return commandRing.printer();
    }

    /**
     * Returns the system's equations, each as a formula that is zero. The exports write these, because the lowered
     * system lacks the initial values and the equations with special functions.
     */
    public List<Formula> equations() {
        return system.equations().stream()
                .map(equation -> SequencePrinter.ofEquations(printer()).formula(equation.formula()))
                .toList();
    }

    /**
     * Returns the equations in the normal form that results have, for a program that cannot simplify powers and
     * factorials itself. That form holds for large indices. An equation that has none stays as it was written.
     */
    public List<Formula> normalEquations() {
        SystemValues withoutEquations = new SystemValues(
                new SequenceSystem(system.field(), system.ring(), system.ranking(), 0, List.of()), Monitor.NONE);
        SequencePrinter printer = SequencePrinter.ofEquations(printer());
        return system.equations().stream()
                .map(equation -> {
                    try {
                        return printer.form(withoutEquations.normalForm(equation.formula()));
                    } catch (SequenceException | LimitExceededException noNormalForm) {
                        return printer.formula(equation.formula());
                    }
                })
                .toList();
    }

    @Override
    public Answer answer(Bases bases) {
        return SequenceErrors.reported(commandRing, printer(), () -> {
            SystemValues values = new SystemValues(system, bases.workers(), bases.monitor());
            List<Row> rows = system.equations().stream()
                    .flatMap(equation -> equation.calls().stream())
                    .map(SequenceSystem.Call::function)
                    .filter(system::isUnknown)
                    .distinct()
                    .sorted()
                    .map(function -> row(function, values))
                    .toList();
            return new Found(
                    rows,
                    rows.stream()
                            .flatMap(row -> row.terms.stream())
                            .flatMap(term -> values.missing(term).stream())
                            .distinct()
                            .toList());
        });
    }

    private Row row(int function, SystemValues values) {
        IntFunction<NormalForm> value = steps -> NormalForm.of(
                commandRing.field(),
                new Generator.Value(
                        function,
                        IntStream.range(0, system.indices())
                                .mapToObj(index -> commandRing
                                        .field()
                                        .affine((long) system.start(function, index)
                                                + (index == system.indices() - 1 ? steps : 0)))
                                .toList()));
        List<NormalForm> terms = new ArrayList<>();
        while (terms.size() < COUNT
                && terms.stream()
                        .flatMap(term -> term.terms().values().stream())
                        .allMatch(each ->
                                each.numerator().words() + each.denominator().words() <= LONGEST)
                && terms.stream().allMatch(term -> term.terms().size() <= LONGEST)) {
            terms.add(values.normalForm(new Known(value.apply(terms.size()))));
        }
        return new Row(value.apply(0), value.apply(1), terms);
    }

    private record Row(NormalForm first, NormalForm second, List<NormalForm> terms) {}

    private record Found(List<Row> rows, List<NormalForm> missing) implements Answer {
        @Override
        public List<Formula> values(Printer printer) {
            return rows.stream()
                    .flatMap(row -> row.terms.stream())
                    .map(new SequencePrinter(printer)::form)
                    .toList();
        }

        @Override
        public Display display(Printer printer) {

            return Display.of(
                    missing.isEmpty()
                            ? "first terms"
                            : "needs " + listed(missing, printer).text(),
                    rows.stream()
                            .map(row -> Display.Entry.of(listed(List.of(row.first, row.second), printer)
                                    .then(", ...")
                                    .equalTo(listed(row.terms, printer).then(", ..."))))
                            .toList());
        }

        private static Phrase listed(List<NormalForm> forms, Printer printer) {
            return Phrase.listing(new SequencePrinter(printer).forms(forms));
        }
    }
}
