package org.lda.dsl.answers;

import java.util.List;
import java.util.Map;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;

/**
 * The answer for a system that implies 1 = 0. It has the values and JSON keys that its command gives for the unit
 * ideal, so that a program which reads them needs no special case.
 */
public record NoSolution(Answer trivial, String proviso) implements Answer {
    public NoSolution(Answer trivial) {
        this(trivial, "");
    }

    @Override
    public List<Formula> values(Printer printer) {
        return trivial.values(printer);
    }

    @Override
    public Display display(Printer printer) {
        return Display.of(
                "no solution" + (proviso.isEmpty() ? "" : " " + proviso) + ": the equations imply 1 = 0", List.of());
    }

    @Override
    public Map<String, Object> fields(Printer printer) {
        return Answer.with(trivial.fields(printer), "solvable", false);
    }
}
