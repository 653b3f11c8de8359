package org.lda.engine.bases.modular;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.IntList;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.modular.elimination.Accumulator;

/** Elimination at one point modulo one prime, highest monomial first, with a record of each step. */
final class Eliminator {
    final PrimeField field;
    final long[] point;
    final Columns columns;
    /** Looking up a reducer may start another elimination, so each takes its room from here. */
    private final Deque<Pending> idle = new ArrayDeque<>();

    private long work;

    Eliminator(PrimeField field, long[] point, Ranking ranking, Direction direction) {
        this.field = field;
        this.point = point;
        columns = new Columns(ranking, direction, field.prime());
    }

    /** The multiplications so far. */
    long work() {
        return work;
    }

    /** The template's coefficients at the point plus the steps, in the given columns. */
    TracedRow input(SymbolicRow template, Shift steps, int[] rowColumns) {
        long[] moved = point.clone();
        for (int index = 0; index < steps.size(); index++) {
            moved[index] = field.plus(moved[index], field.of(steps.get(index)));
        }
        return new TracedRow(rowColumns, template.valuesAt(moved), new TracedRow.Input(template, steps));
    }

    /** Eliminates each column after the first {@code kept} that has a monic reducer, until {@code mostLeft} columns have survived. The result is monic. */
    TracedRow reduce(TracedRow source, int kept, int mostLeft, IntFunction<@Nullable TracedRow> reducers) {
        Pending pending = load(source);
        List<TracedRow> used = new ArrayList<>();
        IntList left = new IntList();
        for (pending.queued = 0; pending.queued < kept; pending.queued++) {
            left.add(source.columns[pending.queued]);
        }
        for (int column = pending.next(); column >= 0; column = pending.next()) {
            if (pending.sum.get(column) != 0) {
                TracedRow reducer = left.size() < mostLeft ? reducers.apply(column) : null;
                if (reducer == null) {
                    left.add(column);
                } else {
                    used.add(reducer);
                    subtract(pending.sum, reducer);
                }
            }
        }
        return finish(pending, left.toArray(), new TracedRow.Elimination(source, used));
    }

    /** Carries out an elimination whose reducers and outcome are known from another shift. */
    TracedRow repeat(TracedRow source, List<TracedRow> reducers, int[] resultColumns) {
        Pending pending = load(source);
        reducers.forEach(reducer -> subtract(pending.sum, reducer));
        return finish(pending, resultColumns, new TracedRow.Elimination(source, reducers));
    }

    private Pending load(TracedRow row) {
        Pending pending = idle.isEmpty() ? new Pending() : idle.pop();
        pending.sum.makeRoom(columns.size());
        pending.sum.add(row.columns, row.values);
        return pending;
    }

    private void subtract(Accumulator sum, TracedRow reducer) {
        sum.makeRoom(columns.size());
        sum.subtract(sum.get(reducer.columns[0]), reducer.columns, reducer.values);
        work += reducer.columns.length;
    }

    private TracedRow finish(Pending pending, int[] resultColumns, TracedRow.Origin origin) {
        TracedRow row = new TracedRow(resultColumns, pending.sum.takeMonic(resultColumns), origin);
        idle.push(pending);
        return row;
    }

    /** A row, with a heap of the columns that have not been looked at. */
    private final class Pending {
        final Accumulator sum = new Accumulator(field);
        /** How many of the touched columns have entered the heap. */
        int queued;

        private int[] heap = new int[16];
        private int size;

        /** The highest; negative if there is none. */
        int next() {
            heap = heap.length > sum.size() ? heap : Arrays.copyOf(heap, 2 * sum.size());
            for (; queued < sum.size(); queued++) {
                rise(size++, sum.column(queued));
            }
            if (size == 0) {
                return -1;
            }
            int highest = heap[0];
            int hole = 0;
            size--;
            for (int child = 1; child < size; child = 2 * hole + 1) {
                child += child + 1 < size && columns.isAbove(heap[child + 1], heap[child]) ? 1 : 0;
                heap[hole] = heap[child];
                hole = child;
            }
            rise(hole, heap[size]);
            return highest;
        }

        private void rise(int from, int column) {
            int hole = from;
            for (; hole > 0 && columns.isAbove(column, heap[(hole - 1) / 2]); hole = (hole - 1) / 2) {
                heap[hole] = heap[(hole - 1) / 2];
            }
            heap[hole] = column;
        }
    }
}
