package org.lda.dsl.answers;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;

/** Words for what a result takes for granted. Each follows "assumes". */
public final class Assumptions {
    private Assumptions() {}

    /** That some of a ring's variables have no special values. There is nothing to say if there are none. */
    public static List<String> generic(DifferenceRing ring, IntPredicate isGeneric) {
        return about("generic %s", names(ring, isGeneric));
    }

    /** The same for the variables that occur in some coefficients. */
    public static List<String> generic(DifferenceRing ring, List<DifferencePolynomial> polynomials) {
        return generic(
                ring,
                variable -> polynomials.stream()
                        .flatMap(polynomial -> polynomial.terms().values().stream())
                        .anyMatch(coefficient -> coefficient.dependsOn(variable)));
    }

    public static List<String> names(DifferenceRing ring, IntPredicate isChosen) {
        return IntStream.range(0, ring.variableCount())
                .filter(isChosen)
                .mapToObj(ring::variableName)
                .toList();
    }

    /** The pattern has %s for the names. */
    public static List<String> about(String pattern, List<String> names) {
        return names.isEmpty() ? List.of() : List.of(pattern.replace("%s", Display.listed(names)));
    }

    /** Such as "assumes generic d and s"; empty if there are none. */
    public static String text(List<String> assumptions) {
        return assumptions.isEmpty() ? "" : "assumes " + String.join("; ", assumptions);
    }
}
