package org.lda.dsl.sequences;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.answers.Assumptions;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.sequences.normal.RecurrenceOperator;
import org.lda.engine.sequences.normal.SequenceSystem;
import org.lda.engine.sequences.normal.SystemValues;
import org.lda.engine.sequences.recurrences.SequenceAnalysis;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Generator;
import org.lda.engine.sequences.terms.NormalForm;

/** The sequence s(n) = ... that a {@code recurrence} or {@code closed form} command defines. */
record NamedSequence(String name, Formula formula, CommandRing commandRing, SequenceSystem system) {
    SequenceAnalysis analysis(Bases bases) {
        return new SequenceAnalysis(formula, new SystemValues(system, bases.workers(), bases.monitor()));
    }

    /** Returns the ring in which results are printed, which has the new sequence among its functions. */
    private DifferenceRing resultRing() {
        DifferenceRing ring = commandRing.ring();
        return ring.withFunctions(Stream.concat(ring.functions().stream(), Stream.of(name))
                        .distinct()
                        .toList())
                .forward();
    }

    Printer printer() {
        DifferenceRing ring = resultRing();
        return Printer.plain(ring, Ranking.standard(ring)).factoring();
    }

    List<String> assumptions() {
        return Stream.concat(
                        Assumptions.about("generic, non-integer %s", commandRing.genericIndices()).stream(),
                        Assumptions.about("generic %s", commandRing.parameters()).stream())
                .toList();
    }

    /**
     * Warns of each index that is treated as a parameter. A user expects an index to be an integer, and at an integer
     * the result can differ.
     */
    List<Warning> warnings() {
        return commandRing.genericIndices().stream()
                .map(index -> new Warning(
                        Codes.GENERIC_INDEX,
                        "The index " + index
                                + " is taken as a generic parameter, not as an integer, so the result can be wrong at integer "
                                + index
                                + ". Write a number in its place; or declare it under 'parameters' if it is generic."))
                .toList();
    }

    /** Returns the sequence at a shifted index, such as s(n+1). */
    NormalForm shifted(int steps) {
        int function = resultRing().functions().indexOf(name);
        return NormalForm.of(
                commandRing.field(),
                new Generator.Value(
                        function, List.of(commandRing.field().index().plus(steps))));
    }

    NormalForm equation(RecurrenceOperator recurrence) {
        return IntStream.rangeClosed(0, recurrence.order())
                .mapToObj(i -> shifted(i).times(recurrence.coefficients().get(i)))
                .reduce(NormalForm::plus)
                .orElseThrow();
    }

    /** Returns the words for a range of indices, such as "for n >= 2". */
    String range(long from) {
        return "for " + commandRing.ring().indices().get(CoefficientField.INDEX) + " >= " + from;
    }
}
