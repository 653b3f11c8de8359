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
 * How the single modes of a scheme grow. A set of parameters without interior counts as empty for the verdict, since
 * the least change of a parameter leaves it.
 *
 * @param bounded where every mode stays bounded; empty if the budget ran out
 * @param vonNeumann where no mode grows exponentially; or, if a mode is free, where no other grows at all
 * @param failure a mode that shows the reason
 */
record ModeGrowth(
        Stability.Reason reason,
        Optional<Region> bounded,
        Optional<Region> vonNeumann,
        Optional<TruthAtPoint> failure) {

    static ModeGrowth of(Symbol symbol, RootCondition roots, List<Domain> domains, Budget budget) {
        BiFunction<RootCondition.Requirement, Long, Optional<Region>> where = (requirement, work) -> {
            budget.refill(work);
            Optional<Region> region = Budget.unlessSpent(() -> roots.where(requirement, domains));
            budget.refill(Stability.BUDGET);
            return region;
        };
        Optional<Region> bounded = where.apply(RootCondition.Requirement.BOUNDED, Stability.BUDGET);
        if (bounded.filter(Region::hasInterior).isPresent()) {
            boolean fails = bounded.get().samples().stream()
                    .anyMatch(sample ->
                            !sample.holds() && roots.isDefined(sample.where()).holds());
            // A single amplification factor cannot be repeated, so von Neumann's condition would add nothing.
            return new ModeGrowth(
                    fails ? Stability.Reason.CONDITION : Stability.Reason.BOUNDED,
                    bounded,
                    fails && symbol.inTime(symbol.minimal()).degree() > 1
                            ? where.apply(RootCondition.Requirement.NO_EXPONENTIAL_GROWTH, Stability.BUDGET / 3)
                            : Optional.empty(),
                    Optional.empty());
        }
        Optional<Region> vonNeumann = bounded.flatMap(
                region -> where.apply(RootCondition.Requirement.NO_EXPONENTIAL_GROWTH, Stability.BUDGET));
        if (vonNeumann.isPresent() && !vonNeumann.get().hasInterior()) {
            return new ModeGrowth(
                    Stability.Reason.EXPONENTIAL_GROWTH,
                    bounded,
                    vonNeumann,
                    typicalFirst(vonNeumann.get(), false, symbol).stream()
                            .filter(roots::hasMode)
                            .findFirst());
        }
        Optional<Region> withoutGrowth =
                vonNeumann.flatMap(region -> where.apply(RootCondition.Requirement.NO_GROWTH, Stability.BUDGET / 3));
        if (withoutGrowth.isEmpty()) {
            return new ModeGrowth(Stability.Reason.BUDGET, bounded, Optional.empty(), Optional.empty());
        }
        return withoutGrowth.get().hasInterior()
                ? new ModeGrowth(
                        Stability.Reason.FREE_MODE,
                        bounded,
                        withoutGrowth,
                        failure(
                                withoutGrowth.get(),
                                bounded.orElseThrow(),
                                RootCondition.Requirement.BOUNDED,
                                roots,
                                symbol))
                : new ModeGrowth(
                        Stability.Reason.REPEATED_ROOT,
                        bounded,
                        vonNeumann,
                        failure(
                                vonNeumann.orElseThrow(),
                                withoutGrowth.get(),
                                RootCondition.Requirement.NO_GROWTH,
                                roots,
                                symbol));
    }

    /**
     * Finds a mode that fails a requirement, at parameters inside a region. The requirement is met only in the narrower
     * region.
     */
    private static Optional<TruthAtPoint> failure(
            Region region, Region narrower, RootCondition.Requirement requirement, RootCondition roots, Symbol symbol) {
        return Stream.concat(
                        typicalFirst(region, true, symbol).stream()
                                .map(sample -> roots.meet(requirement, sample.where())),
                        typicalFirst(narrower, false, symbol).stream()
                                .filter(sample -> region.condition().holds(sample.where()::sign)))
                .filter(roots::hasMode)
                .findFirst();
    }

    /**
     * Returns the samples on one side of the boundary, the best examples first. Those have many positive parameters,
     * since negative ones are seldom meant, and small values.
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
