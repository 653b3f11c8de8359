package org.lda.engine.bases.modular;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Shift;

/** A row of numbers, highest column first, that remembers how it arose. */
final class TracedRow {
    sealed interface Origin {}

    /** The coefficients of an equation at the point plus the steps. */
    record Input(SymbolicRow template, Shift steps) implements Origin {}

    /** The source, less a multiple of each reducer in turn, made monic. */
    record Elimination(TracedRow source, List<TracedRow> reducers) implements Origin {}

    /** The row has the numbers of another one, in other columns. */
    record Alias(TracedRow original) implements Origin {}

    final int[] columns;
    final long[] values;
    final Origin origin;

    TracedRow(int[] columns, long[] values, Origin origin) {
        this.columns = columns;
        this.values = values;
        this.origin = origin;
    }

    /** The exact coefficients of a row that was made from no other row; for any other, none. */
    List<Polynomial> coefficients() {
        if (origin instanceof Input input) {
            return input.template().coefficients.stream()
                    .map(coefficient -> coefficient.shifted(input.steps()))
                    .toList();
        }
        return List.of();
    }

    List<TracedRow> parents() {
        if (origin instanceof Elimination elimination) {
            List<TracedRow> parents = new ArrayList<>(elimination.reducers());
            parents.add(elimination.source());
            return parents;
        }
        return origin instanceof Alias alias ? List.of(alias.original()) : List.of();
    }

    /** The rows that these depend on, and themselves, each after its parents. */
    static List<TracedRow> ancestry(List<TracedRow> rows) {
        Set<TracedRow> opened = new HashSet<>();
        Set<TracedRow> done = new LinkedHashSet<>();
        Deque<TracedRow> pending = new ArrayDeque<>(rows);
        while (!pending.isEmpty()) {
            TracedRow row = pending.peek();
            if (opened.add(row)) {
                row.parents().stream()
                        .filter(parent -> !opened.contains(parent))
                        .forEach(pending::push);
            } else {
                done.add(pending.pop());
            }
        }
        return List.copyOf(done);
    }

    /** The multiplications that a replay of these rows takes. */
    static long cost(List<TracedRow> ancestry) {
        long cost = 0;
        for (TracedRow row : ancestry) {
            if (row.origin instanceof Elimination elimination) {
                cost += 4
                        + row.columns.length
                        + elimination.reducers().stream()
                                .mapToLong(reducer -> reducer.columns.length)
                                .sum();
            }
        }
        return cost;
    }
}
