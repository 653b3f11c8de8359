package org.lda.engine.modular.elimination;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lda.engine.algebra.IntList;
import org.lda.engine.modular.trace.Recorder;

/** Collects products by column, so that each column is recorded as one sum. */
public final class ProductSums {
    private final Recorder recorder;
    private final List<IntList> pairs = new ArrayList<>();
    private final BitSet pending = new BitSet();

    public ProductSums(Recorder recorder) {
        this.recorder = recorder;
    }

    public void add(int column, int a, int b) {
        while (pairs.size() <= column) {
            pairs.add(new IntList());
        }
        pending.set(column);
        pairs.get(column).add(a);
        pairs.get(column).add(b);
    }

    void add(int factor, Combination row) {
        for (int i = 0; i < row.columns.length; i++) {
            add(row.columns[i], factor, row.numbers[i]);
        }
    }

    /**
     * Returns the first column at or after {@code from} that has pending products, or a negative number if none has.
     */
    int next(int from) {
        return pending.nextSetBit(from);
    }

    /** Drops the pending products without recording them, for a caller that knows that they cancel. */
    public void discard() {
        pending.stream().forEach(column -> pairs.get(column).clear());
        pending.clear();
    }

    public int take(int column) {
        if (!pending.get(column)) {
            return Recorder.ZERO;
        }
        int sum = recorder.sum(pairs.get(column));
        pairs.get(column).clear();
        pending.clear(column);
        return sum;
    }

    /** Records all pending sums, each times a factor. No column before {@code from} may be pending. */
    Combination takeAll(int from, int factor) {
        IntList columns = new IntList();
        IntList numbers = new IntList();
        for (int column = next(from); column >= 0; column = next(column + 1)) {
            int sum = recorder.times(take(column), factor);
            if (sum != Recorder.ZERO) {
                columns.add(column);
                numbers.add(sum);
            }
        }
        return columns.size() == 0 ? Combination.ZERO : new Combination(columns.toArray(), numbers.toArray());
    }
}
