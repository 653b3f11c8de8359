package org.lda.engine.feynman.reduction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.feynman.sectors.Sectors;
import org.lda.engine.feynman.sectors.Symmetries;

/** Widens the sectors whose masters a question has contradicted, and remembers what that changed. */
final class Widenings {
    private final CutMasters masters;
    private final Symmetries symmetries;
    /** The masters that each widened sector had at first. */
    private final SortedMap<Integer, List<Monomial>> original = new TreeMap<>();
    /** The widened sectors that no answer has named yet. */
    private final Set<Integer> untold = new HashSet<>();

    Widenings(CutMasters masters, Symmetries symmetries) {
        this.masters = masters;
        this.symmetries = symmetries;
    }

    /** If there are any, what is known of the masters depends on what was asked. */
    boolean isEmpty() {
        return original.isEmpty();
    }

    void widen(int sector, Meter meter) {
        original.putIfAbsent(sector, mastersOf(sector, meter));
        untold.add(sector);
        masters.widen(sector);
    }

    /** The changes that are new, and those that a reduction of integrals in some sectors can meet. */
    List<Doubt> affecting(Collection<Integer> sectors, Meter meter) {
        List<Doubt> doubts = new ArrayList<>();
        original.forEach((sector, before) -> {
            if (untold.contains(sector) || isBelow(sector, sectors)) {
                List<Monomial> after = mastersOf(sector, meter);
                if (!after.equals(before)) {
                    doubts.add(new Doubt.Widened(sector, without(after, before), without(before, after)));
                }
            }
        });
        untold.clear();
        return doubts;
    }

    private boolean isBelow(int sector, Collection<Integer> sectors) {
        return symmetries.equalSectors(sector).stream()
                .anyMatch(equal -> sectors.stream().anyMatch(whole -> Sectors.isWithin(equal, whole)));
    }

    private List<Monomial> mastersOf(int sector, Meter meter) {
        return List.copyOf(masters.of(sector, meter).masters().values());
    }

    private static List<Monomial> without(List<Monomial> integrals, List<Monomial> others) {
        return integrals.stream().filter(integral -> !others.contains(integral)).toList();
    }
}
