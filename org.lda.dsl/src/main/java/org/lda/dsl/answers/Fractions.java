package org.lda.dsl.answers;

import java.util.List;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferenceFraction;

/** An answer that is just a list of difference fractions, without a summary or notes. */
public record Fractions(List<DifferenceFraction> fractions) implements Answer {
    @Override
    public List<Formula> values(Printer printer) {
        return fractions.stream().map(printer::fraction).toList();
    }

    @Override
    public Display display(Printer printer) {
        return Display.of("", values(printer).stream().map(Display.Entry::of).toList());
    }
}
