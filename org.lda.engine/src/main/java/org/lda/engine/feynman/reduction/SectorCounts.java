package org.lda.engine.feynman.reduction;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.lda.engine.Meter;
import org.lda.engine.parallel.Workers;

/** Sets the masters of sectors beside their critical points, which it counts once. */
final class SectorCounts {
    private final Identities identities;
    private final CutMasters masters;
    private final Map<Integer, OptionalInt> criticalPoints = new ConcurrentHashMap<>();

    SectorCounts(Identities identities, CutMasters masters) {
        this.identities = identities;
        this.masters = masters;
    }

    /** The counts are in the order of the sectors, which may repeat. */
    List<SectorCount> of(List<Integer> sectors, Workers workers, Meter meter) {
        List<Integer> fresh = sectors.stream()
                .distinct()
                .filter(sector -> !criticalPoints.containsKey(sector))
                .toList();
        workers.forEach(fresh.size(), i -> {
            meter.advanced("critical points", (double) i / fresh.size());
            criticalPoints.put(fresh.get(i), SectorCount.criticalPoints(identities, fresh.get(i), meter));
        });
        return sectors.stream()
                .map(sector -> new SectorCount(
                        sector,
                        masters.of(sector, meter).masters().size(),
                        Objects.requireNonNull(criticalPoints.get(sector))))
                .toList();
    }
}
