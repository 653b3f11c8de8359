package org.lda.engine.feynman.sectors;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lda.engine.Meter;

/** Which sectors dimensional regularisation defines. If it defines one, it defines its subsectors. */
public final class Regulation {
    private final Sectors sectors;

    private final Map<Integer, Boolean> known = new HashMap<>();

    public Regulation(Sectors sectors) {
        this.sectors = sectors;
    }

    public boolean holdsIn(int sector, Meter meter) {
        return known.entrySet().stream()
                        .anyMatch(higher -> higher.getValue() && Sectors.isWithin(sector, higher.getKey()))
                || known.computeIfAbsent(
                        sector,
                        key ->
                                sectors.polynomial(sector).isRegulated(sector, meter)
                                        && sectors.nonzero.stream()
                                                .filter(part -> Sectors.isWithin(part, sector))
                                                .noneMatch(new Pinches(
                                                        sectors.family(sector), sectors.polynomial(sector))::occurIn));
    }

    /** The sectors that have been found to hold so far. */
    public List<Integer> confirmed() {
        return known.keySet().stream()
                .filter(sector -> known.getOrDefault(sector, false))
                .toList();
    }

    public void assume(int confirmed) {
        known.put(confirmed, true);
    }
}
