package org.lda.engine.feynman.reduction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.checkpoint.Input;
import org.lda.engine.checkpoint.Output;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.sectors.Regulation;
import org.lda.engine.feynman.sectors.Sectors;
import org.lda.engine.feynman.sectors.Symmetries;
import org.lda.engine.modular.elimination.SparseRow;
import org.lda.engine.modular.elimination.SparseSum;
import org.lda.engine.parallel.Workers;

/**
 * The relations among the masters of the single sectors: symmetries, and identities of a higher sector that vanish on
 * its cut, which the literature calls magic relations. They belong to the family, so a normal form does not depend on
 * what else is asked; but only those are sought that are linked to the sectors that a question reaches.
 */
final class MasterRelations {

    /** With more indices, reducing through two levels of sectors takes far longer than finding the masters. */
    private static final int MOST_INDICES_FOR_TWO_LINES = 12;

    /** Independent of each other. */
    final List<SparseRow> rows = new ArrayList<>();
    /** The definitions of the preferred masters that were taken, under their positions. */
    final SortedMap<Integer, SparseRow> definitions = new TreeMap<>();
    /** The sectors whose identities are among the rows, because they give magic relations. */
    final Set<Integer> magicSectors = new HashSet<>();

    /** A sector is searched if it has at most so many lines more than one with masters. */
    private final int reach;

    private final Identities identities;
    private final Symmetries symmetries;
    private final CutMasters masters;
    private final Regulation regulation;
    private final RandomPoints random;
    private final Identities.Numbers numbers;
    final RelationSpace space;
    /** Representatives: those that a question has reached, whose symmetries are among the rows, and that were searched. */
    private final Set<Integer> reached = new HashSet<>();

    private final Set<Integer> symmetrised = new HashSet<>();
    private final Set<Integer> searched = new HashSet<>();
    private final Workers workers;
    private Meter meter = Meter.NONE;

    MasterRelations(FamilySet families, FamilyFacts facts, Workers workers) {
        reach = families.members().stream().allMatch(family -> family.size() <= MOST_INDICES_FOR_TWO_LINES) ? 2 : 1;
        identities = facts.identities;
        symmetries = facts.symmetries;
        masters = facts.masters;
        regulation = facts.regulation;
        this.workers = workers;
        random = new RandomPoints(families.seed());
        numbers = identities.at(random);
        space = new RelationSpace(numbers, masters, workers);
    }

    void writeTo(Output out) {
        Consumer<SparseRow> row = own -> out.words(own.unknowns()).each(List.of(own.coefficients()), out::polynomial);
        out.each(rows, row).each(definitions.entrySet(), definition -> {
            out.integer(definition.getKey());
            row.accept(definition.getValue());
        });
        List.of(magicSectors, reached, symmetrised, searched).forEach(out::integers);
        space.writeTo(out);
    }

    /** Reads stored relations into this object, which must not have covered anything yet. */
    MasterRelations read(Input in) {
        Supplier<SparseRow> row =
                () -> new SparseRow(in.words(), in.list(in::polynomial).toArray(Polynomial[]::new));
        rows.addAll(in.list(row));
        in.each(() -> definitions.put(in.integer(), row.get()));
        List.of(magicSectors, reached, symmetrised, searched).forEach(sectors -> sectors.addAll(in.integerList()));
        space.read(in);
        return this;
    }

    /** The representatives that covering these sectors would begin with. */
    List<Integer> unreached(Collection<Integer> sectors) {
        return below(sectors).stream()
                .filter(sector -> !reached.contains(sector))
                .toList();
    }

