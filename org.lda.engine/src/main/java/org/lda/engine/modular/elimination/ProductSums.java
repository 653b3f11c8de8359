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

    /** The first pending column from one on; negative if there is none. */
    int next(int from) {
        return pending.nextSetBit(from);
    }

    /** Drops what is pending, which the caller knows to cancel. */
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

    /** All that is pending, times a factor. No column before the given one may be. */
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
