package org.lda.dsl.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lda.dsl.notation.Printer;
import org.lda.engine.algebra.LinearPolynomial;

/** What a query computed, ready to be written for a program or for a person. */
public interface Answer {
    /** The keys of the JSON result that belong to this command, with strings, booleans and lists of them. */
    Map<String, Object> fields(Printer printer);

    Display display(Printer printer);

    /** The formulas that another program is given. */
    default List<String> values(Printer printer) {
        Object value = fields(printer).get("value");
        return value instanceof List<?> list
                ? list.stream().map(String::valueOf).toList()
                : List.of(String.valueOf(value));
    }

    /** How to read the values, where the summary does not tell. */
    default Optional<String> legend() {
        return Optional.empty();
    }

    /** What the values equal, if they answer expressions. */
    default List<String> subjects(Printer printer) {
        return List.of();
    }

    default Optional<Staircase> staircase() {
        return Optional.empty();
    }

    default Optional<SectorMap> sectors() {
        return Optional.empty();
    }

    /** The equations whose stencils can be drawn. */
    default List<LinearPolynomial> equations() {
        return List.of();
    }
}
