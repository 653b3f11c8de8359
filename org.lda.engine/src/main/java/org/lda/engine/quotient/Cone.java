package org.lda.engine.quotient;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Monomial;

/** A monomial and all its forward shifts along the free indices. With none free, it is the monomial alone. */
public record Cone(Monomial apex, Set<Integer> free) {
    public Cone {
        free = Set.copyOf(free);
    }

    public boolean contains(Monomial monomial) {
        return meets(new Cone(monomial, Set.of()));
    }

    static void checkCount(long cones, int limit) {
        if (cones > limit) {
            throw new LimitExceededException("The masters, or their cones, outnumber the limit of " + limit + ".");
        }
    }

    int start(int index) {
        return apex.shift().get(index);
    }

    /** This cone with one index fixed at a degree, or free from it on. */
    Cone with(int index, int degree, boolean isFree) {
        Set<Integer> newFree = new HashSet<>(free);
        if (isFree) {
            newFree.add(index);
        } else {
            newFree.remove(index);
        }
        return new Cone(new Monomial(apex.function(), apex.shift().with(index, degree)), newFree);
    }

    /** What is left of this cone without the other, as disjoint cones. */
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
