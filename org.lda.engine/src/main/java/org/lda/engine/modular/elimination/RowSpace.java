package org.lda.engine.modular.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.lda.engine.algebra.LongIndex;
import org.lda.engine.algebra.finite.PrimeField;

/**
 * The span of rows modulo a prime, in which the highest key of a row is its pivot. It can also say which combination of
 * the given rows reduces a sum. Later pivots are eliminated from a row lazily, when the row is next used.
 */
public final class RowSpace {
    /**
     * The tail of a row whose pivot has the coefficient 1, and how the row was derived. It is {@code scale} times the
     * difference of a given row, if there is one, and multiples of the earlier nodes in {@code parents}.
     */
    private static final class Node {
        int[] columns = NO_COLUMNS;
        long[] values = NO_VALUES;
        int given = -1;
        long scale;
        int[] parents = NO_COLUMNS;
        long[] factors = NO_VALUES;
    }

    private static final int[] NO_COLUMNS = {};
    private static final long[] NO_VALUES = {};

    private final PrimeField field;
    private final LongIndex keys = new LongIndex();
    private final List<Node> nodes = new ArrayList<>();

    /** For each pivot's column, this is the position of its node plus one. Other columns have 0. */
    private int[] nodeOf = new int[64];

    /**
     * For each pivot's column, this is how many pivots there were when its tail was last free of them. Other columns
     * have 0.
     */
    private int[] clearAt = new int[64];

    private final Accumulator sum;
    private int[] stale = new int[64];

    private int pivots;
    private int given;

    public RowSpace(PrimeField field) {
        this.field = field;
        sum = new Accumulator(field);
        sum.makeRoom(nodeOf.length);
    }

    public boolean isPivot(long key) {
        int column = keys.find(key);
        return column != LongIndex.ABSENT && nodeOf[column] != 0;
    }

    /**
     * Adds the first {@code length} terms of the arrays as a row. If the row is already in the span, this returns
     * false, and the row gets no place in a {@link #certificate}.
     */
    public boolean add(long[] rowKeys, long[] values, int length) {
        int[] columns = new int[length];
        for (int i = 0; i < length; i++) {
            columns[i] = column(rowKeys[i]);
        }
        Node node = reduced(columns, values);
        if (node.columns.length == 0) {
            return false;
        }
        int highest = 0;
        for (int i = 1; i < node.columns.length; i++) {
            highest = keys.key(node.columns[i]) > keys.key(node.columns[highest]) ? i : highest;
        }
        int pivot = node.columns[highest];
        int last = node.columns.length - 1;
        node.scale = field.inverse(node.values[highest]);
        node.columns[highest] = node.columns[last];
        node.values[highest] = node.values[last];
        node.columns = Arrays.copyOf(node.columns, last);
        node.values = Arrays.copyOf(node.values, last);
        for (int i = 0; i < last; i++) {
            node.values[i] = field.times(node.values[i], node.scale);
        }
        node.given = given++;
        pivots++;
        install(pivot, node);
        return true;
    }

    public boolean add(SparseSum row) {
        long[] rowKeys = row.keys().toArray();
        return add(rowKeys, valuesOf(row), rowKeys.length);
    }

    /** Returns the sum that equals the given one modulo the rows and holds no pivot. */
    public SparseSum reduce(SparseSum row) {
        Node node = reduced(row.keys().mapToInt(this::column).toArray(), valuesOf(row));
        SparseSum rest = new SparseSum(field);
        for (int i = 0; i < node.columns.length; i++) {
            rest.add(keys.key(node.columns[i]), node.values[i]);
        }
        return rest;
    }

    /** Returns, for each row that was accepted, in order, the multiple of it that {@link #reduce} subtracts. */
    public long[] certificate(SparseSum row) {
        Node last = reduced(row.keys().mapToInt(this::column).toArray(), valuesOf(row));
        long[] weights = new long[nodes.size()];
        long[] multiples = new long[given];
        spread(last, field.one(), weights);
        for (int position = weights.length - 1; position >= 0; position--) {
            if (weights[position] != 0) {
                Node node = nodes.get(position);
                long weight = field.times(weights[position], node.scale);
                if (node.given >= 0) {
                    multiples[node.given] = weight;
                }
                spread(node, field.minus(0, weight), weights);
            }
        }
        return multiples;
    }

    private void spread(Node node, long weight, long[] weights) {
        for (int i = 0; i < node.parents.length; i++) {
            weights[node.parents[i]] = field.plus(weights[node.parents[i]], field.times(weight, node.factors[i]));
        }
    }

    private static long[] valuesOf(SparseSum row) {
        LongStream.Builder values = LongStream.builder();
        row.forEach((key, value) -> values.add(value));
        return values.build().toArray();
    }

    private int column(long key) {
        int column = keys.number(key);
        if (column == nodeOf.length) {
            nodeOf = Arrays.copyOf(nodeOf, 2 * column);
            clearAt = Arrays.copyOf(clearAt, 2 * column);
            sum.makeRoom(2 * column);
            stale = Arrays.copyOf(stale, 2 * column);
        }
        return column;
    }

    private void install(int pivot, Node node) {
        clearAt[pivot] = pivots;
        nodes.add(node);
        nodeOf[pivot] = nodes.size();
    }

    private Node reduced(int[] columns, long[] values) {
        for (int column : columns) {
            if (isStale(column)) {
                refresh(column);
            }
        }
        return combine(columns, values, 0);
    }

    private boolean isStale(int column) {
        return clearAt[column] != 0 && clearAt[column] != pivots;
    }

    /**
     * Eliminates the later pivots from a pivot's tail. It uses its own stack, as a chain of pivots may be as long as
     * the system.
     */
    private void refresh(int start) {
        stale[0] = start;
        for (int depth = 0; depth >= 0; ) {
            int position = nodeOf[stale[depth]] - 1;
            Node old = nodes.get(position);
            int waiting = -1;
            boolean holdsPivot = false;
            for (int i = 0; i < old.columns.length && waiting < 0; i++) {
                if (nodeOf[old.columns[i]] != 0) {
                    holdsPivot = true;
                    waiting = isStale(old.columns[i]) ? old.columns[i] : -1;
                }
            }
            if (waiting >= 0) {
                stale[++depth] = waiting;
                continue;
            }
            clearAt[stale[depth]] = pivots;
            if (holdsPivot) {
                Node node = combine(old.columns, old.values, 1);
                node.parents[0] = position;
                node.factors[0] = field.minus(0, field.one());
                node.scale = field.one();
                old.columns = NO_COLUMNS;
                old.values = NO_VALUES;
                install(stale[depth], node);
            }
            depth--;
        }
    }

    /**
     * Replaces each pivot in a row by its tail, which must be free of pivots. The first {@code reserved} parents of the
     * result are left for the caller to fill in.
     */
    private Node combine(int[] columns, long[] values, int reserved) {
        int parents = reserved;
        for (int column : columns) {
            parents += nodeOf[column] != 0 ? 1 : 0;
        }
        Node node = new Node();
        node.parents = new int[parents];
        node.factors = new long[parents];
        for (int i = 0; i < columns.length; i++) {
            if (nodeOf[columns[i]] == 0) {
                sum.add(columns[i], values[i]);
            } else {
                node.parents[--parents] = nodeOf[columns[i]] - 1;
                node.factors[parents] = values[i];
                Node parent = nodes.get(node.parents[parents]);
                sum.subtract(values[i], parent.columns, parent.values);
            }
        }
        Accumulator.Row row = sum.take();
        node.columns = row.columns();
        node.values = row.values();
        return node;
    }
}
