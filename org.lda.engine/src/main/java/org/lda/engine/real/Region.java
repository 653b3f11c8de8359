package org.lda.engine.real;

import java.util.ArrayList;
import java.util.Arrays;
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
 * Where a statement about some real parameters holds: the result of eliminating its quantifiers.
 *
 * @param samples the findings at points of all kinds, inside and outside
 * @param generic those of the samples that lie on no boundary
 * @param edges for a single parameter, the values at which the truth changes
 */
public record Region(
        Condition condition, List<TruthAtPoint> samples, List<TruthAtPoint> generic, List<RealNumber> edges) {
    /** How often derivatives are added, where the signs of the boundary's polynomials do not tell the sides apart. */
    private static final int ROUNDS = 3;

    /** The parameters are the first variables. Spends the budget if no condition is found. */
    public static Region of(
            List<Domain> parameters, int variables, Function<Point, TruthAtPoint> statement, Projection projection) {
        Sweep first = new Sweep(parameters, variables, statement, List.of(), projection);
        Set<Polynomial> walls = new LinkedHashSet<>(first.boundary);
        if (!walls.isEmpty()) {
            IntStream.range(0, parameters.size())
                    .forEach(variable -> walls.add(Polynomial.variable(variables, variable)));
        }
        for (int round = 0; round <= ROUNDS; round++) {
            List<Polynomial> sorted = walls.stream()
                    .sorted(Comparator.comparingInt(Region::degree).thenComparing(Factorization::simplestFirst))
                    .toList();
            Sweep sweep = walls.isEmpty() ? first : new Sweep(parameters, variables, statement, sorted, projection);
            if (Collections.disjoint(sweep.inside, sweep.outside)) {
                return new Region(
                        Condition.separating(sorted, sweep.inside, sweep.outside),
                        sweep.samples,
                        sweep.generic,
                        first.edges);
            }
            walls.addAll(sweep.boundary);
            sorted.forEach(wall -> walls.addAll(projection.realFactors(wall.derivative(Univariate.level(wall)))));
        }
        throw Budget.spent();
    }

    /** Whether it holds on some open set, and not only on points, curves or surfaces. */
    public boolean hasInterior() {
        return generic.stream().anyMatch(TruthAtPoint::holds);
    }

    private static int degree(Polynomial polynomial) {
        int[] degree = {0};
        polynomial.forEachTerm((term, number) ->
                degree[0] = Math.max(degree[0], Arrays.stream(term).sum()));
        return degree[0];
    }

    /** Covers the space of the parameters, and so meets every vector of signs of the walls with every truth value that it has. */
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
        private final List<Polynomial> walls;

        Sweep(
                List<Domain> parameters,
                int variables,
                Function<Point, TruthAtPoint> statement,
                List<Polynomial> walls,
                Projection projection) {
            this.parameters = parameters;
            this.variables = variables;
            this.statement = statement;
            this.walls = walls;
            over(Point.origin(projection), new ArrayList<>());
        }

        /** The outline gets the truth values over the point in their order, with the polynomials between them. */
        private TruthAtPoint over(Point base, List<Object> outline) {
            int level = base.coordinates().size();
            if (level == parameters.size()) {
                TruthAtPoint finding = statement.apply(base);
                List<Integer> signs = walls.stream().map(base::sign).toList();
                (finding.holds() ? inside : outside).add(signs);
                if (!signs.contains(0)) {
                    generic.add(finding);
                }
                samples.add(finding);
                outline.add(finding.holds());
                return finding;
            }
            Covering covering = new Covering(
                    base,
                    parameters.get(level),
                    variables,
                    walls.stream()
                            .filter(wall -> Univariate.level(wall) <= level)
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
