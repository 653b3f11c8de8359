package org.lda.engine.real;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lda.engine.Budget;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Univariate;
import org.lda.engine.algebra.numbers.RealNumber;
import org.lda.engine.factoring.Factorization;

/**
 * The set of real parameters at which a statement holds, found by eliminating its quantifiers.
 *
 * @param samples the truth at points of all kinds, inside and outside
 * @param generic those of the samples that lie on no boundary
 * @param edges for a single parameter, the values at which the truth changes
 */
public record Region(
        Condition condition, List<TruthAtPoint> samples, List<TruthAtPoint> generic, List<RealNumber> edges) {
    /**
     * If the signs of the boundary's polynomials do not tell the two sides apart, their derivatives are added, at most
     * this often.
     */
    private static final int ROUNDS = 3;

    /**
     * Finds the region of a statement whose first variables are the parameters. If no condition describes it, the
     * budget counts as spent.
     */
    public static Region of(
            List<Domain> parameters, int variables, Function<Point, TruthAtPoint> statement, Projection projection) {
        Sweep first = new Sweep(parameters, variables, statement, List.of(), projection);
        Set<Polynomial> separators = new LinkedHashSet<>(first.boundary);
        if (!separators.isEmpty()) {
            IntStream.range(0, parameters.size())
                    .forEach(variable -> separators.add(Polynomial.variable(variables, variable)));
        }
        for (int round = 0; round <= ROUNDS; round++) {
            List<Polynomial> sorted = separators.stream()
                    .sorted(Comparator.comparingLong(Polynomial::totalDegree)
                            .thenComparing(Factorization::simplestFirst))
                    .toList();
            Sweep sweep =
                    separators.isEmpty() ? first : new Sweep(parameters, variables, statement, sorted, projection);
            if (Collections.disjoint(sweep.inside, sweep.outside)) {
                return new Region(
                        Condition.separating(sorted, sweep.inside, sweep.outside),
                        sweep.samples,
                        sweep.generic,
                        first.edges);
            }
            separators.addAll(sweep.boundary);
            sorted.forEach(separator ->
                    separators.addAll(projection.realFactors(separator.derivative(Univariate.level(separator)))));
        }
        throw Budget.spent();
    }

    /** Tells whether the statement holds on some open set, and not only on points, curves or surfaces. */
    public boolean hasInterior() {
        return generic.stream().anyMatch(TruthAtPoint::holds);
    }

    /**
     * A covering of the whole space of the parameters. It meets every vector of signs of the separating polynomials,
     * with every truth value that the statement has there.
     */
    private static final class Sweep {
        final Set<List<Integer>> inside = new LinkedHashSet<>();
        final Set<List<Integer>> outside = new LinkedHashSet<>();
        final Set<Polynomial> boundary = new LinkedHashSet<>();
        final List<TruthAtPoint> samples = new ArrayList<>();
        final List<TruthAtPoint> generic = new ArrayList<>();
        final List<RealNumber> edges = new ArrayList<>();

        private final List<Domain> parameters;
        private final int variables;
        private final Function<Point, TruthAtPoint> statement;
        private final List<Polynomial> separators;

        Sweep(
                List<Domain> parameters,
                int variables,
                Function<Point, TruthAtPoint> statement,
                List<Polynomial> separators,
                Projection projection) {
            this.parameters = parameters;
            this.variables = variables;
            this.statement = statement;
            this.separators = separators;
            over(Point.origin(projection), new ArrayList<>());
        }

        /**
         * Covers the space over a point. The outline receives the truth values in their order, with the polynomials
         * between them, so that the caller can see where neighbouring cells differ.
         */
        private TruthAtPoint over(Point base, List<Object> outline) {
            int level = base.coordinates().size();
            if (level == parameters.size()) {
                TruthAtPoint truth = statement.apply(base);
                List<Integer> signs = separators.stream().map(base::sign).toList();
                (truth.holds() ? inside : outside).add(signs);
                if (!signs.contains(0)) {
                    generic.add(truth);
                }
                samples.add(truth);
                outline.add(truth.holds());
                return truth;
            }
            Covering covering = new Covering(
                    base,
                    parameters.get(level),
                    variables,
                    separators.stream()
                            .filter(separator -> Univariate.level(separator) <= level)
                            .toList());
            Map<RealNumber, List<Object>> outlines = new HashMap<>();
            List<Covering.Cell> cells = covering.cover(
                    point -> over(
                            point, outlines.computeIfAbsent(point.coordinates().get(level), key -> new ArrayList<>())),
                    false);
            List<Object> previous = null;
            for (Covering.Cell cell : cells) {
                List<Object> own = Objects.requireNonNull(outlines.get(cell.sample()));
                if (previous != null && !own.equals(previous)) {
                    cell.start().root().ifPresent(root -> {
                        boundary.add(root.polynomial());
                        outline.add(root.polynomial());
                        if (parameters.size() == 1) {
                            edges.add(root.value());
                        }
                    });
                }
                if (!own.equals(previous)) {
                    outline.add(own);
                }
                previous = own;
            }
            return new TruthAtPoint(true, covering.projected(cells), false, base);
        }
    }
}
