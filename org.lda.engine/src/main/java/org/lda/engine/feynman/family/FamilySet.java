package org.lda.engine.feynman.family;

import java.util.List;
import java.util.stream.IntStream;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Monomial;

/**
 * Families with one set of masters. They share a ring, and an integral's function is the position of its family. Of equal
 * integrals, that of the earlier family is the simpler.
 */
public record FamilySet(List<Family> members) {
    public static FamilySet of(Family family) {
        return new FamilySet(List.of(family));
    }

    /** The ring has a function for each family, and all their parameters. */
    public static FamilySet joined(List<Family> families, DifferenceRing ring) {
        return new FamilySet(families.stream().map(family -> family.in(ring)).toList());
    }

    public DifferenceRing ring() {
        return members.get(0).ring();
    }

    /** The parameters other than the dimension, ascending. Integrals have derivatives by these. */
    public List<Integer> scales() {
        int dimension = ring().dimension();
        return IntStream.range(0, ring().variableCount())
                .filter(parameter -> parameter != dimension)
                .boxed()
                .toList();
    }

    public List<String> scaleNames() {
        return scales().stream().map(ring()::variableName).toList();
    }

    public Family familyOf(Monomial integral) {
        return members.get(integral.function());
    }

    /** The preferred masters of all members, in the order of the families. */
    public List<Monomial> preferred() {
        return IntStream.range(0, members.size())
                .boxed()
                .flatMap(family -> members.get(family).preferred().stream()
                        .map(integral -> new Monomial(family, integral.shift())))
                .toList();
    }

    /** A seed for drawing primes and points, which is the same in every process. */
    public long seed() {
        return members.stream().mapToLong(Family::seed).reduce(0, (earlier, next) -> 31 * earlier + next);
    }
}
