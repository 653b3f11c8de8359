package org.lda.engine.modular.reconstruction;

import java.util.List;
import java.util.stream.IntStream;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.modular.trace.Homogeneity;

/** Which variables are set to 1 because the functions are homogeneous, and how their exponents come back. */
record Variables(int count, List<Homogeneity.Grading> gradings) {
    boolean isFixed(int variable) {
        return gradings.stream().anyMatch(grading -> grading.fixed == variable);
    }

    /** With 0 for the fixed variables. */
    int[] free(int[] degrees) {
        int[] free = degrees.clone();
        gradings.forEach(grading -> free[grading.fixed] = 0);
        return free;
    }

    /** With the powers of the fixed variables that give the term the degree 0. */
    int[] homogenised(int[] exponents) {
        int[] whole = exponents.clone();
        gradings.forEach(grading -> whole[grading.fixed] = -grading.degree(exponents));
        return whole;
    }

    /** For a homogeneous polynomial, with its degree under each grading. */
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
