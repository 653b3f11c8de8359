package org.lda.dsl.answers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;

/**
 * What a query has computed, held as engine values. It gives them as formulas, from which the text, the JSON, the
 * editor's views and the exports are all rendered.
 */
public interface Answer {
    /** Returns the formulas that an export gives to another program. */
    List<Formula> values(Printer printer);

    /** Returns the formulas to show to a person. Unlike {@link #values}, they may say where a series is cut off. */
    default List<Formula> shownValues(Printer printer) {
        return values(printer);
    }

    /** Returns the answer as a person reads it: a summary, and formulas with notes. */
    Display display(Printer printer);

    /**
     * Returns this command's keys of the JSON result. The values are formulas, words, numbers, booleans and lists of
     * these.
     */
    default Map<String, Object> fields(Printer printer) {
        return Map.of("value", values(printer));
    }

    /**
     * Returns the notes of each entry in a display of this answer. A large table can give them without making its
     * formulas.
     */
    default List<List<Display.Note>> notes(Display display, Printer printer) {
        return display.entries().stream().map(Display.Entry::notes).toList();
    }

    /** Returns a sentence on how to read the values, where the summary does not tell. */
    default Optional<String> legend() {
        return Optional.empty();
    }

    /** Returns a sentence on what has not been proved. */
    default Optional<String> caveat() {
        return Optional.empty();
    }

    default List<Warning> warnings() {
        return List.of();
    }

    /** Returns the expressions that the values equal, if the command asked about expressions. */
    default List<Formula> subjects(Printer printer) {
        return List.of();
    }

    /** Returns false if the answer rests on a basis whose completion stopped at its bound. */
    default boolean isComplete() {
        return true;
    }

    /** Returns the monomials that {@code vanish} has removed from the values. */
    default Set<Monomial> dropped() {
        return Set.of();
    }

    /** Returns the equations whose stencils can be drawn. */
    default List<LinearPolynomial> equations() {
        return List.of();
    }

    /** Returns the data for the answer's pictures. It is called only when a picture is wanted. */
    default List<Figure> figures() {
        return List.of();
    }

    /** Returns the matrices that an export gives to another program beside the values. */
    default List<Matrix> matrices(Printer printer) {
        return List.of();
    }

    static Map<String, Object> with(Map<String, Object> fields, String key, Object value) {
        Map<String, Object> wider = new HashMap<>(fields);
        wider.put(key, value);
        return wider;
    }
}
