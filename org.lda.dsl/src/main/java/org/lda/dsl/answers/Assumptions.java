package org.lda.dsl.answers;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;

/** Puts the assumptions of a result into words. Each phrase is written to follow the word "assumes". */
public final class Assumptions {
    private Assumptions() {}

    /** Says that the chosen variables of a ring are generic. The list is empty if none is chosen. */
    public static List<String> generic(DifferenceRing ring, IntPredicate isGeneric) {
        return about("generic %s", names(ring, isGeneric));
    }

    /** Says that the variables which occur in the coefficients of some polynomials are generic. */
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

    /** Puts names in place of the %s in a pattern. The list is empty if there are no names. */
    public static List<String> about(String pattern, List<String> names) {
        return names.isEmpty() ? List.of() : List.of(pattern.replace("%s", Display.listed(names)));
    }

    /** Joins assumptions into a phrase such as "assumes generic d and s", which is empty if there are none. */
    public static String text(List<String> assumptions) {
        return assumptions.isEmpty() ? "" : "assumes " + String.join("; ", assumptions);
    }
}
