package org.lda.engine.feynman.reduction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.feynman.family.Denominators;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.Identity;

/**
 * A family's identities, written in the independent denominators that some of its sectors choose. Each of the others,
 * the spare ones, has a partial fraction, which only serves to get rid of it. So a sector has the very equations that it
 * would have in a family without dependent lines, and needs no wider seeds than there.
 */
final class SectorIdentities {
    private record Multiple(int identity, int term, int factor) {}

    /** The differential identities, shortest first, and then the partial fraction of each spare denominator. */
    final Identity.Term[][] terms;

    final int differentialCount;
    final boolean hasSingularKinematics;

    private final int[] spare;
    private final Map<Multiple, Polynomial> multiples = new ConcurrentHashMap<>();

    SectorIdentities(Family family, Denominators basis) {
        List<Identity> differential = Identity.differential(family, basis).stream()
                .sorted(Comparator.comparingInt(identity -> identity.terms().size()))
                .toList();
        terms = Stream.concat(differential.stream(), Identity.partialFractions(family, basis).stream())
                .map(identity -> identity.terms().toArray(Identity.Term[]::new))
                .toArray(Identity.Term[][]::new);
        differentialCount = differential.size();
        hasSingularKinematics =
                differential.stream().anyMatch(identity -> identity.kind() == Identity.Kind.NULL_VECTOR);
        spare = basis.spare().stream().mapToInt(Integer::intValue).toArray();
    }

    boolean hasSpareDenominators() {
        return spare.length > 0;
    }

    /** Whether an integral is made of the independent denominators alone. Only those are seeds, or masters. */
    boolean isPlain(int[] powers) {
        for (int position : spare) {
            if (powers[position] != 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * The partial fraction that brings an integral closer to plain ones, unless it is plain. The choice depends on the
     * integral alone, so every elimination splits it in the same way.
     */
    Optional<Seed.Equation> splitting(int sector, int[] powers) {
        int[] amongLines = amongLines(powers);
        return Arrays.stream(amongLines)
                .filter(this::hasConstant)
                .mapToObj(identity -> new Seed.Equation(sector, identity, powers))
                .findFirst()
                // Without a constant, powers move to the first of the lines until another is gone.
                .or(() -> Arrays.stream(amongLines)
                        .mapToObj(identity ->
                                new Seed.Equation(sector, identity, raised(powers, terms[identity][0].lowered())))
                        .findFirst())
                .or(() -> IntStream.range(0, spare.length)
                        .filter(i -> powers[spare[i]] < 0)
                        .mapToObj(i -> new Seed.Equation(sector, differentialCount + i, raised(powers, spare[i])))
                        .findFirst());
    }

    /**
     * The identities at a seed that may relate the masters of lower sectors. Lines that cannot all vanish at once have
     * none: their identities are sums of those of their subsectors, at seeds that are no higher.
     */
    IntStream relating(int[] powers) {
        int[] amongLines = amongLines(powers);
        return Arrays.stream(amongLines).anyMatch(this::hasConstant)
                        || Arrays.stream(spare).anyMatch(position -> powers[position] < 0)
                ? IntStream.empty()
                : IntStream.concat(IntStream.range(0, differentialCount), Arrays.stream(amongLines));
    }

    /** The partial fractions without a constant that hold only lines of an integral. */
    IntStream homogeneous(int[] powers) {
        return Arrays.stream(amongLines(powers)).filter(identity -> !hasConstant(identity));
    }

    /** A term's coefficient times an integer. Rows share these. */
    Polynomial multiple(int identity, int term, int factor) {
        return multiples.computeIfAbsent(new Multiple(identity, term, factor), key -> {
            Polynomial coefficient = terms[identity][term].coefficient();
            return coefficient.times(coefficient.number(factor));
        });
    }

    static int[] raised(int[] powers, int position) {
        int[] raised = powers.clone();
        raised[position]++;
        return raised;
    }

    /** A sector chooses its lines first, so a spare line depends on lines alone. */
    private int[] amongLines(int[] powers) {
        return IntStream.range(0, spare.length)
                .filter(i -> powers[spare[i]] > 0)
                .map(i -> differentialCount + i)
                .toArray();
    }

    private boolean hasConstant(int identity) {
        return Arrays.stream(terms[identity]).anyMatch(Identity.Term::isUnshifted);
    }
}
