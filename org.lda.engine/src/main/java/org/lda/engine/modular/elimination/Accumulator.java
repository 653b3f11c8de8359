package org.lda.engine.modular.elimination;

import java.util.Arrays;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.Unlucky;

/**
 * A sparse accumulator for the row under elimination, modulo a prime: dense values, and a list of the columns that have
 * been touched. See Gilbert, Moler and Schreiber, "Sparse matrices in MATLAB". Every modular elimination runs on it,
 * and differs from the others only in its choice of pivots.
 */
public final class Accumulator {
    /** The nonzero entries of a row. */
    @SuppressWarnings("ArrayRecordComponent") // It only carries its arrays, and is never compared.
    public record Row(int[] columns, long[] values) {}

    private static final Row ZERO = new Row(new int[0], new long[0]);

    private final PrimeField field;
    private long[] sum = {};
    private boolean[] isTouched = {};
    private int[] touched = {};
    private int size;

    public Accumulator(PrimeField field) {
        this.field = field;
    }

    /** Makes room for all columns below this number. It must be called before they are used. */
    public void makeRoom(int columns) {
        if (sum.length < columns) {
            sum = Arrays.copyOf(sum, 2 * columns);
            isTouched = Arrays.copyOf(isTouched, sum.length);
            touched = Arrays.copyOf(touched, sum.length + 1);
        }
    }

    public long get(int column) {
        return sum[column];
    }

    /** Returns the number of columns that have been touched. */
    public int size() {
        return size;
    }

    /** Returns a touched column. They are listed in the order in which they were first touched. */
    public int column(int position) {
        return touched[position];
    }

    public void add(int column, long value) {
        sum[column] = field.plus(sum[column], value);
        touched[size] = column;
        size += isTouched[column] ? 0 : 1;
        isTouched[column] = true;
    }

    public void add(int[] columns, long[] values) {
        for (int i = 0; i < columns.length; i++) {
            add(columns[i], values[i]);
        }
    }

    public void subtract(long factor, int[] columns, long[] values) {
        long negative = field.minus(0, factor);
        for (int i = 0; i < columns.length; i++) {
            add(columns[i], field.times(negative, values[i]));
        }
    }

    /** Returns the nonzero entries, and leaves the accumulator empty. */
    public Row take() {
        int count = 0;
        for (int i = 0; i < size; i++) {
            int column = touched[i];
            isTouched[column] = false;
            touched[count] = column;
            count += sum[column] == 0 ? 0 : 1;
        }
        size = 0;
        Row row = count == 0 ? ZERO : new Row(Arrays.copyOf(touched, count), new long[count]);
        for (int i = 0; i < count; i++) {
            row.values[i] = sum[touched[i]];
            sum[touched[i]] = 0;
        }
        return row;
    }

    /**
     * Takes the entries of the given columns, divided by the first of them. Throws {@link Unlucky} if that one is zero,
     * or if a column that is not listed is nonzero.
     */
    public long[] takeMonic(int[] columns) {
        long[] values = new long[columns.length];
        long inverse =
                values.length == 0 || sum[columns[0]] == field.one() ? field.one() : field.inverse(sum[columns[0]]);
        for (int i = 0; i < values.length; i++) {
            values[i] = field.times(sum[columns[i]], inverse);
            sum[columns[i]] = 0;
        }
        Unlucky.unless(take().columns.length == 0);
        return values;
    }
}
