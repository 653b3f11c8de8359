package org.lda.engine.modular.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.lda.engine.algebra.LongIndex;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.Sample;
import org.lda.engine.algebra.finite.Unlucky;

/**
 * Chooses pivots that keep an elimination sparse, on the shortest row or the rarest column; see Markowitz, "The
 * elimination form of the inverse and its application to linear programming".
 */
public final class PivotOrder {
    /** Rows in the order of their elimination, and the pivot of each. */
    public record Block(List<SparseRow> rows, LongIndex pivots) {}

    private record Pivot(int row, int column) {}

    private final PrimeField field;
    private final int[][] columns;
    private final long[][] values;
    private final boolean[] isDone;
    private final int[] counts;

    /**
     * For each column, this lists the rows that have had an entry in it at some time. The entry may since have
     * cancelled.
     */
    private final int[][] holders;

    private final int[] holderCounts;
    private final Smallest shortest;
    private final Smallest rarest;
    private final Accumulator sum;

    /** The arrays are not copied, and the elimination changes them. */
    private PivotOrder(PrimeField field, int[][] columns, long[][] values, int columnCount) {
        this.field = field;
        this.columns = columns;
        this.values = values;
        isDone = new boolean[columns.length];
        counts = new int[columnCount];
        holders = new int[columnCount][4];
        holderCounts = new int[columnCount];
        sum = new Accumulator(field);
        sum.makeRoom(columnCount);
        shortest = new Smallest(columns.length, columnCount);
        rarest = new Smallest(columnCount, columns.length);
        for (int row = 0; row < columns.length; row++) {
            shortest.set(row, columns[row].length);
            for (int column : columns[row]) {
                hold(row, column);
            }
        }
    }

    /**
     * Chooses a pivot for each row among the candidate unknowns. Throws {@link Unlucky} if the rows are dependent in
     * those.
     */
    public static Block of(List<SparseRow> rows, LongPredicate isCandidate, Sample sample) {
        LongIndex unknowns = once(rows, isCandidate, sample).pivots;
        // A second pass ignores the unknowns that got no pivot. Without them much of the system is triangular, and
        // fills in less.
        return once(rows, key -> unknowns.find(key) >= 0, sample);
    }

    private static Block once(List<SparseRow> rows, LongPredicate isCandidate, Sample sample) {
        LongIndex candidates = new LongIndex();
        int[][] rowColumns = new int[rows.size()][];
        long[][] values = new long[rows.size()][];
        for (int i = 0; i < rowColumns.length; i++) {
            SparseRow row = rows.get(i);
            rowColumns[i] = new int[row.unknowns().length];
            values[i] = new long[row.unknowns().length];
            int size = 0;
            for (int term = 0; term < values[i].length; term++) {
                if (isCandidate.test(row.unknowns()[term])) {
                    rowColumns[i][size] = candidates.number(row.unknowns()[term]);
                    values[i][size++] = sample.valueOf(row.coefficients()[term]);
                }
            }
            rowColumns[i] = Arrays.copyOf(rowColumns[i], size);
        }
        Block block = new Block(new ArrayList<>(), new LongIndex());
        for (Pivot pivot : pivots(sample.field(), rowColumns, values, candidates.size())) {
            block.pivots.number(candidates.key(pivot.column()));
            block.rows.add(rows.get(pivot.row()));
        }
        return block;
    }

    private static List<Pivot> pivots(PrimeField field, int[][] columns, long[][] values, int columnCount) {
        PivotOrder order = new PivotOrder(field, columns, values, columnCount);
        List<Pivot> pivots = new ArrayList<>();
        while (pivots.size() < columns.length) {
            Pivot pivot = order.choose();
            order.eliminate(pivot);
            pivots.add(pivot);
        }
        return pivots;
    }

    private Pivot choose() {
        int row = shortest.peek();
        if (row < 0) {
            throw new Unlucky();
        }
        int column = columns[row][0];
        for (int other : columns[row]) {
            column = counts[other] < counts[column] ? other : column;
        }
        int rare = rarest.peek();
        int holder = -1;
        for (int i = 0; i < holderCounts[rare]; i++) {
            int other = holders[rare][i];
            if (!isDone[other]
                    && (holder < 0 || columns[other].length < columns[holder].length)
                    && find(other, rare) >= 0) {
                holder = other;
            }
        }
        return fill(row, column) <= fill(holder, rare) ? new Pivot(row, column) : new Pivot(holder, rare);
    }

    private long fill(int row, int column) {
        return (columns[row].length - 1L) * (counts[column] - 1);
    }

    private int find(int row, int column) {
        for (int i = 0; i < columns[row].length; i++) {
            if (columns[row][i] == column) {
                return i;
            }
        }
        return -1;
    }

    private void eliminate(Pivot pivot) {
        isDone[pivot.row] = true;
        shortest.set(pivot.row, 0);
        for (int column : columns[pivot.row]) {
            rarest.set(column, --counts[column]);
        }
        long lead = values[pivot.row][find(pivot.row, pivot.column)];
        long inverse = counts[pivot.column] == 0 ? 0 : field.inverse(lead);
        for (int i = 0; i < holderCounts[pivot.column]; i++) {
            int row = holders[pivot.column][i];
            int place = isDone[row] ? -1 : find(row, pivot.column);
            if (place >= 0) {
                subtract(row, pivot.row, field.times(values[row][place], inverse));
            }
        }
    }

    private void subtract(int row, int other, long factor) {
        sum.add(columns[row], values[row]);
        sum.subtract(factor, columns[other], values[other]);
        for (int i = 0; i < sum.size(); i++) {
            int column = sum.column(i);
            if (i >= columns[row].length) {
                hold(row, column);
            }
            if (sum.get(column) == 0) {
                rarest.set(column, --counts[column]);
            }
        }
        Accumulator.Row difference = sum.take();
        columns[row] = difference.columns();
        values[row] = difference.values();
        shortest.set(row, columns[row].length);
    }

    private void hold(int row, int column) {
        if (holderCounts[column] == holders[column].length) {
            holders[column] = Arrays.copyOf(holders[column], 2 * holderCounts[column]);
        }
        holders[column][holderCounts[column]++] = row;
        rarest.set(column, ++counts[column]);
    }

    /**
     * A bucket queue that finds the smallest item while sizes change often. Each size but 0 has a doubly linked list.
     */
    private static final class Smallest {
        private final int items;
        private final int[] next;
        private final int[] previous;
        private int least = 1;

        Smallest(int items, int greatestSize) {
            this.items = items;
            next = IntStream.rangeClosed(0, items + greatestSize).toArray();
            previous = next.clone();
        }

        void set(int item, int size) {
            next[previous[item]] = next[item];
            previous[next[item]] = previous[item];
            int head = size == 0 ? item : items + size;
            next[item] = size == 0 ? item : next[head];
            previous[item] = head;
            previous[next[item]] = item;
            next[head] = item;
            least = size == 0 ? least : Math.min(least, size);
        }

        /** Returns an item of the smallest size, or a negative number if there is none. */
        int peek() {
            while (items + least < next.length && next[items + least] >= items) {
                least++;
            }
            return items + least < next.length ? next[items + least] : -1;
        }
    }
}
