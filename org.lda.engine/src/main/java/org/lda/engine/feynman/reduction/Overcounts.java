package org.lda.engine.feynman.reduction;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.checkpoint.Input;
import org.lda.engine.checkpoint.Output;
import org.lda.engine.parallel.Workers;

/**
 * Those of some sectors that have more masters than critical points.
 *
 * @param bySector for each, the count of its representative
 */
record Overcounts(SortedMap<Integer, SectorCount> bySector) {
    static Overcounts among(List<Integer> sectors, FamilyFacts facts, Workers workers, Meter meter) {
        // A preferred master, or a term of a basis, may lie in a sector that has no masters of its own.
        List<Integer> withMasters = sectors.stream()
                .filter(facts.identities.sectors::has)
                .filter(sector -> !facts.masters
                        .of(facts.symmetries.representative(sector), meter)
                        .masters()
                        .isEmpty())
                .toList();
        List<SectorCount> counts = facts.counts.of(
                withMasters.stream().map(facts.symmetries::representative).toList(), workers, meter);
        SortedMap<Integer, SectorCount> bySector = new TreeMap<>();
        IntStream.range(0, counts.size())
                .filter(i -> counts.get(i).isContradicted())
                .forEach(i -> bySector.put(withMasters.get(i), counts.get(i)));
        return new Overcounts(bySector);
    }

    /** About the masters that a result uses in each of the sectors. */
    List<Doubt> doubts(SortedMap<Integer, List<Monomial>> used) {
        return bySector.entrySet().stream()
                .<Doubt>map(entry ->
                        new Doubt.Overcounted(entry.getValue(), Objects.requireNonNull(used.get(entry.getKey()))))
                .toList();
    }

    void writeTo(Output out) {
        out.each(bySector.entrySet(), entry -> entry.getValue().writeTo(out.integer(entry.getKey())));
    }

    static Overcounts read(Input in) {
        SortedMap<Integer, SectorCount> bySector = new TreeMap<>();
        in.each(() -> bySector.put(in.integer(), SectorCount.read(in)));
        return new Overcounts(bySector);
    }
}
