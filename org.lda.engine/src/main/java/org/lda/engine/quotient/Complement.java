package org.lda.engine.quotient;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lda.engine.Ordered;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/**
 * Janet's decomposition of the monomials that no leader divides into disjoint cones. See Plesken and Robertz,
 * <i>Janet's approach to presentations and resolutions for polynomials and linear pdes</i>.
 */
final class Complement {
    private final List<Cone> cones = new ArrayList<>();
    private final int[] apex;
    private final int limit;
    private int function;

    private Complement(int operators, int limit) {
        this.apex = new int[operators];
        this.limit = limit;
    }

    static List<Cone> of(List<Monomial> leaders, int functions, int operators, int limit) {
        Complement complement = new Complement(operators, limit);
        for (; complement.function < functions; complement.function++) {
            complement.split(
                    0,
                    Set.of(),
                    leaders.stream()
                            .filter(leader -> leader.function() == complement.function)
                            .map(Monomial::shift)
                            .toList());
        }
        return complement.cones;
    }

    /**
     * Splits along one index, given the leaders that divide the apex in all earlier indices. Beyond their highest
     * degree in this index nothing changes any more, so from there on the index is free.
     */
    private void split(int index, Set<Integer> free, List<Shift> leaders) {
        if (index == apex.length) {
            cones.add(new Cone(new Monomial(function, Shift.of(apex)), free, Set.of()));
            Cone.checkCount(cones.size(), limit);
            return;
        }
        List<Shift> waiting = new ArrayList<>(leaders);
        List<Shift> active = new ArrayList<>();
        for (apex[index] = 0; ; apex[index]++) {
            for (int i = waiting.size() - 1; i >= 0; i--) {
                if (waiting.get(i).get(index) == apex[index]) {
                    if (endsAt(waiting.get(i), index)) {
                        return;
                    }
                    active.add(waiting.remove(i));
                }
            }
            if (waiting.isEmpty()) {
                Set<Integer> wider = new HashSet<>(free);
                wider.add(index);
                split(index + 1, Ordered.copyOf(wider), active);
                return;
            }
            split(index + 1, free, active);
        }
    }

    /** Tells whether the leader has no steps in later indices. It then divides every monomial that is still to come. */
    private static boolean endsAt(Shift leader, int index) {
        for (int later = index + 1; later < leader.size(); later++) {
            if (leader.get(later) > 0) {
                return false;
            }
        }
        return true;
    }
}
