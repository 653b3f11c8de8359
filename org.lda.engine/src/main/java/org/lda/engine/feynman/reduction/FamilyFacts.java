package org.lda.engine.feynman.reduction;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.checkpoint.Key;
import org.lda.engine.checkpoint.Store;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.family.ScalarProduct;
import org.lda.engine.feynman.sectors.Regulation;
import org.lda.engine.feynman.sectors.Sectors;
import org.lda.engine.feynman.sectors.Symmetries;

/** What is known of the single sectors of some families. It only grows, and is kept in a store. */
final class FamilyFacts {
    /** Marks the key of a family with dependent lines. It is negative, so it cannot pass for the count that may follow. */
    private static final int SPLIT_BY_SECTOR = -1;

    /** Marks the key of a family whose dimension is not its first parameter. Stores hold the others without a mark. */
    private static final int DIMENSION_ELSEWHERE = -2;

    final Identities identities;
    final Symmetries symmetries;
    final Regulation regulation;
    final CutMasters masters;
    final Widenings widenings;
    final SectorCounts counts;
    private final Store store;
    private final Key key;
    /** How much the store has. */
    private int kept;

    private FamilyFacts(FamilySet families, Sectors sectors, Store store, Key key) {
        this.store = store;
        this.key = key;
        identities = new Identities(families, sectors);
        symmetries = new Symmetries(families, sectors);
        regulation = new Regulation(sectors);
        masters = new CutMasters(families.seed(), identities, symmetries);
        widenings = new Widenings(masters, symmetries);
        counts = new SectorCounts(identities, masters);
    }

    /** The key holds all that tells families apart, except their names. */
    static Key key(FamilySet families) {
        return Key.of(
                "family",
                out -> out.integer(families.ring().variableCount()).each(families.members(), family -> {
                    Consumer<Map<ScalarProduct, Coefficient>> sum = terms -> out.each(
                            new TreeMap<>(terms).entrySet(),
                            term -> out.integer(term.getKey().first())
                                    .integer(term.getKey().second())
                                    .coefficient(term.getValue()));
                    sum.accept(family.kinematics().products());
                    out.integer(family.kinematics().loops().size())
                            .integer(family.kinematics().externals().size())
                            .each(family.denominators(), sum::accept)
                            .integer(family.propagators())
                            .integers(family.topSectors())
                            .integer(family.cut())
                            .flag(family.usesSymmetries())
                            .each(family.preferred(), out::monomial);
                    // What was stored under the key without this mark may hold masters that are none.
                    if (family.hasDependentDenominators()) {
                        out.integer(SPLIT_BY_SECTOR);
                    }
                    if (families.ring().dimension() != 0) {
                        out.integer(DIMENSION_ELSEWHERE).integer(families.ring().dimension());
                    }
                }));
    }

    static FamilyFacts of(FamilySet families, Store store, Key key, Meter meter) {
        meter.advanced("sectors", 0);
        return store.find(key, in -> {
                    FamilyFacts facts = new FamilyFacts(
                            families, new Sectors(families, Optional.of(in.integerList()), meter), store, key);
                    in.list(in::integerList).forEach(facts.symmetries::assume);
                    in.integerList().forEach(facts.regulation::assume);
                    facts.masters.read(in);
                    facts.kept = facts.size();
                    return facts;
                })
                .orElseGet(() -> new FamilyFacts(families, new Sectors(families, meter), store, key));
    }

    /** Stores what is new, if it was costly. The work began at the given reading of {@link System#nanoTime}. */
    void keep(long start) {
        if (store.isOn()
                && size() > kept
                && store.keepIfCostly(
                        key,
                        start,
                        out -> masters.writeTo(out.integers(identities.sectors.nonzero)
                                .each(symmetries.classes(), out::integers)
                                .integers(regulation.confirmed())))) {
            kept = size();
        }
    }

    boolean isStored() {
        return kept > 0;
    }

    private int size() {
        return 1 + symmetries.classes().size() + regulation.confirmed().size() + masters.sectorsSearched();
    }
}
