package org.lda.engine.schemes.stability;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Role;

/**
 * A weight for each variable. It gives each term an order, which is the power with which the term shrinks when the
 * variables do.
 */
record Grading(ToIntFunction<int[]> order) {
    /** One step is made to shrink as a power of the others, up to this one. */
    private static final int HIGHEST_POWER = 6;

    /** One way for the grid to become fine: all steps shrink, and one of them does so as a power of the others. */
    record Shrinking(int step, int power, Grading grading) {}

    /** Lists the ways in which the steps of a ring may shrink, with the lowest powers first. */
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

    /** Returns the least order of any term of a nonzero polynomial. */
    int lowestOrder(Polynomial polynomial) {
        return polynomial.graded(order).firstKey();
    }

    /** Returns the terms of the least order, which outweigh the others. The polynomial must not be zero. */
    Polynomial lowestTerms(Polynomial polynomial) {
        return polynomial.graded(order).firstEntry().getValue();
    }
}
