package org.lda.engine.schemes.stability;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Polynomial;

/** A weight for each variable, which gives each term an order: the power with which it shrinks when the variables do. */
record Weights(ToIntFunction<int[]> order) {
    /** The highest power of the other steps as which one is made to shrink. */
    private static final int HIGHEST_POWER = 6;

    /** The steps shrink, one of them as a power of the others. */
    record Shrinking(int step, int power, Weights weights) {}

    /** Lowest powers first. */
    static List<Shrinking> ofSteps(Set<Integer> steps) {
        return IntStream.rangeClosed(1, HIGHEST_POWER)
                .boxed()
                .flatMap(power -> steps.stream()
                        .sorted()
                        .map(step -> new Shrinking(
                                step,
                                power,
                                new Weights(term -> steps.stream()
                                        .mapToInt(each -> term[each] * (each.equals(step) ? power : 1))
                                        .sum()))))
                .toList();
    }

    boolean isHomogeneous(Polynomial polynomial) {
        return lowestTerms(polynomial).size() == polynomial.size();
    }

    /** Of a nonzero polynomial. */
    int lowestOrder(Polynomial polynomial) {
        int[] lowest = {Integer.MAX_VALUE};
        polynomial.forEachTerm((term, number) -> lowest[0] = Math.min(lowest[0], order.applyAsInt(term)));
        return lowest[0];
    }

    /** Those of the lowest order, which outweigh the others. */
    Polynomial lowestTerms(Polynomial polynomial) {
        int lowest = lowestOrder(polynomial);
        List<int[]> terms = new ArrayList<>();
        List<BigInteger> numbers = new ArrayList<>();
        polynomial.forEachTerm((term, number) -> {
            if (order.applyAsInt(term) == lowest) {
                terms.add(term);
                numbers.add(number);
            }
        });
        return Polynomial.of(
                polynomial.variableCount(), terms.toArray(int[][]::new), numbers.toArray(BigInteger[]::new));
    }
}
