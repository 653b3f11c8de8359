package org.lda.engine.feynman.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.Meter;
import org.lda.engine.checkpoint.Input;
import org.lda.engine.checkpoint.Output;
import org.lda.engine.feynman.sectors.Complexity;
import org.lda.engine.feynman.sectors.Sectors;
import org.lda.engine.modular.elimination.RowSpace;
import org.lda.engine.modular.elimination.SparseSum;
import org.lda.engine.parallel.Workers;

/**
 * The span of relations among the masters of the single sectors, at one sample. A relation is reduced only as far down
 * as its highest masters. What lies below them is kept as it is, since reducing it costs most and is seldom needed.
 */
final class RelationSpace {
    /** Whose equations are searched for magic relations. */
    static final List<Complexity> INNER_SEEDS = Complexity.upToDegree(1, 1);

    /** A sum as the masters of its highest sectors, all with the same number of lines, and integrals with fewer. */
    record Split(SparseSum masters, SparseSum rest) {}

    private final Identities.Numbers numbers;
    private final CutMasters masters;
    private final Workers workers;
    private final RowSpace span;
    /** The relation behind each row of the span. */
    private final List<Split> relations = new ArrayList<>();

    private final Map<Integer, MaximalCut> cuts = new ConcurrentHashMap<>();

    RelationSpace(Identities.Numbers numbers, CutMasters masters, Workers workers) {
        this.numbers = numbers;
        this.masters = masters;
        this.workers = workers;
        span = new RowSpace(numbers.field);
    }

    boolean eliminates(long master) {
        return span.isPivot(master);
    }

    /** The relation must hold at least one master. */
    void add(Split relation) {
        span.add(relation.masters);
        relations.add(relation);
    }

    void writeTo(Output out) {
        out.each(
                relations,
                relation -> Stream.of(relation.masters, relation.rest).forEach(sum -> {
                    out.integer((int) sum.keys().count());
                    sum.forEach((key, value) -> out.word(key).word(value));
                }));
    }

    void read(Input in) {
        in.each(() -> {
            Split relation = new Split(new SparseSum(numbers.field), new SparseSum(numbers.field));
            Stream.of(relation.masters, relation.rest).forEach(sum -> in.each(() -> sum.add(in.word(), in.word())));
            add(relation);
        });
    }

    /** Frees the eliminations, which a later question repeats as far as it needs them. */
    void release() {
        cuts.clear();
    }

    /**
     * Goes down until masters are left that no relation eliminates. It stops above the sectors with too few lines; a
     * mere test also drops those that lead to no master before that, which spoils the rest. Before the
     * relations are applied to a sector's masters, the listener may add more. A negative key has no lines, and is a master.
     */
    Split reduce(SparseSum sum, int fewestLines, boolean isOnlyTest, IntConsumer listener, Meter meter) {
        SparseSum rest = sum;
        for (int lines = rest.keys().mapToInt(this::lines).max().orElse(-1); lines >= fewestLines; lines--) {
            Split split = onCuts(rest, lines, isOnlyTest ? fewestLines : 0, meter);
            split.masters
                    .keys()
                    .filter(key -> key > 0)
                    .mapToInt(numbers.sectors::sectorOf)
                    .distinct()
                    .forEach(listener);
            long[] multiples = span.certificate(split.masters);
            IntStream.range(0, multiples.length)
                    .filter(i -> multiples[i] != 0)
                    .forEach(i -> split.rest.addMultiple(numbers.field.minus(0, multiples[i]), relations.get(i).rest));
            SparseSum left = span.reduce(split.masters);
            if (!left.isZero()) {
                return new Split(left, split.rest);
            }
            rest = split.rest;
        }
        return new Split(new SparseSum(numbers.field), rest);
    }

    int lines(long key) {
        return key < 0 ? 0 : Sectors.lineCount(numbers.sectors.sectorOf(key));
    }

    private Split onCuts(SparseSum sum, int lines, int fewestLines, Meter meter) {
        Split split = new Split(new SparseSum(numbers.field), new SparseSum(numbers.field));
        SortedMap<Integer, SparseSum> parts = new TreeMap<>();
        sum.forEach((key, value) -> (lines(key) < lines
                        ? split.rest
                        : key < 0
                                ? split.masters
                                : parts.computeIfAbsent(
                                        numbers.sectors.sectorOf(key), sector -> new SparseSum(numbers.field)))
                .add(key, value));
        List<Integer> sectors = List.copyOf(parts.keySet());
        List<SparseSum> results = Stream.generate(() -> new SparseSum(numbers.field))
                .limit(sectors.size())
                .toList();
        workers.forEach(sectors.size(), i -> {
            int sector = sectors.get(i);
            SparseSum part = Objects.requireNonNull(parts.get(sector));
            if (leadsToMasters(sector, fewestLines, meter)) {
                MaximalCut cut = cuts.computeIfAbsent(sector, key -> new MaximalCut(sector, numbers, meter));
                // First, so that one of them that follows from the others on the cut is not reduced by itself.
                INNER_SEEDS.forEach(cut::seed);
                cut.seedUntilReduced(part, masters.of(sector, meter).masters().keySet());
                cut.reduce(part, results.get(i));
            }
        });
        results.forEach(result ->
                result.forEach((key, value) -> (lines(key) < lines ? split.rest : split.masters).add(key, value)));
        return split;
    }

    private boolean leadsToMasters(int sector, int fewestLines, Meter meter) {
        return fewestLines == 0
                || (Sectors.lineCount(sector) >= fewestLines
                        && numbers.sectors.has(sector)
                        && (!masters.of(sector, meter).masters().isEmpty()
                                || Arrays.stream(Sectors.lines(sector))
                                        .anyMatch(line -> leadsToMasters(sector - (1 << line), fewestLines, meter))));
    }
}
