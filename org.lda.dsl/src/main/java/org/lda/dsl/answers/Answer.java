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

/** What a query computed, as engine values. It gives them as formulas, of which text, JSON, the editor and the exports are renderings. */
public interface Answer {
    /** The formulas that another program is given. */
    List<Formula> values(Printer printer);

    /** The same for a person, who is also shown where a series ends. */
    default List<Formula> shownValues(Printer printer) {
        return values(printer);
    }

    /** For a person. */
    Display display(Printer printer);

    /** The keys of the JSON result that belong to this command, with formulas, words, numbers, booleans and lists of them. */
    default Map<String, Object> fields(Printer printer) {
        return Map.of("value", values(printer));
    }

    /** The notes of each entry of a display of this answer. A large table has them without its formulas. */
    default List<List<Display.Note>> notes(Display display, Printer printer) {
        return display.entries().stream().map(Display.Entry::notes).toList();
    }

    /** How to read the values, where the summary does not tell. */
    default Optional<String> legend() {
        return Optional.empty();
    }

    /** A sentence on what has not been proved. */
    default Optional<String> caveat() {
        return Optional.empty();
    }

    default List<Warning> warnings() {
        return List.of();
    }

    /** What the values equal, if they answer expressions. */
    default List<Formula> subjects(Printer printer) {
        return List.of();
    }

    /** False if it rests on a basis whose completion stopped at its bound. */
    default boolean isComplete() {
        return true;
    }

    /** The monomials that {@code vanish} has removed from the values. */
    default Set<Monomial> dropped() {
        return Set.of();
    }

    /** The equations whose stencils can be drawn. */
    default List<LinearPolynomial> equations() {
        return List.of();
    }

    /** Made only when a picture is wanted. */
    default List<Figure> figures() {
        return List.of();
    }

    /** Those that another program is given beside the values. */
    default List<Matrix> matrices(Printer printer) {
        return List.of();
    }

    static Map<String, Object> with(Map<String, Object> fields, String key, Object value) {
        Map<String, Object> wider = new HashMap<>(fields);
        wider.put(key, value);
        return wider;
    }
}
