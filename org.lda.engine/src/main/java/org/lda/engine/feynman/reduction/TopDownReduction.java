package org.lda.engine.feynman.reduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.feynman.sectors.Sectors;
import org.lda.engine.modular.elimination.SparseSum;
import org.lda.engine.parallel.Workers;

/**
 * Reduces one sum of integrals at one sample, sector by sector from the top. A random combination of many integrals
 * thus finds the equations that all of them need, at the price of one.
 */
final class TopDownReduction {
    /** The equations that were used, in the sectors where any were. */
    final Map<Integer, List<Seed.Equation>> equations = new HashMap<>();
    /** What the sum equals. */
    final SparseSum remainder;

    private final Identities.Numbers numbers;
    private final Map<Integer, SparseSum> pending = new TreeMap<>();

    /**
     * The supplier gets a sector and the part of the sum in it, and gives a cut with the equations that reduce that
     * part.
     */
    TopDownReduction(
            SparseSum sum,
            Identities.Numbers numbers,
            BiFunction<Integer, SparseSum, MaximalCut> supplier,
            Workers workers) {
        this.numbers = numbers;
        remainder = new SparseSum(numbers.field);
        sum.forEach(this::postpone);
        while (!pending.isEmpty()) {
            int lines =
                    pending.keySet().stream().mapToInt(Sectors::lineCount).max().orElseThrow();

            List<Integer> level = pending.keySet().stream()
                    .filter(sector -> Sectors.lineCount(sector) == lines)
                    .toList();
            List<SparseSum> parts = level.stream().map(pending::remove).toList();
            List<SparseSum> rests = Stream.generate(() -> new SparseSum(numbers.field))
                    .limit(level.size())
                    .toList();
            List<List<Seed.Equation>> used = new ArrayList<>(Collections.nCopies(level.size(), List.of()));
            workers.forEach(level.size(), i -> {
                if (!parts.get(i).isZero()) {
                    used.set(i, supplier.apply(level.get(i), parts.get(i)).reduce(parts.get(i), rests.get(i)));
                }
            });
            IntStream.range(0, level.size())
                    .filter(i -> !used.get(i).isEmpty())
                    .forEach(i -> equations.put(level.get(i), used.get(i)));
            rests.forEach(rest -> rest.forEach((key, value) -> {
                if (Sectors.lineCount(numbers.sectors.sectorOf(key)) == lines) {
                    remainder.add(key, value);
                } else {
                    postpone(key, value);
                }
            }));
        }
    }

    private void postpone(long key, long value) {
        pending.computeIfAbsent(numbers.sectors.sectorOf(key), sector -> new SparseSum(numbers.field))
                .add(key, value);
    }
}
