package org.lda.engine.modular.elimination;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lda.engine.algebra.LongIndex;
import org.lda.engine.algebra.finite.PrimeField;

/** A linear combination of keys modulo a prime, to which terms can be added. */
public final class SparseSum {
    public interface Visitor {
        void term(long key, long value);
    }

    private final PrimeField field;
    private final LongIndex keys = new LongIndex();
    private long[] values = new long[16];

    public SparseSum(PrimeField field) {
        this.field = field;
    }

    public void add(long key, long value) {
        int number = keys.number(key);
        values = number < values.length ? values : Arrays.copyOf(values, 2 * number);
        values[number] = field.plus(values[number], value);
    }

    public void addMultiple(long factor, SparseSum other) {
        other.forEach((key, value) -> add(key, field.times(factor, value)));
    }

    /** Visits the nonzero terms. */
    public void forEach(Visitor visitor) {
        for (int number = 0; number < keys.size(); number++) {
            if (values[number] != 0) {
                visitor.term(keys.key(number), values[number]);
            }
        }
    }

    /** Returns the keys of the nonzero terms. */
    public LongStream keys() {
        return IntStream.range(0, keys.size())
                .filter(number -> values[number] != 0)
                .mapToLong(keys::key);
    }

    public boolean isZero() {
        return keys().findAny().isEmpty();
    }
}
