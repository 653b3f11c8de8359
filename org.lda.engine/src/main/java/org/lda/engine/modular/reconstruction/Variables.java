package org.lda.engine.modular.reconstruction;

import java.util.List;
import java.util.stream.IntStream;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.modular.trace.Homogeneity;

/** Says which variables are set to 1 because the functions are homogeneous, and restores their exponents afterwards. */
record Variables(int count, List<Homogeneity.Grading> gradings) {
    boolean isFixed(int variable) {
        return gradings.stream().anyMatch(grading -> grading.fixed == variable);
    }

    /** Returns the degrees with 0 for the variables that are set to 1. */
    int[] free(int[] degrees) {
        int[] free = degrees.clone();
        gradings.forEach(grading -> free[grading.fixed] = 0);
        return free;
    }

    /** Gives a term those exponents of the fixed variables that make its degree 0 under each grading. */
    int[] homogenised(int[] exponents) {
        int[] whole = exponents.clone();
        gradings.forEach(grading -> whole[grading.fixed] = -grading.degree(exponents));
        return whole;
    }

    /** Returns the bounds for a homogeneous polynomial, from its degree in each variable and under each grading. */
    DegreeBounds bounds(int[] each, int[] degrees) {
        for (int i = 0; i < degrees.length; i++) {
            if (gradings.get(i).isPositive()) {
                Unlucky.unless(degrees[i] >= 0);
                return new DegreeBounds(
                        free(each),
                        IntStream.range(0, count).map(gradings.get(i)::weight).toArray(),
                        degrees[i]);
            }
        }
        return new DegreeBounds(free(each), new int[count], 0);
    }
}
