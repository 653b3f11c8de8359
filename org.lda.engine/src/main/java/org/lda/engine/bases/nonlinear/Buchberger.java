package org.lda.engine.bases.nonlinear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/**
 * The algorithm StandardBasis of Gerdt and Robertz, <i>Computation of Difference Gröbner Bases</i>, with one
 * S-polynomial at a time. Pairs whose leading products share no monomial are never formed. The lightest is taken first,
 * so that each has its turn and a finite basis is found if there is one.
 */
final class Buchberger {
    private static final class Member {
        final NavigableMap<PowerProduct, Coefficient> terms;
        boolean hasLeft;

        Member(NavigableMap<PowerProduct, Coefficient> terms) {
            this.terms = terms;
        }

        PowerProduct leading(Shift shift) {
            return terms.lastKey().shifted(shift);
        }
    }

    private record Pair(
            Member first,
            Shift firstShift,
            Member second,
            Shift secondShift,
            PowerProduct lcm,
            long weight,
            long number) {}

    /**
     * These polynomials are not yet reduced by the set. Together with the set they generate the ideal at every moment.
     */
    final Deque<NavigableMap<PowerProduct, Coefficient>> waiting = new ArrayDeque<>();

    private final DifferenceRing ring;
    private final NonlinearDivision divider;
    private final List<Member> members = new ArrayList<>();
    private final PriorityQueue<Pair> pairs = new PriorityQueue<>(Comparator.comparingLong(Pair::weight)
            .thenComparing(Pair::lcm, PowerProduct::compare)
            .thenComparingLong(Pair::number));
    private long formed;

    /** The divider's set becomes the basis. */
    Buchberger(DifferenceRing ring, NonlinearDivision divider) {
        this.ring = ring;
        this.divider = divider;
    }

    /** False if more S-polynomials than the bound have not reduced to zero. */
    boolean complete(int bound) {
        int added = 0;
        while (!waiting.isEmpty() || !pairs.isEmpty()) {
            if (!waiting.isEmpty()) {
                NavigableMap<PowerProduct, Coefficient> remainder = divider.remainder(waiting.element());
                waiting.remove();
                add(remainder);
            } else {
                NavigableMap<PowerProduct, Coefficient> remainder = remainder(pairs.remove());
                if (!remainder.isEmpty() && added++ == bound) {
                    return false;
                }
                add(remainder);
            }
        }
        return true;
    }

    private NavigableMap<PowerProduct, Coefficient> remainder(Pair pair) {
        NavigableMap<PowerProduct, Coefficient> difference = new TreeMap<>(PowerProduct::compare);
        if (!pair.first.hasLeft && !pair.second.hasLeft && !isBridged(pair)) {
            divider.addMultiple(difference, ring.number(1), pair.lcm, pair.first.terms, pair.firstShift);
            divider.addMultiple(difference, ring.number(-1), pair.lcm, pair.second.terms, pair.secondShift);
        }
        return divider.remainder(difference);
    }

    /** The chain criterion, in the strict form that holds whichever pairs have been treated. */
    private boolean isBridged(Pair pair) {
        PowerProduct first = pair.first.leading(pair.firstShift);
        PowerProduct second = pair.second.leading(pair.secondShift);
        return members.stream()
                .flatMap(third ->
                        divider.shifts(third.terms.lastKey(), pair.lcm).stream().map(third::leading))
                .anyMatch(third -> third.lcm(first).compare(pair.lcm) != 0
                        && third.lcm(second).compare(pair.lcm) != 0);
    }

    /** The meter must not be asked in here, where the set is changing. */
    private void add(NavigableMap<PowerProduct, Coefficient> remainder) {
        if (remainder.isEmpty()) {
            return;
        }
        Member newcomer = new Member(NonlinearDivision.monic(remainder));
        for (Member member : members) {
            member.hasLeft = !newcomer.terms
                    .lastKey()
                    .shiftsInto(member.terms.lastKey(), ring.direction(), ring.noShift())
                    .isEmpty();
            if (member.hasLeft) {
                waiting.add(member.terms);
            }
        }
        members.removeIf(member -> member.hasLeft);
        members.add(newcomer);
        divider.set.clear();
        for (Member member : members) {
            divider.set.add(member.terms);
            formPairs(newcomer, member);
        }
    }

    /** Forms a pair for each relative shift under which the leading products overlap. */
    private void formPairs(Member first, Member second) {
        Set<Shift> offsets = new HashSet<>(first.equals(second) ? Set.of(ring.noShift()) : Set.of());
        Direction direction = ring.direction();
        for (Monomial own : first.terms.lastKey().factors) {
            for (Monomial other : second.terms.lastKey().factors) {
                Shift offset = other.shift().minus(own.shift());
                if (own.function() == other.function()
                        && !(first.equals(second) && offsets.contains(offset.negate()))
                        && offsets.add(offset)) {
                    Shift firstShift = direction.decode(direction.encode(offset).max(ring.noShift()));
                    Shift secondShift = firstShift.minus(offset);
                    PowerProduct lcm = first.leading(firstShift).lcm(second.leading(secondShift));
                    pairs.add(new Pair(first, firstShift, second, secondShift, lcm, lcm.weight(), formed++));
                }
            }
        }
    }
}
