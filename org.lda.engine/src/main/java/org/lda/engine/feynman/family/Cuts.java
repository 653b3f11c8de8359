package org.lda.engine.feynman.family;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds what keeps the cut lines of a family from being a product of delta functions. Lines are given by position. */
public final class Cuts {
    private final Family family;
    private final Denominators span;
    private final List<Integer> dependent;

    public Cuts(Family family) {
        this.family = family;
        span = new Denominators(family.kinematics());
        List<Integer> lines = IntStream.range(0, family.propagators())
                .filter(this::isCut)
                .boxed()
                .toList();
        List<Integer> related = List.of();
        for (int line : lines) {
            related = related.isEmpty() ? span.add(family.denominators().get(line)) : related;
        }
        dependent = related.stream().map(lines::get).toList();
    }

    /**
     * Cut lines that are linearly dependent, so that their product is zero or has no meaning. The list is empty if all
     * is well.
     */
    public List<Integer> dependentLines() {
        return dependent;
    }

    /** An uncut propagator that is zero on the cut. Partial fractions would conclude from it that every integral is zero. */
    public OptionalInt vanishingLine() {
        return IntStream.range(0, family.propagators())
                .filter(line -> !isCut(line)
                        && family.hasSector(family.cut() | 1 << line)
                        && span.vanishesWith(family.denominators().get(line)))
                .findFirst();
    }

    private boolean isCut(int line) {
        return (family.cut() >> line & 1) != 0;
    }
}
