package org.lda.engine.schemes.stability;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Role;

/** A weight for each variable, which gives each term an order: the power with which it shrinks when the variables do. */
record Grading(ToIntFunction<int[]> order) {
    /** The highest power of the other steps as which one is made to shrink. */
    private static final int HIGHEST_POWER = 6;

    /** The steps shrink, one of them as a power of the others. */
    record Shrinking(int step, int power, Grading grading) {}

    /** Lowest powers first. */
    static List<Shrinking> ofSteps(DifferenceRing ring) {
 List<Integer> steps = ring.variablesAs(Role.Kind.STEP);
        return IntStream.rangeClosed(1, HIGHEST_POWER)
                .boxed()
                .flatMap(power -> steps.stream()
                        
                        .map(step -> new Shrinking(
                                step,
                                power,
                                new Grading(term -> steps.stream()
                                        .mapToInt(each -> term[each] * (each.equals(step) ? power : 1))
                                        .sum()))))
                .toList();
    }

    boolean isHomogeneous(Polynomial polynomial) {
 return polynomial.graded(order).size() <= 1;
}

    /** Of a nonzero polynomial. */
    int lowestOrder(Polynomial polynomial) {
 return polynomial.graded(order).firstKey();
}

    /** Those of the lowest order, which outweigh the others. */
    Polynomial lowestTerms(Polynomial polynomial) {
 return polynomial.graded(order).firstEntry().getValue();
}
}
