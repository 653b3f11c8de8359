package org.lda.engine.feynman.family;

import java.util.List;
import java.util.stream.IntStream;

/** The product of two momenta, by their positions among the loop momenta and then the external ones. */
public record ScalarProduct(int first, int second) implements Comparable<ScalarProduct> {
    /** The place of the constant term in a sum of scalar products. It is lower than all of them. */
    public static final ScalarProduct ONE = new ScalarProduct(-1, -1);

    public static ScalarProduct of(int a, int b) {
        return new ScalarProduct(Math.min(a, b), Math.max(a, b));
    }

    /** The products of the momenta from one position on, as far as their first factor is before another position. */
    public static List<ScalarProduct> all(int from, int firstBefore, int momenta) {
        return IntStream.range(from, firstBefore)
                .boxed()
                .flatMap(first -> IntStream.range(first, momenta).mapToObj(second -> new ScalarProduct(first, second)))
                .toList();
    }

    @Override
    public int compareTo(ScalarProduct other) {
        return first != other.first ? Integer.compare(first, other.first) : Integer.compare(second, other.second);
    }
}
