package org.lda.engine.feynman.sectors;

import java.util.List;
import java.util.stream.IntStream;

/** The integrals of a sector whose lines have so many powers beyond the first, and whose numerators have this degree. */
public record Complexity(int dots, int rank) {
    public int degree() {
        return dots + rank;
    }

    /** All complexities that lie within this one, ordered by degree and then by dots. */
    public List<Complexity> filled() {
        return IntStream.rangeClosed(0, degree())
                .boxed()
                .flatMap(degree -> IntStream.rangeClosed(Math.max(0, degree - rank), Math.min(dots, degree))
                        .mapToObj(own -> new Complexity(own, degree - own)))
                .toList();
    }

    public static List<Complexity> upToDegree(int degree, int mostDots) {
        return new Complexity(mostDots, degree)
                .filled().stream()
                        .filter(complexity -> complexity.degree() <= degree)
                        .toList();
    }
}
