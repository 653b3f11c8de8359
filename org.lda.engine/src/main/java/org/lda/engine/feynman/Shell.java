package org.lda.engine.feynman;

import java.util.List;
import java.util.stream.IntStream;

/** The integrals of a sector whose lines have so many powers beyond the first, and whose numerators have this degree. */
record Shell(int dots, int rank) {
    int degree() {
        return dots + rank;
    }

    /** All that lie within this one, by degree and then by dots. */
    List<Shell> filled() {
        return IntStream.rangeClosed(0, degree())
                .boxed()
                .flatMap(degree -> IntStream.rangeClosed(Math.max(0, degree - rank), Math.min(dots, degree))
                        .mapToObj(own -> new Shell(own, degree - own)))
                .toList();
    }

    static List<Shell> upToDegree(int degree, int mostDots) {
        return new Shell(mostDots, degree)
                .filled().stream().filter(shell -> shell.degree() <= degree).toList();
    }
}
