package org.lda.engine.schemes.stability;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.involutive.Budget;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.real.Domain;
import org.lda.engine.real.Finding;
import org.lda.engine.real.Projection;
import org.lda.engine.real.RealNumber;
import org.lda.engine.real.Region;
import org.lda.engine.schemes.stages.Scheme;

/** One decision of stability. */
final class VonNeumann {
    private final Scheme scheme;
    private final Set<Integer> steps;
    private final Budget budget;
    private final Projection projection;
    private final boolean isFrozen;
    private final List<Integer> refinement;

    VonNeumann(Scheme scheme, Set<Integer> steps, Monitor monitor) {
        this.scheme = scheme;
        this.steps = steps;
        budget = new Budget(Stability.BUDGET, monitor);
        projection = new Projection(budget);
        isFrozen = Freezing.isNeeded(scheme);
        refinement = scheme.refinement();
    }

    Stability decide() {
        return Budget.unlessSpent(() -> new Freezing(scheme)
                        .equations()
                        .map(equations -> symbol(equations)
                                .map(this::decide)
                                .orElseGet(() -> undecided(Stability.Reason.NOT_SQUARE)))
                        .orElseGet(() -> undecided(Stability.Reason.NO_CONSTANT_STATE)))
                .orElseGet(() -> undecided(Stability.Reason.BUDGET));
    }

    private Stability undecided(Stability.Reason reason) {
        return new Stability(
                reason, List.of(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), isFrozen);
    }

    private Optional<Symbol> symbol(List<LinearPolynomial> equations) {
        DifferenceRing ring = scheme.ring();
        boolean isRefined = scheme.isRefined();
        Function<Monomial, String> name = monomial -> isRefined
                ? GridFunction.of(ring, monomial.function()).name()
                : ring.functions().get(monomial.function());
        List<String> unknowns = equations.stream()
                .flatMap(equation -> equation.terms().keySet().stream())
                .map(name)
                .distinct()
                .sorted()
                .toList();
        if (unknowns.size() != equations.size() || unknowns.isEmpty()) {
            return Optional.empty();
        }
        return Symbol.of(
                equations,
                Freezing.ring(ring),
                monomial -> unknowns.indexOf(name.apply(monomial)),
                monomial -> !isRefined
                        ? monomial.shift()
                        : Shift.tabulate(
                                refinement.size(),
                                index -> Shift.checked(GridFunction.of(ring, monomial.function())
                                        .position(monomial.shift(), index)
                                        .multiply(refinement.get(index))
                                        .longValue())),
                projection,
                budget);
    }

    private Stability decide(Symbol whole) {
        Groups groups = Groups.of(whole, Freezing.ring(scheme.ring()), steps);
        Symbol symbol = whole.keeping(groups.kept());
        Modes modes = new Modes(symbol, projection, budget);
        Amplification amplification = new Amplification(symbol.minimal(), refinement);
        Function<Modes.Demand, Optional<Region>> where = demand -> {
            budget.refill(demand == Modes.Demand.BOUNDED ? Stability.BUDGET : Stability.BUDGET / 3);
            return Budget.unlessSpent(() -> Region.of(
                    groups.domains(),
                    symbol.variables(),
                    point -> modes.isDefined(point).and(() -> modes.meet(demand, point)),
                    projection));
        };
        Optional<Region> bounded = where.apply(Modes.Demand.BOUNDED);
        // A single amplification factor cannot be repeated.
        boolean mayRepeat = bounded.filter(region -> !failures(region, modes).isEmpty())
                .filter(region -> symbol.inTime(symbol.minimal()).degree() > 1
                        || region.condition().isNever())
                .isPresent();
        Optional<Region> vonNeumann = mayRepeat ? where.apply(Modes.Demand.NO_EXPONENTIAL_GROWTH) : Optional.empty();
        Stability.Reason reason = Stability.Reason.BUDGET;
        Optional<Finding> failure = Optional.empty();
        if (bounded.filter(region -> !region.condition().isNever()).isPresent()) {
            reason = reasonIfAnyIsStable(bounded.get(), modes);
        } else if (vonNeumann.isPresent() && vonNeumann.get().condition().isNever()) {
            reason = Stability.Reason.EXPONENTIAL_GROWTH;
            failure = failures(vonNeumann.get(), modes).stream().findFirst();
        } else if (vonNeumann.isPresent()) {
            Optional<Region> quiet = where.apply(Modes.Demand.NO_GROWTH);
            boolean grows = quiet.isPresent() && quiet.get().condition().isNever();
            reason = grows ? Stability.Reason.REPEATED_ROOT : quiet.isPresent() ? Stability.Reason.FREE_MODE : reason;
            vonNeumann = grows ? vonNeumann : quiet;
            budget.refill(Stability.BUDGET);
            failure = vonNeumann
                    .flatMap(region -> typical(
                            region.samples().stream().filter(Finding::holds).toList(),
                            groups.kept().size()))
                    .map(sample -> modes.meet(grows ? Modes.Demand.NO_GROWTH : Modes.Demand.BOUNDED, sample.where()));
        }
        budget.refill(Stability.BUDGET);
        return new Stability(
                reason,
                IntStream.range(0, groups.kept().size())
                        .mapToObj(i -> new Stability.Group(
                                groups.values().get(i), groups.domains().get(i) == Domain.POSITIVE))
                        .toList(),
                bounded.map(region -> range(region, symbol)),
                vonNeumann
                        .filter(region ->
                                !region.condition().equals(bounded.orElseThrow().condition()))
                        .map(region -> range(region, symbol)),
                failure.map(found -> mode(found, modes, symbol, amplification)),
                Optional.of(amplification),
                isFrozen);
    }

    private Stability.Reason reasonIfAnyIsStable(Region bounded, Modes modes) {
        return failures(bounded, modes).isEmpty() ? Stability.Reason.BOUNDED : Stability.Reason.CONDITION;
    }

    /** The samples at which the scheme is defined, and fails. */
    private List<Finding> failures(Region region, Modes modes) {
        budget.refill(Stability.BUDGET);
        return region.samples().stream()
                .filter(sample ->
                        !sample.holds() && modes.isDefined(sample.where()).holds())
                .toList();
    }

    /** One with many positive parameters, since the others are seldom meant, and small ones, which are far from the boundary. */
    private static Optional<Finding> typical(List<Finding> samples, int parameters) {
        return samples.stream()
                .max(Comparator.comparingLong((Finding sample) -> values(sample, parameters).stream()
                                .filter(value -> value > 0)
                                .count())
                        .thenComparingDouble(sample -> -values(sample, parameters).stream()
                                .mapToDouble(Math::abs)
                                .sum()));
    }

    private Stability.Mode mode(Finding failure, Modes modes, Symbol symbol, Amplification amplification) {
        List<WaveNumber> fine = modes.waveNumbers(failure);
        List<WaveNumber> waves = IntStream.range(0, fine.size())
                .mapToObj(dimension -> fine.get(dimension).times(refinement.get(dimension + 1)))
                .toList();
        List<Double> values = values(failure, symbol.parameters());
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
                        Finding::holds,
                        Collectors.mapping(sample -> values(sample, symbol.parameters()), Collectors.toList())));
        return new Stability.Range(
                region.condition(),
                region.edges().stream()
                        .map(RealNumber::approximately)
                        .distinct()
                        .toList(),
                samples.getOrDefault(true, List.of()),
                samples.getOrDefault(false, List.of()));
    }

    private static List<Double> values(Finding sample, int parameters) {
        return sample.where().coordinates().stream()
                .limit(parameters)
                .map(RealNumber::approximately)
                .toList();
    }
}
