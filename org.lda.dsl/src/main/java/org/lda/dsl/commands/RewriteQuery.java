package org.lda.dsl.commands;

import java.util.List;
import java.util.Map;
import org.lda.dsl.notation.Printer;
import org.lda.engine.affine.DifferenceSystem;
import org.lda.engine.algebra.DifferencePolynomial;

/** {@code expand} and {@code leading terms of}, whose values lowering has already found. */
public record RewriteQuery(String name, DifferenceSystem system, List<DifferencePolynomial> values) implements Query {
    @Override
    public Printer printer() {
        return Printer.plain(system.ring(), system.ranking());
    }

    @Override
    public Answer answer(Bases bases) {
        return new Written(
                printer -> Map.of("value", printer.polynomials(values)),
                printer -> Display.of(
                        "",
                        printer.polynomials(values).stream()
                                .map(Display.Entry::of)
                                .toList()));
    }
}
