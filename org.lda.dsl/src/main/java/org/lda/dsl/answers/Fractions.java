package org.lda.dsl.answers;

import org.lda.engine.algebra.DifferenceFraction;
import org.lda.dsl.notation.Printer;
import java.util.List;
/** Values that need no explanation. */
public record Fractions(List<DifferenceFraction> fractions) implements Answer {
    @Override
    public List<String> values(Printer printer) { return fractions.stream().map(printer::fraction).toList(); }

    @Override
    public Display display(Printer printer) { return Display.of("", values(printer).stream().map(Display.Entry::of).toList()); }
}
