package org.lda.tests.quotient;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;
import org.lda.engine.involutive.Division;
import org.lda.engine.involutive.ExactBasis;
import org.lda.engine.quotient.Cone;
import org.lda.engine.quotient.Quotient;
import org.lda.engine.quotient.VanishingPattern;

/** Cones and patterns against counting the points of a box. */
class QuotientTest {
    private static final DifferenceRing RING = new DifferenceRing(List.of("x", "y", "z"), List.of("f"), List.of());
    private static final int SIDE = 8;

    @Property(seed = "1", tries = 300)
    void theConesHoldEachRemainingStandardMonomialOnce(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        boolean finite = random.nextBoolean();
        List<Monomial> leaders = new ArrayList<>();
        for (int index = 0; index < 3; index++) {
            leaders.add(point(random, 0, 4));
            if (finite) {
                leaders.add(new Monomial(0, RING.noShift().with(index, 3 + random.nextInt(3))));
            }
        }
        List<VanishingPattern> patterns = List.of(pattern(random, finite), pattern(random, finite));
        List<Set<Monomial>> members =
                patterns.stream().map(QuotientTest::members).toList();
        List<Cone> cones = new Quotient(basis(leaders), patterns).masters();

        for (int code = 0; code < SIDE * SIDE * SIDE; code++) {
            Monomial monomial = RING.monomial("f", code % SIDE, code / SIDE % SIDE, code / SIDE / SIDE);
            assertEquals(members.get(0).contains(monomial), patterns.get(0).matches(monomial));
            boolean remains = leaders.stream().noneMatch(leader -> leader.divides(monomial))
                    && members.stream().noneMatch(set -> set.contains(monomial));
            long holders = cones.stream().filter(cone -> holds(cone, monomial)).count();
            assertEquals(remains ? 1 : 0, holders, () -> monomial + " for " + leaders + " and " + patterns);
        }
    }

    private static boolean holds(Cone cone, Monomial monomial) {
        Shift steps = monomial.shift().minus(cone.apex().shift());
        return IntStream.range(0, 3)
                .allMatch(i ->
                        steps.get(i) == 0 || (steps.get(i) > 0 && cone.free().contains(i)));
    }

    private static Monomial point(Random random, int least, int bound) {
        return new Monomial(0, Shift.tabulate(3, index -> random.nextInt(least, bound)));
    }

    /** Only finitely many masters can be cut by every kind of pattern. */
    private static VanishingPattern pattern(Random random, boolean anyDirection) {
        List<Shift> directions = new ArrayList<>();
        if (anyDirection) {
            directions.add(Shift.of(random.nextInt(1, 3), random.nextInt(-2, 3), 0));
        } else if (random.nextBoolean()) {
            directions.add(random.nextBoolean() ? Shift.of(1, 0, 0) : Shift.of(-1, random.nextInt(3), 0));
        }
        if (random.nextBoolean()) {
            directions.add(Shift.of(0, 0, random.nextBoolean() ? 1 : -2));
        }
        return new VanishingPattern(point(random, -1, 4), directions);
    }

    private static Set<Monomial> members(VanishingPattern pattern) {
        Set<Monomial> members = new HashSet<>(Set.of(pattern.base()));
        for (Shift direction : pattern.directions()) {
            for (int round = 0; round <= SIDE; round++) {
                members.addAll(members.stream()
                        .map(member -> member.shifted(direction))
                        .toList());
            }
        }
        return members;
    }

    private static ExactBasis basis(List<Monomial> leaders) {
        List<LinearPolynomial> equations = leaders.stream()
                .map(leader -> LinearPolynomial.term(RING.number(1), leader))
                .toList();
        return ExactBasis.of(new LinearSystem(RING, Ranking.standard(RING), equations), Division.JANET_LIKE);
    }
}
