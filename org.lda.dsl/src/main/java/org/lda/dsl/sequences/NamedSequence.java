package org.lda.dsl.sequences;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.answers.Assumptions;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.sequences.normal.Recurrence;
import org.lda.engine.sequences.normal.SequenceSystem;
import org.lda.engine.sequences.terms.Atom;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Formula;

/** The sequence that a command defines. */
record NamedSequence(String name, Formula formula, Field field, SequenceSystem system) {
    /** Its ring has the new sequence among its functions. */
    Printer printer() {
        DifferenceRing ring = field.ring();
        DifferenceRing wider = ring.withFunctions(Stream.concat(ring.functions().stream(), Stream.of(name))
                        .distinct()
                        .toList())
                .forward();
        return Printer.plain(wider, Ranking.standard(wider)).factoring();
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
        int function = field.ring().functions().contains(name)
                ? field.ring().functions().indexOf(name)
                : field.ring().functions().size();
        return Form.of(
                field.scalars(),
                new Atom.Value(
                        function, List.of(field.scalars().identity().get(0).plus(steps))));
    }

    Form equation(Recurrence recurrence) {
        return IntStream.rangeClosed(0, recurrence.order())
                .mapToObj(i -> shifted(i).times(recurrence.coefficients().get(i)))
                .reduce(Form::plus)
                .orElseThrow();
    }

    /** Such as "for n >= 2". */
    String range(long from) {
        return "for " + field.ring().indices().get(0) + " >= " + from;
    }
}
