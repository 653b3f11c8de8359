package org.lda.dsl.formula;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** The rows of a result, each of which is made only when it is asked for. A {@link Misprint} then names its row. */
public final class Rows<T> extends AbstractList<T> implements RandomAccess {
    private final int size;
    private final IntFunction<T> row;

    private Rows(int size, IntFunction<T> row) {
        this.size = size;
        this.row = row;
    }

    public static <T> List<T> of(int size, IntFunction<T> row) {
        return new Rows<>(size, row);
    }

    @Override
    public T get(int position) {
        Objects.checkIndex(position, size);
        try {
            return row.apply(position);
        } catch (Misprint misprint) {
            throw misprint.inRow(position);
        }
    }

    @Override
    public int size() {
        return size;
    }
}
