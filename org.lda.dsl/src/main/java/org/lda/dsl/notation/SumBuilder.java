package org.lda.dsl.notation;

import java.util.ArrayList;
import java.util.List;

/** Joins terms with their signs: "-a + b - c", or "0" if there are none. */
final class SumBuilder {
    private final Notation notation;
    private final List<String> terms = new ArrayList<>();

    SumBuilder(Notation notation) {
        this.notation = notation;
    }

    void add(boolean isNegative, String magnitude) {
        terms.add((terms.isEmpty() ? (isNegative ? "-" : "") : isNegative ? "- " : "+ ") + magnitude);
    }

    @Override
    public String toString() {
        return terms.isEmpty() ? "0" : notation.sum(terms);
    }
}
