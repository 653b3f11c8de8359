package org.lda.dsl.commands;

import java.util.List;
import org.lda.dsl.notation.Printer;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.quotient.Quotient;

/** {@code reduce ... by}. */
public record ReduceQuery(LinearSystem system, Choices choices, List<LinearPolynomial> expressions) implements Query {
    @Override
    public String name() {
        return "reduce";
    }

    @Override
    public Printer printer() {
        return Printer.plain(system).factoring();
    }

    @Override
    public Answer answer(Bases bases) {
        Quotient quotient = choices.quotient(bases.of(system), bases.monitor());
        return new NormalForms(expressions, quotient.reduce(expressions, bases.monitor()), quotient::vanishes);
    }
}
