package org.lda.engine.feynman.reduction;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.lda.engine.LimitExceededException;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.checkpoint.Input;
import org.lda.engine.checkpoint.Output;
import org.lda.engine.feynman.sectors.Sectors;
import org.lda.engine.feynman.sectors.Symmetries;

/** The masters of each sector on its maximal cut, found when they are first needed. It may be used from several threads. */
final class CutMasters {
    private static final SectorMasters NONE = new SectorMasters(new TreeMap<>(), List.of());
    private static final int WIDEST_MARGIN = 3;

    private final long seed;
    private final Identities identities;
    private final Symmetries symmetries;
    private final Map<Integer, Identities.Numbers> samples = new ConcurrentHashMap<>();
    private final Map<Integer, SectorMasters> found = new ConcurrentHashMap<>();
    private final Map<Integer, Object> locks = new ConcurrentHashMap<>();
    /** How much wider than usual a sector's seeds must be. */
    private final Map<Integer, Integer> margins = new ConcurrentHashMap<>();

    CutMasters(long seed, Identities identities, Symmetries symmetries) {
        this.seed = seed;
        this.identities = identities;
        this.symmetries = symmetries;
    }

    SectorMasters of(int sector, Meter meter) {
        synchronized (locks.computeIfAbsent(sector, key -> new Object())) {
            SectorMasters own = found.get(sector);
            if (own == null) {
                own = searchUntilStable(sector, meter);
                found.put(sector, own);
            }
            return own;
        }
    }

    /** Looks a key up among the masters that have been found so far. */
    Optional<Monomial> integral(long key) {
        return Optional.ofNullable(found.getOrDefault(identities.sectors.sectorOf(key), NONE)
                .masters()
                .get(key));
    }

    boolean isMaster(long key) {
        return found.getOrDefault(identities.sectors.sectorOf(key), NONE)
                .masters()
                .containsKey(key);
    }

    int sectorsSearched() {
        return found.size();
    }

    void writeTo(Output out) {
        out.each(
                new TreeMap<>(found).entrySet(),
                sector -> out.integer(sector.getKey())
                        .each(sector.getValue().masters().values(), out::monomial)
                        .each(sector.getValue().dotted(), out::monomial));
    }

    void read(Input in) {
        in.each(() -> {
            int sector = in.integer();
            SortedMap<Long, Monomial> own = new TreeMap<>();
            in.list(in::monomial).forEach(master -> own.put(identities.sectors.key(master), master));
            found.put(sector, new SectorMasters(own, in.list(in::monomial)));
        });
    }

    /** Searches a sector again with wider seeds, because a question has contradicted its masters. */
    void widen(int sector) {
        raiseMargin(sector);
        symmetries.equalSectors(sector).forEach(found::remove);
    }

    private void raiseMargin(int sector) {
        if (margins.merge(sector, 1, Integer::sum) > WIDEST_MARGIN) {
            throw new LimitExceededException("The masters of sector " + Sectors.numberOf(sector)
                    + " do not become stable within the widest seeds that LDA tries, so it gives no result.");
        }
    }

    /** A search that contradicts itself does so whatever was asked, so it just starts again. */
    private SectorMasters searchUntilStable(int sector, Meter meter) {
        while (true) {
            try {
                return search(sector, meter);
            } catch (UnstableException unstable) {
                raiseMargin(sector);
            }
        }
    }

    /** A sector needs no more masters than the one that represents it. */
    private SectorMasters search(int sector, Meter meter) {
        int margin = margins.getOrDefault(sector, 0);
        int representative = symmetries.representative(sector);
        int expected = representative == sector || margin > 0 || identities.hasSingularKinematics
                ? -1
                : of(representative, meter).masters().size();
        return expected == 0
                ? NONE
                : SectorMasters.of(
                        sector,
                        margin,
                        expected,
                        degree ->
                                samples.computeIfAbsent(degree, key -> identities.at(new RandomPoints(seed + degree))),
                        identities.sectors.family(sector).usesSymmetries(),
                        meter);
    }
}