    /** Finds all that can eliminate a master of these sectors or their subsectors. */
    void cover(Collection<Integer> sectors, Meter watcher) {
        meter = watcher;
        for (Collection<Integer> next = sectors; !next.isEmpty(); ) {
            List<Integer> fresh = below(next).stream().filter(reached::add).toList();
            AtomicInteger done = new AtomicInteger();
            workers.forEach(fresh.size(), i -> {
                meter.swept(i, fresh.size());
                members(fresh.get(i)).forEach(sector -> masters.of(sector, meter));
                meter.advanced("masters", (double) done.incrementAndGet() / fresh.size());
            });
            List<Integer> withMasters = fresh.stream()
                    .filter(sector -> members(sector).stream()
                            .anyMatch(member ->
                                    !masters.of(member, meter).masters().isEmpty()))
                    .toList();
            meter.advanced("relations among masters", 0);
            withMasters.forEach(this::addSymmetries);
            Set<Integer> linked = new HashSet<>();
            above(withMasters).stream()
                    .filter(searched::add)
                    .filter(sector -> regulation.holdsIn(sector, meter))
                    .collect(Collectors.groupingBy(Sectors::lineCount, TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(level -> findMagic(level, linked));
            next = linked;
        }
    }

    /** The sectors that have been reached, the simplest first. */
    List<Integer> reachedSectors() {
        return identities.sectors.nonzero.stream()
                .filter(sector -> reached.contains(symmetries.representative(sector)))
                .toList();
    }

    /**
     * Adds the definition of a preferred master, whose key is negative; or else returns the keys of those that are dependent.
     * So they are if those of another family leave it no master of its own level to replace.
     */
    List<Long> define(int position, SparseRow definition, LongPredicate isOfAnotherFamily) {
        SparseSum sum = sum(List.of(definition), numbers.field::one);
        sum.add(definition.unknowns()[0], numbers.sample.valueOf(definition.coefficients()[0]));
        RelationSpace.Split split = reduce(sum, 0);
        if (split.masters().keys().allMatch(key -> key < 0)) {
            return split.masters()
                    .keys()
                    .boxed()
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
        long[] others = split.rest()
                .keys()
                .filter(key -> key < 0 && isOfAnotherFamily.test(key))
                .toArray();
        if (others.length > 0
                && space.lines(split.masters().keys().max().orElseThrow())
                        < space.lines(definition.unknowns()[1])) {
            return List.of(others[0], definition.unknowns()[0]);
        }
        space.add(split);
        definitions.put(position, definition);
        return List.of();
    }

    private SparseSum sum(List<SparseRow> terms, LongSupplier weights) {
        SparseSum sum = new SparseSum(numbers.field);
        terms.forEach(row -> numbers.addTo(sum, weights.getAsLong(), row));
        return sum;
    }

    private RelationSpace.Split reduce(SparseSum sum, int fewestLines) {
        return space.reduce(sum, fewestLines, fewestLines > 0, this::addSymmetriesOf, meter);
    }

    /** A relation is judged by the sectors with at least so many lines, but is kept whole. */
    private void impose(SparseRow row, int fewestLines) {
        RelationSpace.Split split =
                space.reduce(sum(List.of(row), numbers.field::one), fewestLines, false, this::addSymmetriesOf, meter);
        if (!split.masters().isZero()) {
            space.add(split);
            rows.add(row);
        }
    }

    private void addSymmetriesOf(int sector) {
        addSymmetries(symmetries.representative(sector));
    }

    private void findMagic(int sector, List<SparseRow> inner, Set<Integer> linked) {
        if (!isImplied(inner, Sectors.lineCount(sector))) {
            magicSectors.add(sector);
            linked.add(sector);
            if (inner.size() == 1) {
                impose(inner.get(0), 0);
            } else {
                findMagic(sector, inner.subList(0, inner.size() / 2), linked);
                findMagic(sector, inner.subList(inner.size() / 2, inner.size()), linked);
            }
        }
    }

    /**
     * Whether some rows follow from the known relations, as far down as the sectors within reach. Their sectors have
     * so many lines.
     */
    private boolean isImplied(List<SparseRow> inner, int lines) {
        return reduce(sum(inner, () -> random.nextElement(numbers.field)), Math.max(1, lines - reach))
                .masters()
                .isZero();
    }

    /** The graph polynomial knows only integrals without numerators; the identities carry a symmetry to the others. What vanishes
     * on the cut follows from the symmetries of the subsectors. */
    private void addSymmetries(int representative) {
        if (!identities.sectors.family(representative).usesSymmetries() || !symmetrised.add(representative)) {
            return;
        }
        List<Monomial> theirs = masters.of(representative, meter).dotted();
        Set<LinearPolynomial> found = new LinkedHashSet<>();
        for (int sector : symmetries.equalSectors(representative)) {
            List<Monomial> own = masters.of(sector, meter).dotted();
            if (!own.isEmpty()) {
                (sector == representative
                                ? symmetries.within(sector)
                                : List.of(symmetries.between(sector, representative)))
                        .forEach(symmetry -> own.forEach(integral -> found.add(symmetry.relation(integral))));
            }
            if (own.size() < theirs.size()) {
                Symmetries.Symmetry back = symmetries.between(representative, sector);
                theirs.forEach(integral -> found.add(back.relation(integral)));
            }
        }
        found.stream()
                .filter(relation -> !relation.isZero())
                .map(identities::keyed)
                .map(SparseRow::of)
                .forEach(row -> impose(row, identities.hasSingularKinematics ? 0 : Sectors.lineCount(representative)));
    }

    /**
     * Finds magic relations by bisection on a random combination, since most sectors have none. It marks the sectors
     * that they link.
     */
    private void findMagic(List<Integer> sectors, Set<Integer> linked) {
        if (sectors.size() == 1) {
            findMagic(sectors.get(0), innerRows(sectors), linked);
        } else if (!isImplied(innerRows(sectors), Sectors.lineCount(sectors.get(0)))) {
            findMagic(sectors.subList(0, sectors.size() / 2), linked);
            findMagic(sectors.subList(sectors.size() / 2, sectors.size()), linked);
        }
    }

    private List<SparseRow> innerRows(List<Integer> sectors) {
        return sectors.stream()
                .flatMap(sector -> Stream.concat(
                        identities.relating(sector, RelationSpace.INNER_SEEDS).stream(), partialFractions(sector)))
                .map(identities::row)
                .toList();
    }

    /**
     * If some lines add up to zero, a master that lacks one of them is a sum of integrals that lack another. That holds
     * for masters of any degree, so the inner seeds would not do.
     */
    private Stream<Seed.Equation> partialFractions(int sector) {
        SectorIdentities own = identities.of(sector);
        return Arrays.stream(Sectors.lines(sector))
                .filter(line -> own.hasSpareDenominators() && identities.sectors.has(sector - (1 << line)))
                .boxed()
                .flatMap(line -> masters.of(sector - (1 << line), meter).masters().values().stream()
                        .map(master -> SectorIdentities.raised(Family.powers(master), line)))
                .flatMap(powers ->
                        own.homogeneous(powers).mapToObj(identity -> new Seed.Equation(sector, identity, powers)));
    }

    /** The sectors of a class that must be looked at. */
    private List<Integer> members(int representative) {
        return identities.hasSingularKinematics ? symmetries.equalSectors(representative) : List.of(representative);
    }

    /** The representatives of some sectors and of all their subsectors, simplest first. */
    private List<Integer> below(Collection<Integer> sectors) {
        Set<Integer> all = new HashSet<>();
        Deque<Integer> pending = new ArrayDeque<>(sectors);
        while (!pending.isEmpty()) {
            int sector = pending.pop();
            if (identities.sectors.has(sector) && all.add(symmetries.representative(sector))) {
                Arrays.stream(Sectors.lines(sector)).forEach(line -> pending.add(sector - (1 << line)));
            }
        }
        return sorted(all);
    }

    /** The sectors within reach above the members of some classes, simplest first. */
    private List<Integer> above(List<Integer> representatives) {
        Set<Integer> all = new HashSet<>();
        Set<Integer> level = representatives.stream()
                .flatMap(sector -> symmetries.equalSectors(sector).stream())
                .collect(Collectors.toSet());
        for (int lines = 0; lines < reach; lines++) {
            level = level.stream()
                    .flatMap(sector -> IntStream.range(
                                    0, identities.sectors.family(sector).propagators())
                            .filter(line -> (sector >> line & 1) == 0)
                            .mapToObj(line -> sector | 1 << line))
                    .filter(identities.sectors::has)
                    .collect(Collectors.toSet());
            level.forEach(sector -> all.addAll(members(symmetries.representative(sector))));
        }
        return sorted(all);
    }

    private List<Integer> sorted(Set<Integer> sectors) {
        return sectors.stream()
                .sorted(Comparator.comparingInt(identities.sectors::place))
                .toList();
    }
}
