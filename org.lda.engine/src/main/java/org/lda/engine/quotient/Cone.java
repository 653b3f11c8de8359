package org.lda.engine.quotient;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lda.engine.LimitExceededException;
import org.lda.engine.Ordered;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.Monomial;

/**
 * A monomial, the apex, with all its shifts along the free indices. They go backward along the indices in {@code
 * backward}, and forward along the other free ones. A cone without free indices is the apex alone.
 */
public record Cone(Monomial apex, Set<Integer> free, Set<Integer> backward) {
    public Cone {
        free = Ordered.copyOf(free);
        backward = Ordered.copyOf(backward);
    }

    static Cone point(Monomial monomial) {
        return new Cone(monomial, Set.of(), Set.of());
    }

    /**
     * Translates a cone of operators into one of indices. No standard monomial holds both an operator and its inverse.
     */
    Cone decoded(Direction direction) {
        if (direction == Direction.FORWARD) {
            return this;
        }
        int indices = direction.decode(apex.shift()).size();
        Set<Integer> back = new HashSet<>();
        free.stream()
                .filter(operator -> direction == Direction.BACKWARD || operator >= indices)
                .forEach(operator -> back.add(operator % indices));
        return new Cone(
                direction.decode(apex),
                Ordered.copyOf(free.stream().map(operator -> operator % indices).toList()),
                back);
    }

    /**
     * Reverses the signs of some indices. The methods below work only on cones that open forward, and this makes a cone
     * do so.
     */
    Cone mirrored(Set<Integer> indices) {
        return new Cone(
                new Monomial(apex.function(), apex.shift().mirrored(indices)),
                free,
                Ordered.copyOf(free.stream()
                        .filter(index -> indices.contains(index) != backward.contains(index))
                        .toList()));
    }

    static void checkCount(long cones, int limit) {
        if (cones > limit) {
            throw new LimitExceededException("The masters, or their cones, outnumber the limit of " + limit + ".");
        }
    }

    int start(int index) {
        return apex.shift().get(index);
    }

    /** Returns this cone with one index fixed at a degree or, if it is to be free, starting at that degree. */
    Cone with(int index, int degree, boolean isFree) {
        Set<Integer> newFree = new HashSet<>(free);
        if (isFree) {
            newFree.add(index);
        } else {
            newFree.remove(index);
        }
        return new Cone(new Monomial(apex.function(), apex.shift().with(index, degree)), newFree, Set.of());
    }

    /** Returns what is left of this cone without the other, as disjoint cones. */
    List<Cone> minus(Cone other) {
        if (!meets(other)) {
            return List.of(this);
        }
        List<Cone> pieces = new ArrayList<>();
        Cone rest = this;
        for (int index = 0; index < apex.shift().size(); index++) {
            if (free.contains(index)) {
                for (int degree = start(index); degree < other.start(index); degree++) {
                    pieces.add(rest.with(index, degree, false));
                }
                boolean otherIsFree = other.free.contains(index);
                if (!otherIsFree) {
                    pieces.add(rest.with(index, other.start(index) + 1, true));
                }
                rest = rest.with(index, Math.max(start(index), other.start(index)), otherIsFree);
            }
        }
        return pieces;
    }

    private boolean meets(Cone other) {
        for (int index = 0; index < apex.shift().size(); index++) {
            Cone lower = start(index) < other.start(index) ? this : other;
            if (start(index) != other.start(index) && !lower.free.contains(index)) {
                return false;
            }
        }
        return apex.function() == other.apex.function();
    }
}
