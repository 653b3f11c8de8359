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
import org.lda.engine.sequences.normal.Recurrence;
import org.lda.engine.sequences.normal.SequenceSystem;
import org.lda.engine.sequences.normal.Values;
import org.lda.engine.sequences.recurrences.SequenceAnalysis;
import org.lda.engine.sequences.terms.Atom;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Scalars;

/** The sequence that a command defines. */
record NamedSequence(String name, Formula formula, Field field, SequenceSystem system) {
    SequenceAnalysis analysis(Bases bases) {
        return new SequenceAnalysis(formula, new Values(system, bases.workers(), bases.monitor()));
    }

    /** Returns the ring in which results are printed, which has the new sequence among its functions. */
    private DifferenceRing resultRing() {
        DifferenceRing ring = field.ring();
        return ring.withFunctions(Stream.concat(ring.functions().stream(), Stream.of(name)).distinct().toList()).forward();
    }

    Printer printer() {
        DifferenceRing ring = resultRing();
        return Printer.plain(ring, Ranking.standard(ring)).factoring();
    }

    List<String> assumptions() {
        return Stream.concat(
                        Assumptions.about("generic, non-integer %s", field.idleIndices()).stream(),
                        Assumptions.about("generic %s", field.parameters()).stream())
                .toList();
    }

    /** A user takes an index for an integer, and at an integer the result can be another one. */
    List<Warning> warnings() {
        return field.idleIndices().stream()
                .map(index -> new Warning(
                        Codes.GENERIC_INDEX,
                        "The index " + index
                                + " is taken as a generic parameter, not as an integer, so the result can be wrong at integer "
                                + index
                                + ". Write a number in its place; or declare it under 'parameters' if it is generic."))
                .toList();
    }

    /** Such as s(n+1). */
    Form shifted(int steps) {
        int function = resultRing().functions().indexOf(name);
        return Form.of(
                field.scalars(),
                new Atom.Value(
                        function, List.of(field.scalars().index().plus(steps))));
    }

    Form equation(Recurrence recurrence) {
        return IntStream.rangeClosed(0, recurrence.order())
                .mapToObj(i -> shifted(i).times(recurrence.coefficients().get(i)))
                .reduce(Form::plus)
                .orElseThrow();
    }

    /** Such as "for n >= 2". */
    String range(long from) {
        return "for " + field.ring().indices().get(Scalars.INDEX) + " >= " + from;
    }
}
