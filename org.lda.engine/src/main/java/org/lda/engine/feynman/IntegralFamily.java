package org.lda.engine.feynman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.lda.engine.Arguments;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Role;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.reduction.ProbedTable;
import org.lda.engine.feynman.reduction.Reduction;
import org.lda.engine.feynman.reduction.Request;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.solving.Solver;

/**
 * A family of Feynman integrals in dimensional regularisation, which reduces its integrals to masters. It keeps what it
 * has found out for later questions. Threads may share it, and then take turns.
 *
 * <pre>{@code
 * IntegralFamily tadpole = IntegralFamily.builder("T", "d", "m").loops("k")
 *         .propagator(Momentum.named("k").squared().minus(Invariant.scale("m").pow(2)))
 *         .build();
 * IntegralTable table = tadpole.reduce(List.of(tadpole.integral(2)));
 * }</pre>
 */
public final class IntegralFamily {
    private final Family family;
    private final Powers powers;
    private final boolean isExact;
    private final Reduction reduction;

    IntegralFamily(Family family, Powers powers, Solver solver) {
        this.family = family;
        this.powers = powers;
        isExact = solver.method() == Solver.Method.EXACT;
        reduction = new Reduction(FamilySet.of(family), solver.resources(), Meter.NONE);
    }

    /**
     * Starts a family.
     *
     * @param name the name under which its integrals are written
     * @param dimension the name of the dimension of space-time, usually "d"
     * @param scales the names of its masses and invariants
     * @throws IllegalArgumentException if two names are equal, or one is not made of letters, digits and underscores
     */
    public static FamilyBuilder builder(String name, String dimension, String... scales) {
        List<String> parameters = new ArrayList<>(List.of(Arguments.name(dimension)));
        Arrays.stream(Arguments.present(scales, "The list of scales"))
                .map(Arguments::name)
                .forEach(parameters::add);
        // A dimension that is called s beside a scale that is called d is the two in the wrong order, and would give a
        // wrong table.
        Arguments.require(
                parameters.lastIndexOf("d") <= 0,
                "The dimension is called " + dimension
                        + " here, and d is a scale. Give the dimension first, or give that scale another name.");
        return new FamilyBuilder(
                new DifferenceRing(List.of(), List.of(Arguments.name(name)), parameters, Direction.BOTH)
                        .withRole(dimension, Role.Kind.DIMENSION));
    }

    /** The ring of the coefficients: its variables are the dimension and the scales. */
    public DifferenceRing ring() {
        return family.ring();
    }

    /**
     * The integral with a power for each propagator, and then for each numerator.
     *
     * @throws IllegalArgumentException if their number is wrong, or a numerator has a positive power
     */
    public Integral integral(int... powers) {
        Integral integral = new Integral(
                this.powers.family(),
                Arrays.stream(Arguments.present(powers, "The list of powers"))
                        .boxed()
                        .toList());
        return this.powers.integral(this.powers.monomial(integral));
    }

    /** The same as {@link #masters(Monitor)}, without a way to cancel. */
    public List<Integral> masters() {
        return masters(Monitor.NONE);
    }

    /**
     * The masters of the whole family, simplest first. That they are independent is tested, not proved.
     *
     * @param monitor hears of progress, and can cancel
     * @throws IllegalArgumentException if the preferred masters are dependent, or the dimension does not regulate a sector
     * @throws LimitExceededException if the work meets one of the engine's limits
     */
    public List<Integral> masters(Monitor monitor) {
        Arguments.present(monitor, "The monitor");
        return powers.integrals(explained(() -> reduction.masters(monitor)));
    }

    /** The same as {@link #reduce(List, Monitor)}, without a way to cancel. */
    public IntegralTable reduce(List<Integral> targets) {
        return reduce(targets, Monitor.NONE);
    }

    /**
     * Writes each target in terms of the masters.
     *
     * @param monitor hears of progress, and can cancel
     * @throws IllegalArgumentException if a target is not of this family, or as {@link #masters(Monitor)} does
     * @throws LimitExceededException if the work meets one of the engine's limits
     */
    public synchronized IntegralTable reduce(List<Integral> targets, Monitor monitor) {
        Arguments.present(monitor, "The monitor");
        List<Integral> distinct =
                Arguments.allPresent(targets, "The targets").stream().distinct().toList();
        Request request = Request.of(distinct.stream()
                .map(target -> LinearPolynomial.term(ring().number(1), powers.monomial(target)))
                .toList());
        ProbedTable table = explained(() -> reduction.reduce(request, isExact, monitor));
        List<LinearPolynomial> sums = table.table().polynomials();
        table.probe().confirm(sums, new RandomPoints(ThreadLocalRandom.current().nextLong()));
        Map<Integral, Map<Integral, Coefficient>> rows = new LinkedHashMap<>();
        for (int row = 0; row < distinct.size(); row++) {
            LinearPolynomial sum = sums.get(row);
            Map<Integral, Coefficient> terms = new LinkedHashMap<>();
            sum.terms().keySet().stream()
                    .sorted(Family.ORDER)
                    .forEach(master -> terms.put(powers.integral(master), sum.coefficient(master)));
            rows.put(distinct.get(row), Collections.unmodifiableMap(terms));
        }
        List<Monomial> doubtful = reduction.doubts(request, table, monitor).stream()
                .flatMap(doubt -> doubt.masters().stream())
                .distinct()
                .toList();
        return new IntegralTable(ring(), Collections.unmodifiableMap(rows), isExact, powers.integrals(doubtful));
    }

    /** Puts the engine's refusals in the terms of the API. */
    private <T> T explained(Supplier<T> question) {
        try {
            return question.get();
        } catch (Reduction.UnregulatedException divergent) {
            throw new IllegalArgumentException(
                    "The sector of " + powers.integral(family.corner(divergent.sector()))
                            + " has a divergence that the dimension does not regulate, as light-like or pinching linear propagators cause.",
                    divergent);
        } catch (Reduction.DependentException dependent) {
            throw new IllegalArgumentException(
                    "The preferred masters " + powers.integrals(dependent.integrals())
                            + " are zero or linearly dependent.",
                    dependent);
        }
    }
}
