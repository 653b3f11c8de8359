package org.lda.engine.schemes.stability;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.Budget;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.numbers.RealNumber;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.real.Projection;
import org.lda.engine.real.Region;
import org.lda.engine.real.TruthAtPoint;
import org.lda.engine.schemes.stages.Scheme;

/** One decision of stability. */
final class VonNeumann {
    /** The work allowed for each search that only adds to a result, in products of terms. */
    private static final long ASIDE = Stability.BUDGET / 10;

    private final Scheme scheme;
    private final Set<Integer> steps;
    private final Budget budget;
    private final Projection projection;
    private final DifferenceRing ring;

    VonNeumann(Scheme scheme, Set<Integer> steps, Monitor monitor) {
        this.scheme = scheme;
        this.steps = steps;
        budget = new Budget(Stability.BUDGET, monitor);
        projection = new Projection(budget);
        ring = Freezing.ring(scheme.ring());
    }

    Stability decide(Optional<Scheme> general) {
        return Budget.unlessSpent(() -> Linearisation.of(scheme)
                        .map(linear -> linear.symbol(projection, budget)
                                .map(symbol -> losesNewestLevel(linear, symbol, general)
                                        ? bare(Stability.Reason.UNSOLVABLE_STEP)
                                        : decide(linear, symbol))
                                .orElseGet(() -> bare(Stability.Reason.NOT_SQUARE)))
                        .orElseGet(() -> bare(Stability.Reason.NO_CONSTANT_STATE)))
                .orElseGet(() -> bare(Stability.Reason.BUDGET));
    }

    private boolean losesNewestLevel(Linearisation own, Symbol symbol, Optional<Scheme> general) {
        return aside(() -> general.flatMap(Linearisation::of)
                        .filter(other -> own.endsBefore(other, symbol, projection, budget)))
                .isPresent();
    }

    private Stability bare(Stability.Reason reason) {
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
        return new Stability.Scope(Freezing.isNeeded(scheme), new Freezing(scheme).losesTerms(), bound, fineGrid);
    }

    private Stability decide(Linearisation linear, Symbol whole) {
        Groups groups = Groups.of(whole, ring, steps);
        Symbol symbol = whole.keeping(groups.kept());
        Modes modes = new Modes(symbol, projection, budget);
        Amplification amplification = new Amplification(symbol.minimal(), scheme.refinement());
        Growth growth = Growth.of(symbol, modes, groups.domains(), budget);
        Uniformity uniformity = new Uniformity(symbol, budget);
        Optional<Region> stable = growth.bounded().filter(Region::hasInterior);
        Optional<List<Chart>> corner =
                stable.filter(region -> !uniformity.isCertain()).flatMap(region -> aside(uniformity::counterexample));
        Stability.CommonBound bound = corner.isPresent()
                ? Stability.CommonBound.REFUTED
                : uniformity.isCertain() ? Stability.CommonBound.PROVED : Stability.CommonBound.OPEN;
        Optional<Stability.Mode> unbounded = corner.filter(charts -> linear.dependsOnRatiosAlone(steps))
                .map(charts -> mode(
                        symbol.valuesAt(Growth.typicalFirst(stable.orElseThrow(), true, symbol)
                                .get(0)),
                        charts.stream()
                                .map(chart -> WaveNumber.of(chart, RealNumber.of(BigFraction.ZERO)))
                                .toList(),
                        amplification));
        Stability.Reason reason = unbounded.isPresent() ? Stability.Reason.NOT_UNIFORM : growth.reason();
        // Without space, the textbooks' condition allows no growth either.
        boolean mayBeStrict = reason == Stability.Reason.EXPONENTIAL_GROWTH
                || (reason == Stability.Reason.CONDITION && symbol.dimensions() > 0);
        Optional<Stability.FineGrid> fineGrid = mayBeStrict ? aside(() -> onFineGrid(whole)) : Optional.empty();
        return new Stability(
                reason,
                groups.described(),
                growth.bounded().map(region -> range(region, symbol)),
                growth.vonNeumann()
                        .filter(region -> !region.condition()
                                .equals(growth.bounded().orElseThrow().condition()))
                        .map(region -> range(region, symbol)),
                unbounded.or(() -> growth.failure()
                        .map(found -> mode(symbol.valuesAt(found), modes.waveNumbers(found), amplification))),
                Optional.of(amplification),
                scope(bound, fineGrid));
    }

    private Optional<Stability.FineGrid> onFineGrid(Symbol whole) {
        // An index grows as its step shrinks, so the powers of the steps do not tell which terms are small.
        if (IntStream.range(0, ring.indices().size())
                .anyMatch(index -> whole.minimal().degree(index) > 0)) {
            return Optional.empty();
        }
        return PrincipalPart.of(whole, steps).flatMap(part -> {
            Groups groups = Groups.of(part.symbol(), ring, steps);
            return Optional.of(new Modes(part.symbol().keeping(groups.kept()), projection, budget)
                            .where(Modes.Demand.NO_EXPONENTIAL_GROWTH, groups.domains()))
                    .filter(Region::hasInterior)
                    .map(region -> new Stability.FineGrid(
                            part.shrinking().step(), part.shrinking().power(), groups.described(), region.condition()));
        });
    }

    private <T> Optional<T> aside(Supplier<Optional<T>> search) {
        budget.refill(ASIDE);
        Optional<T> found = Budget.unlessSpent(search).flatMap(each -> each);
        budget.refill(Stability.BUDGET);
        return found;
    }

    /** The wave numbers are those on the finest grid. */
    private Stability.Mode mode(List<Double> values, List<WaveNumber> fine, Amplification amplification) {
        List<WaveNumber> waves = IntStream.range(0, fine.size())
                .mapToObj(dimension ->
                        fine.get(dimension).times(amplification.refinement().get(dimension + 1)))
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
