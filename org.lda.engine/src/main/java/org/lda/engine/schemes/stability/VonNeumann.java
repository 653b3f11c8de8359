package org.lda.engine.schemes.stability;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.Budget;
import org.lda.engine.Meter;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.numbers.RealNumber;
import org.lda.engine.real.Projection;
import org.lda.engine.real.Region;
import org.lda.engine.real.TruthAtPoint;
import org.lda.engine.schemes.stages.Scheme;

/**
 * One run of von Neumann's analysis. It linearises the scheme, computes its symbol, finds where the modes are bounded,
 * and then asks whether they have a common bound. All these steps share one budget, which is refilled between them.
 */
final class VonNeumann {
    /** The work allowed for each search that only adds to a result, in products of terms. */
    private static final long OPTIONAL_SEARCH = Stability.BUDGET / 10;

    private final Scheme scheme;

    private final Budget budget;
    private final Projection projection;
    private final DifferenceRing ring;

    VonNeumann(Scheme scheme, Meter meter) {
        this.scheme = scheme;

        budget = new Budget(Stability.BUDGET, meter);
        projection = new Projection(budget);
        ring = FrozenCoefficients.ring(scheme.ring());
    }

    Stability decide(Optional<Scheme> general) {
        return Budget.unlessSpent(() -> Linearisation.of(scheme)
                        .map(linear -> linear.symbol(projection)
                                .map(symbol -> losesNewestLevel(linear, symbol, general)
                                        ? withoutDetails(Stability.Reason.UNSOLVABLE_STEP)
                                        : decide(linear, symbol))
                                .orElseGet(() -> withoutDetails(Stability.Reason.NOT_SQUARE)))
                        .orElseGet(() -> withoutDetails(Stability.Reason.NO_CONSTANT_STATE)))
                .orElseGet(() -> withoutDetails(Stability.Reason.BUDGET));
    }

    private boolean losesNewestLevel(Linearisation own, Symbol symbol, Optional<Scheme> general) {
        return optionally(() ->
                        general.flatMap(Linearisation::of).filter(other -> own.endsBefore(other, symbol, projection)))
                .isPresent();
    }

    private Stability withoutDetails(Stability.Reason reason) {
        return new Stability(
                reason,
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                scope(Stability.CommonBound.OPEN, Optional.empty()));
    }

    private Stability.Scope scope(Stability.CommonBound bound, Optional<Stability.FineGrid> fineGrid) {
        return new Stability.Scope(
                FrozenCoefficients.isNeeded(scheme), new FrozenCoefficients(scheme).losesTerms(), bound, fineGrid);
    }

    private Stability decide(Linearisation linear, Symbol whole) {
        DimensionlessGroups groups = DimensionlessGroups.of(whole, ring);
        Symbol symbol = whole.keeping(groups.kept());
        RootCondition roots = new RootCondition(symbol, projection);
        Amplification amplification = new Amplification(symbol.minimal(), symbol.variables(), scheme.refinement());
        ModeGrowth growth = ModeGrowth.of(symbol, roots, groups.domains(), budget);
        KreissCondition kreiss = new KreissCondition(symbol, budget);
        Optional<Region> stable = growth.bounded().filter(Region::hasInterior);
        Optional<List<Chart>> corner =
                stable.filter(region -> !kreiss.isCertain()).flatMap(region -> optionally(kreiss::counterexample));
        Stability.CommonBound bound = corner.isPresent()
                ? Stability.CommonBound.REFUTED
                : kreiss.isCertain() ? Stability.CommonBound.PROVED : Stability.CommonBound.OPEN;
        Optional<Stability.Mode> unbounded = corner.filter(charts -> linear.dependsOnRatiosAlone())
                .map(charts -> mode(
                        symbol.valuesAt(ModeGrowth.typicalFirst(stable.orElseThrow(), true, symbol)
                                .get(0)),
                        charts.stream()
                                .map(chart -> WaveNumber.of(chart, RealNumber.of(BigFraction.ZERO)))
                                .toList(),
                        amplification));
        Stability.Reason reason = unbounded.isPresent() ? Stability.Reason.NOT_UNIFORM : growth.reason();
        // Without space, the textbooks' condition allows no growth either.
        boolean mayBeStrict = reason == Stability.Reason.EXPONENTIAL_GROWTH
                || (reason == Stability.Reason.CONDITION && symbol.variables().dimensions() > 0);
        Optional<Stability.FineGrid> fineGrid = mayBeStrict ? optionally(() -> onFineGrid(whole)) : Optional.empty();
        return new Stability(
                reason,
                groups.described(),
                growth.bounded().map(region -> range(region, symbol)),
                growth.vonNeumann()
                        .filter(region -> !region.condition()
                                .equals(growth.bounded().orElseThrow().condition()))
                        .map(region -> range(region, symbol)),
                unbounded.or(() -> growth.failure()
                        .map(found -> mode(symbol.valuesAt(found), roots.waveNumbers(found), amplification))),
                Optional.of(amplification),
                scope(bound, fineGrid));
    }

    private Optional<Stability.FineGrid> onFineGrid(Symbol whole) {
        // An index grows as its step shrinks, so the powers of the steps do not tell which terms are small.
        if (IntStream.range(0, ring.indices().size())
                .anyMatch(index -> whole.minimal().degree(index) > 0)) {
            return Optional.empty();
        }
        return PrincipalPart.of(whole, ring).flatMap(part -> {
            DimensionlessGroups groups = DimensionlessGroups.of(part.symbol(), ring);
            return Optional.of(new RootCondition(part.symbol().keeping(groups.kept()), projection)
                            .where(RootCondition.Requirement.NO_EXPONENTIAL_GROWTH, groups.domains()))
                    .filter(Region::hasInterior)
                    .map(region -> new Stability.FineGrid(
                            part.shrinking().step(), part.shrinking().power(), groups.described(), region.condition()));
        });
    }

    /** Runs a search on a small budget of its own, so that giving it up does not cost the verdict. */
    private <T> Optional<T> optionally(Supplier<Optional<T>> search) {
        budget.refill(OPTIONAL_SEARCH);
        Optional<T> found = Budget.unlessSpent(search).flatMap(each -> each);
        budget.refill(Stability.BUDGET);
        return found;
    }

    /**
     * Describes a mode. The given wave numbers are those on the finest grid, and the result has them for whole steps.
     */
    private Stability.Mode mode(List<Double> values, List<WaveNumber> fine, Amplification amplification) {
        List<WaveNumber> waves = IntStream.range(0, fine.size())
                .mapToObj(dimension -> fine.get(dimension).times(amplification.refinementOf(dimension)))
                .toList();
        return new Stability.Mode(
                values,
                waves,
                amplification
                        .moduli(values, waves.stream().map(WaveNumber::radians).toList())
                        .stream()
                        .findFirst()
                        .orElse(0.0));
    }

    private static Stability.Range range(Region region, Symbol symbol) {
        Map<Boolean, List<List<Double>>> samples = region.samples().stream()
                .collect(Collectors.partitioningBy(
                        TruthAtPoint::holds, Collectors.mapping(symbol::valuesAt, Collectors.toList())));
        return new Stability.Range(
                region.condition(),
                region.edges().stream()
                        .map(RealNumber::approximately)
                        .distinct()
                        .toList(),
                samples.getOrDefault(true, List.of()),
                samples.getOrDefault(false, List.of()));
    }
}
