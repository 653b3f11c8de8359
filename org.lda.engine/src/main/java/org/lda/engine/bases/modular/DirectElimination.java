package org.lda.engine.bases.modular;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.bases.modular.TracedRow.Input;
import org.lda.engine.involutive.Monitor;

/**
 * Looks for a cheaper way to the same normal forms. Completion reaches them through many more shifts of the equations
 * than they need; plain elimination of those shifts, lowest first, stops as soon as it has them.
 */
final class DirectElimination {
    private final Direction direction;
    private final Ranking ranking;
    private final PointCompletion solution;
    private final List<List<Monomial>> supports;
    private final List<Input> targets = new ArrayList<>();
    private final long mostWork;
    private final Monitor monitor;

    private DirectElimination(
            LinearSystem system,
            PointCompletion solution,
            List<TracedRow> normalForms,
            long mostWork,
            Monitor monitor) {
        this.direction = system.ring().direction();
        this.ranking = system.ranking();
        this.solution = solution;
        this.supports = normalForms.stream().map(solution::support).toList();
        this.mostWork = mostWork;
        this.monitor = monitor;
        normalForms.forEach(row -> targets.add((Input) ((TracedRow.Elimination) row.origin).source().origin));
    }

    /** The given rows, or equal ones that are cheaper to replay. */
    static List<TracedRow> cheapest(
            LinearSystem system, PointCompletion solution, List<TracedRow> normalForms, Monitor monitor) {
        if (solution.relevant.isNone()) {
            return normalForms;
        }
        long cost = TracedRow.cost(TracedRow.ancestry(normalForms));
        DirectElimination shortcut = new DirectElimination(system, solution, normalForms, 20 * cost, monitor);
        // The second pass has only the equations that mattered to the first.
        return shortcut.eliminate(normalForms)
                .map(found -> shortcut.eliminate(found).orElse(found))
                .filter(found -> TracedRow.cost(TracedRow.ancestry(found)) < cost)
                .orElse(normalForms);
    }

    /** The shifted equations behind some rows, lowest first, without those that say that a shift has an inverse. */
    private List<Input> inputsOf(List<TracedRow> rows) {
        Map<Input, Monomial> leading = new LinkedHashMap<>();
        for (TracedRow row : TracedRow.ancestry(rows)) {
            if (row.origin instanceof Input input && !input.template().isLabelled) {
                List<Monomial> monomials = monomials(input);
                if (Set.copyOf(monomials).size() == monomials.size()) {
                    leading.put(input, Collections.max(monomials, ranking));
                }
            }
        }
        return leading.keySet().stream()
                .sorted(Comparator.comparing((Input input) -> leading.get(input), ranking)
                        .thenComparingInt(input -> input.template().monomials.size()))
                .toList();
    }

    private Optional<List<TracedRow>> eliminate(List<TracedRow> known) {
        List<Input> inputs = inputsOf(known);
        Eliminator eliminator =
                new Eliminator(solution.eliminator.field, solution.eliminator.point, ranking, direction);
        Map<Integer, TracedRow> pivots = new HashMap<>();
        TracedRow[] results = new TracedRow[targets.size()];
        int finished = 0;
        int nextTry = 0;
        for (int i = 0; i < inputs.size() && eliminator.work() < mostWork; i++) {
            monitor.checkCancelled();
            // Only heads are reduced: most rows turn out not to matter, and the rest stay sparse.
            TracedRow row = eliminator.reduce(row(inputs.get(i), eliminator), 0, 1, pivots::get);
            if (row.columns.length > 0) {
                pivots.put(row.columns[0], row);
            }
            for (; finished < results.length && (i >= nextTry || i == inputs.size() - 1); finished++) {
                results[finished] =
                        eliminator.reduce(row(targets.get(finished), eliminator), 1, Integer.MAX_VALUE, pivots::get);
                if (!isFinished(results[finished], supports.get(finished), eliminator)) {
                    nextTry = i + 1 + i / 8;
                    break;
                }
            }
            if (finished == results.length) {
                return Optional.of(List.of(results));
            }
        }
        return Optional.empty();
    }

    private static boolean isFinished(TracedRow row, List<Monomial> support, Eliminator eliminator) {
        return IntStream.range(1, row.columns.length)
                .mapToObj(i -> eliminator.columns.monomial(row.columns[i]))
                .toList()
                .equals(support);
    }

    private TracedRow row(Input input, Eliminator eliminator) {
        int[] columns =
                monomials(input).stream().mapToInt(eliminator.columns::of).toArray();
        columns[0] = input.template().isLabelled ? Columns.LABEL : columns[0];
        return eliminator.input(input.template(), input.steps(), columns);
    }

    private List<Monomial> monomials(Input input) {
        return input.template().monomials.stream()
                .map(monomial -> direction.decode(monomial).shifted(input.steps()))
                .toList();
    }
}
