package org.lda.dsl.systems.bases;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.bases.affine.Unit;
import org.lda.engine.quotient.VanishingPattern;

/**
 * Says which monomials a basis reduces, which are standard, and which of those are masters. The editor draws it.
 *
 * @param unknowns the number of unknown functions; those after them are sources, and have no masters
 * @param showsMasters false if the answer takes no account of {@code vanish} and {@code prefer}
 */
public record Staircase(
        DifferenceRing ring,
        int unknowns,
        List<Reach> cones,
        List<VanishingPattern> patterns,
        List<Monomial> preferred,
        Set<Monomial> replaced,
        boolean showsMasters) {
    /** An answer that can be drawn as a staircase. */
    public interface Holder {
        Staircase staircase();
    }

    /**
     * The box of shifts that one leading monomial reduces, corners included. A bound of {@link Shift#LIMIT} means that
     * it is unbounded.
     */
    public record Reach(Monomial leader, Shift least, Shift greatest) {
        public boolean contains(Monomial monomial) {
            return monomial.function() == leader.function()
                    && least.divides(monomial.shift())
                    && monomial.shift().divides(greatest);
        }
    }

    /**
     * Builds the staircase of some leading monomials. Each has a difference power for each operator, where 0 means no
     * bound.
     */
    public static Staircase of(DifferenceRing ring, List<Monomial> leading, List<Shift> powers) {
        List<Reach> cones = IntStream.range(0, leading.size())
                .mapToObj(i -> reach(ring.direction(), leading.get(i), powers.get(i)))
                .toList();
        return new Staircase(Unit.without(ring), ring.functions().size(), cones, List.of(), List.of(), Set.of(), false);
    }

    /** Adds what decides the masters: the system's number of unknowns, and its {@code vanish} and {@code prefer}. */
    public Staircase withMasters(
            int functions, List<VanishingPattern> vanishing, List<Monomial> chosen, Set<Monomial> displaced) {
        List<VanishingPattern> running = vanishing.stream()
                .flatMap(pattern -> pattern.runningIn(ring.direction()).stream())
                .toList();
        return new Staircase(ring, functions, cones, running, chosen, displaced, true);
    }

    /** Keeps only some cones. That gives the same answers, and faster, within a region that no other cone reaches. */
    public Staircase withOnly(List<Reach> near) {
        return new Staircase(ring, unknowns, near, patterns, preferred, replaced, showsMasters);
    }

    /** Whether a monomial would be a master if there were no {@code vanish}. */
    public boolean isIndependent(Monomial monomial) {
        return preferred.contains(monomial)
                || (monomial.function() < unknowns
                        && ring.direction().allows(monomial.shift())
                        && !replaced.contains(monomial)
                        && cones.stream().noneMatch(cone -> cone.contains(monomial)));
    }

    public boolean isMaster(Monomial monomial) {
        return isIndependent(monomial) && patterns.stream().noneMatch(pattern -> pattern.matches(monomial));
    }

    private static Reach reach(Direction direction, Monomial leader, Shift powers) {
        Shift apex = leader.shift();
        int inverses = powers.size() - apex.size();
        return new Reach(
                leader,
                Shift.tabulate(
                        apex.size(),
                        i -> direction == Direction.FORWARD || apex.get(i) > 0
                                ? apex.get(i)
                                : -end(-apex.get(i), powers.get(inverses + i))),
                Shift.tabulate(
                        apex.size(),
                        i -> direction == Direction.BACKWARD || apex.get(i) < 0
                                ? apex.get(i)
                                : end(apex.get(i), powers.get(i))));
    }

    private static int end(int start, int power) {
        return power == 0 ? Shift.LIMIT : start + power - 1;
    }
}
