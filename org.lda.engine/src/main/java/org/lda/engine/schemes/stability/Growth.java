package org.lda.engine.schemes.stability;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.lda.engine.Budget;
import org.lda.engine.real.Domain;
import org.lda.engine.real.Region;
import org.lda.engine.real.TruthAtPoint;

/**
 * How the single modes of a scheme grow. A set of parameters without interior counts as none, since the least change of
 * a parameter leaves it.
 *
 * @param bounded where every mode stays bounded, unless the budget ran out
 * @param vonNeumann where none grows exponentially, or beside a free mode where no other grows at all
 * @param failure a mode that shows the reason
 */
record Growth(
        Stability.Reason reason,
        Optional<Region> bounded,
        Optional<Region> vonNeumann,
        Optional<TruthAtPoint> failure) {

    static Growth of(Symbol symbol, Modes modes, List<Domain> domains, Budget budget) {
        BiFunction<Modes.Demand, Long, Optional<Region>> where = (demand, work) -> {
            budget.refill(work);
            Optional<Region> region = Budget.unlessSpent(() -> modes.where(demand, domains));
            budget.refill(Stability.BUDGET);
            return region;
        };
        Optional<Region> bounded = where.apply(Modes.Demand.BOUNDED, Stability.BUDGET);
        if (bounded.filter(Region::hasInterior).isPresent()) {
            boolean fails = bounded.get().samples().stream()
                    .anyMatch(sample ->
                            !sample.holds() && modes.isDefined(sample.where()).holds());
            // A single amplification factor cannot be repeated.
            return new Growth(
                    fails ? Stability.Reason.CONDITION : Stability.Reason.BOUNDED,
                    bounded,
                    fails && symbol.inTime(symbol.minimal()).degree() > 1
                            ? where.apply(Modes.Demand.NO_EXPONENTIAL_GROWTH, Stability.BUDGET / 3)
                            : Optional.empty(),
                    Optional.empty());
        }
        Optional<Region> vonNeumann =
                bounded.flatMap(region -> where.apply(Modes.Demand.NO_EXPONENTIAL_GROWTH, Stability.BUDGET));
        if (vonNeumann.isPresent() && !vonNeumann.get().hasInterior()) {
            return new Growth(
                    Stability.Reason.EXPONENTIAL_GROWTH,
                    bounded,
                    vonNeumann,
                    typicalFirst(vonNeumann.get(), false, symbol).stream()
                            .filter(modes::hasMode)
                            .findFirst());
        }
        Optional<Region> quiet =
                vonNeumann.flatMap(region -> where.apply(Modes.Demand.NO_GROWTH, Stability.BUDGET / 3));
        if (quiet.isEmpty()) {
            return new Growth(Stability.Reason.BUDGET, bounded, Optional.empty(), Optional.empty());
        }
        return quiet.get().hasInterior()
                ? new Growth(
                        Stability.Reason.FREE_MODE,
                        bounded,
                        quiet,
                        failure(quiet.get(), bounded.orElseThrow(), Modes.Demand.BOUNDED, modes, symbol))
                : new Growth(
                        Stability.Reason.REPEATED_ROOT,
                        bounded,
                        vonNeumann,
                        failure(vonNeumann.orElseThrow(), quiet.get(), Modes.Demand.NO_GROWTH, modes, symbol));
    }

    /** A mode that fails a demand, at parameters in a region. The narrower region is where the demand is met. */
    private static Optional<TruthAtPoint> failure(
            Region region, Region narrower, Modes.Demand demand, Modes modes, Symbol symbol) {
        return Stream.concat(
                        typicalFirst(region, true, symbol).stream().map(sample -> modes.meet(demand, sample.where())),
                        typicalFirst(narrower, false, symbol).stream()
                                .filter(sample -> region.condition().holds(sample.where()::sign)))
                .filter(modes::hasMode)
                .findFirst();
    }

    /**
     * The samples on one side of the boundary. Those with many positive parameters come first, since the others are
     * seldom meant, and small ones, which are far from it.
     */
    static List<TruthAtPoint> typicalFirst(Region region, boolean areInside, Symbol symbol) {
        return region.generic().stream()
                .filter(sample -> sample.holds() == areInside)
                .sorted(Comparator.comparingLong((TruthAtPoint sample) -> -symbol.valuesAt(sample).stream()
                                .filter(value -> value > 0)
                                .count())
                        .thenComparingDouble(sample -> symbol.valuesAt(sample).stream()
                                .mapToDouble(Math::abs)
                                .sum()))
                .toList();
    }
}
