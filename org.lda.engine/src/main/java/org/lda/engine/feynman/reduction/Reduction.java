package org.lda.engine.feynman.reduction;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.checkpoint.Checkpoints;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.sectors.Regulation;
import org.lda.engine.feynman.sectors.Sectors;
import org.lda.engine.feynman.sectors.Symmetries;
import org.lda.engine.field.RandomPoints;
import org.lda.engine.field.Unlucky;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.parallel.Workers;
import org.lda.engine.reconstruction.Reconstruction;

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

        /** Some that are dependent; a single one is zero. */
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
    private final Workers workers;
    private final Checkpoints checkpoints;
    private final Identities identities;
    private final Symmetries symmetries;
    private final Regulation regulation;
    private final CutMasters masters;
    private @Nullable MasterRelations relations;

    public Reduction(FamilySet families, int threads, Checkpoints checkpoints, Monitor monitor) {
        this.families = families;
        this.workers = new Workers(threads);
        this.checkpoints = checkpoints;
        monitor.advanced("sectors", 0);
        Sectors sectors = new Sectors(families, monitor);
        identities = new Identities(families, sectors);
        symmetries = new Symmetries(families, sectors);
        regulation = new Regulation(sectors);
        masters = new CutMasters(families.seed(), identities, symmetries);
    }

    /** Simplest first. */
    public List<Sector> sectors() {
        return identities.sectors.nonzero.stream()
                .map(sector -> new Sector(sector, symmetries.representative(sector)))
                .toList();
    }

    /** Simplest first. They are stable under wider seeds at fresh points, which is no proof that they are independent. */
    public synchronized List<Monomial> masters(Monitor monitor) {
        List<Integer> tops = IntStream.range(0, families.members().size())
                .boxed()
                .flatMap(family ->
                        families.members().get(family).topSectors().stream().map(top -> Sectors.of(family, top)))
                .filter(identities.sectors::has)
                .toList();
        tops.forEach(top -> requireRegulated(top, monitor));
        return withMasters(tops, monitor, MasterBasis::all);
    }

    /** For each representative sector that has masters on its cut, simplest first. */
    public synchronized List<SectorCount> counts(Monitor monitor) {
        List<Integer> sectors = identities.sectors.nonzero.stream()
                .filter(sector -> symmetries.representative(sector) == sector
                        && !masters.of(sector, monitor).masters().isEmpty())
                .toList();
        SectorCount[] counts = new SectorCount[sectors.size()];
        workers.forEach(counts.length, i -> {
            monitor.advanced("critical points", (double) i / counts.length);
            counts[i] = SectorCount.of(
                    identities,
                    sectors.get(i),
                    masters.of(sectors.get(i), monitor).masters().size(),
                    monitor);
        });
        return List.of(counts);
    }

    /** Those of a range that are in no sector that is zero, simplest first. */
    public List<Monomial> integrals(TargetRange range) {
        return range.in(identities.sectors);
    }

    /** Each combination of integrals in terms of masters: exactly, or by reconstruction, which is far faster. */
    public synchronized Table reduce(Request request, boolean isExact, Monitor monitor) {

        RandomPoints random =
                new RandomPoints(~families.seed() ^ request.expressions().hashCode());
        Reconstruction reconstruction = new Reconstruction(workers, checkpoints, monitor);
        Set<Integer> reached = Stream.concat(
                        Stream.concat(request.expressions().stream(), request.basis().stream())
                                .flatMap(each -> each.terms().keySet().stream()),
                        families.preferred().stream())
                .map(Sectors::of)
                .collect(Collectors.toCollection(TreeSet::new));
        if (!reached.stream()
                .allMatch(sector -> identities.sectors.family(sector).hasSector(Sectors.numberOf(sector)))) {
            throw new IllegalArgumentException("An integral is outside the family's sectors.");
        }
        // The highest first, since it vouches for its subsectors; but the lowest is the one to name.
        if (!reached.stream()
                .sorted(Comparator.reverseOrder())
                .filter(identities.sectors::has)
                .allMatch(sector -> regulation.holdsIn(sector, monitor))) {
            reached.stream().filter(identities.sectors::has).forEach(sector -> requireRegulated(sector, monitor));
        }
        return withMasters(
                reached,
                monitor,
                basis -> Unlucky.retrying(() -> {
                    ReductionTable table =
                            new ReductionTable(families, identities, masters, basis, request, random, reconstruction);
                    return isExact ? table.exact() : table.reconstructed();
                }));
    }

    private void requireRegulated(int sector, Monitor monitor) {
        if (!regulation.holdsIn(sector, monitor)) {
            throw new UnregulatedException(sector);
        }
    }

    /** A search that ends early is forgotten, since half of one would pass for all. */
    private <T> T withMasters(Collection<Integer> sectors, Monitor monitor, Function<MasterBasis, T> work) {
        while (true) {
            MasterRelations known = relations != null
                    ? relations
                    : new MasterRelations(families, identities, symmetries, masters, regulation, workers);
            relations = null;
            try {
                known.cover(sectors, monitor);
                MasterBasis basis = new MasterBasis(families, identities, masters, known, monitor);
                known.space.release();
                relations = known;
                return work.apply(basis);
            } catch (UnstableException unstable) {
                relations = null;
                masters.widen(unstable.sector);
            }
        }
    }
}
