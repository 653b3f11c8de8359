package org.lda.engine.feynman.reduction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lda.engine.Meter;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.checkpoint.Key;
import org.lda.engine.checkpoint.Store;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.sectors.Sectors;
import org.lda.engine.modular.reconstruction.Reconstruction;
import org.lda.engine.modular.reconstruction.Resources;

/** The reduction of some families to one set of masters. What it has found out is kept for later questions. */
public final class Reduction {
    /** The preferred integrals cannot all be masters. */
    public static final class DependentException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient List<Monomial> integrals;

        DependentException(List<Monomial> integrals) {
            super("The preferred integrals are linearly dependent.");
            this.integrals = integrals;
        }

        /** Some of the integrals that are dependent. If there is only one, it is zero. */
        public List<Monomial> integrals() {
            return integrals;
        }
    }

    /** Some integrals of a sector diverge for every d, so its identities cannot be trusted. */
    public static final class UnregulatedException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final int sector;

        UnregulatedException(int sector) {
            super("Dimensional regularisation does not define sector " + sector + ".");
            this.sector = sector;
        }

        public int sector() {
            return sector;
        }
    }

    /** A sector, as {@link Sectors} numbers it, that is not zero, with the simplest one that a symmetry makes equal to it. */
    public record Sector(int number, int representative) {}

    private final FamilySet families;
    private final Resources resources;
    private final Store store;
    private final Key key;
    private final Meter firstMeter;
    private @Nullable FamilyFacts facts;
    private @Nullable MasterRelations relations;
    /** Stands for the questions that the relations have covered, in their order. */
    private Key history;

    public Reduction(FamilySet families, Resources resources, Meter meter) {
        this.families = families;
        this.resources = resources;
        firstMeter = meter;

        // Once masters have been widened, answers depend on which question did that, and no key says so.
        store = resources.checkpoints().store().unless(() -> facts != null && !facts.widenings.isEmpty());
        key = FamilyFacts.key(families);
        history = key;
    }

    /** The sectors that are not zero, the simplest first. */
    public synchronized List<Sector> sectors() {
        return withFacts(
                firstMeter,
                known -> known.identities.sectors.nonzero.stream()
                        .map(sector -> new Sector(sector, known.symmetries.representative(sector)))
                        .toList());
    }

    /**
     * The masters, the simplest first. They are stable under wider seeds at fresh points, which is no proof that they
     * are independent.
     */
    public synchronized List<Monomial> masters(Meter meter) {
        return withFacts(meter, known -> {
            List<Integer> tops = IntStream.range(0, families.members().size())
                    .boxed()
                    .flatMap(family ->
                            families.members().get(family).topSectors().stream().map(top -> Sectors.of(family, top)))
                    .filter(known.identities.sectors::has)
                    .toList();
            tops.forEach(top -> requireRegulated(known, top, meter));
            return withMasters(known, tops, meter, MasterBasis::all);
        });
    }

    /** Counts the masters of each representative sector that has some on its cut, the simplest sector first. */
    public synchronized List<SectorCount> counts(Meter meter) {
        return store.findOr(
                key.then("counts", out -> {}),
                in -> in.list(() -> SectorCount.read(in)),
                () -> withFacts(meter, known -> count(known, meter)),
                (out, counts) -> out.each(counts, count -> count.writeTo(out)));
    }

    private List<SectorCount> count(FamilyFacts known, Meter meter) {
        List<Integer> sectors = known.identities.sectors.nonzero.stream()
                .filter(sector -> known.symmetries.representative(sector) == sector
                        && !known.masters.of(sector, meter).masters().isEmpty())
                .toList();
        return known.counts.of(sectors, resources.workers(), meter);
    }

    /** How questions have changed the {@linkplain #masters masters} so far. */
    public synchronized List<Doubt> doubts(Meter meter) {
        return facts == null ? List.of() : facts.widenings.affecting(facts.identities.sectors.nonzero, meter);
    }

    /** What speaks against the masters of the table that has just answered a request. */
    public synchronized List<Doubt> doubts(Request request, ProbedTable table, Meter meter) {
        SortedMap<Integer, List<Monomial>> used = Stream.concat(
                        table.probe().masters.stream().flatMap(List::stream), integrals(request.basis()))
                .distinct()
                .filter(master -> !Request.isElement(master))
                .sorted(Family.ORDER)
                .collect(Collectors.groupingBy(Sectors::of, TreeMap::new, Collectors.toList()));
        List<Doubt> doubts = new ArrayList<>();
        if (facts != null && !facts.widenings.isEmpty()) {
            Set<Integer> sectors = new TreeSet<>(used.keySet());
            integrals(request.expressions()).map(Sectors::of).forEach(sectors::add);
            doubts.addAll(facts.widenings.affecting(sectors, meter));
        }
        if (!used.isEmpty()) {
            doubts.addAll(overcounts(List.copyOf(used.keySet()), meter).doubts(used));
        }
        return doubts;
    }

    private Overcounts overcounts(List<Integer> sectors, Meter meter) {
        Key own = key.then("counts", out -> out.integers(sectors));
        return store.peek(own, Overcounts::read)
                .orElseGet(() -> withFacts(meter, known -> {
                    long start = System.nanoTime();
                    Overcounts found = Overcounts.among(sectors, known, resources.workers(), meter);
                    // However cheap they were, they spare a stored table the reading of a stored family.
                    if (known.isStored()) {
                        store.keep(own, found::writeTo);
                    } else {
                        store.keepIfCostly(own, start, found::writeTo);
                    }
                    return found;
                }));
    }

    private static Stream<Monomial> integrals(List<LinearPolynomial> combinations) {
        return combinations.stream().flatMap(combination -> combination.terms().keySet().stream());
    }

    /** The integrals of a range, the simplest first. Those in a sector that is zero are left out. */
    public synchronized List<Monomial> integrals(TargetRange range) {
        return withFacts(firstMeter, known -> range.in(known.identities.sectors));
    }

    /**
     * Writes each combination of integrals in terms of masters, either exactly or by reconstruction, which is far
     * faster.
     */
    public synchronized ProbedTable reduce(Request request, boolean isExact, Meter meter) {
        StoredTables stored = new StoredTables(store, key, request, isExact);
        RandomPoints random =
                new RandomPoints(~families.seed() ^ request.expressions().hashCode());
        Reconstruction reconstruction = new Reconstruction(resources, meter);
        Supplier<TracedTable> tracing = () -> withEquations(request, random, reconstruction, ReductionTable::traced);
        Function<Table, ProbedTable> withProbe = table -> new ProbedTable(
                table, TableProbe.of(stored.traceToCheck(tracing), request.point(), random, reconstruction));
        Supplier<ProbedTable> exact =
                () -> withProbe.apply(withEquations(request, random, reconstruction, ReductionTable::exact));
        Supplier<ProbedTable> modular =
                () -> stored.trace(tracing).reconstructed(families, request, stored.earlier(), random, reconstruction);
        return stored.find(meter).map(withProbe).orElseGet(() -> stored.keeping(isExact ? exact : modular, meter));
    }

    private <T> T withEquations(
            Request request, RandomPoints random, Reconstruction reconstruction, Function<ReductionTable, T> work) {
        Meter meter = reconstruction.meter();
        Set<Integer> reached = Stream.of(
                        integrals(request.expressions()), integrals(request.basis()), families.preferred().stream())
                .flatMap(Function.identity())
                .map(Sectors::of)
                .collect(Collectors.toCollection(TreeSet::new));
        if (!reached.stream()
                .allMatch(sector ->
                        families.members().get(Sectors.familyOf(sector)).hasSector(Sectors.numberOf(sector)))) {
            throw new IllegalArgumentException("An integral is outside the family's sectors.");
        }
        return withFacts(meter, known -> {
            Sectors sectors = known.identities.sectors;
            // The highest first, since it vouches for its subsectors; but the lowest is the one to name.
            if (!reached.stream()
                    .sorted(Comparator.reverseOrder())
                    .filter(sectors::has)
                    .allMatch(sector -> known.regulation.holdsIn(sector, meter))) {
                reached.stream().filter(sectors::has).forEach(sector -> requireRegulated(known, sector, meter));
            }
            return withMasters(
                    known,
                    reached,
                    meter,
                    basis -> Unlucky.retrying(() -> work.apply(new ReductionTable(
                            families, known.identities, known.masters, basis, request, random, reconstruction))));
        });
    }

    private static void requireRegulated(FamilyFacts known, int sector, Meter meter) {
        if (!known.regulation.holdsIn(sector, meter)) {
            throw new UnregulatedException(sector);
        }
    }

    private <T> T withFacts(Meter meter, Function<FamilyFacts, T> work) {
        long start = System.nanoTime();
        FamilyFacts known = facts != null ? facts : FamilyFacts.of(families, store, key, meter);
        facts = known;
        T result = work.apply(known);
        known.keep(start);
        return result;
    }

    private <T> T withMasters(
            FamilyFacts known, Collection<Integer> sectors, Meter meter, Function<MasterBasis, T> work) {
        while (true) {
            try {
                return work.apply(basis(known, sectors, meter));
            } catch (UnstableException unstable) {
                relations = null;
                known.widenings.widen(unstable.sector, meter);
            }
        }
    }

    /** A search that ends early is forgotten, since half of one would pass for all. */
    private MasterBasis basis(FamilyFacts known, Collection<Integer> sectors, Meter meter) {
        long start = System.nanoTime();
        Supplier<MasterRelations> empty = () -> new MasterRelations(families, known, resources.workers());
        MasterRelations before = relations != null ? relations : empty.get();
        history = relations != null ? history : key;
        relations = null;
        List<Integer> fresh = before.unreached(sectors);
        Store shelf = fresh.isEmpty() ? Store.NONE : store;
        // The seed gives the point at which the relations are held.
        history = fresh.isEmpty()
                ? history
                : history.then("relations", out -> out.word(families.seed()).integers(fresh));
        Optional<MasterRelations> stored = shelf.find(history, in -> empty.get().read(in));
        MasterRelations after = stored.orElse(before);
        after.cover(sectors, meter);
        MasterBasis basis = new MasterBasis(families, known.identities, known.masters, after, meter);
        after.space.release();
        if (stored.isEmpty()) {
            known.keep(start);
            shelf.keepIfCostly(history, start, after::writeTo);
        }
        relations = after;
        return basis;
    }
}
