package org.lda.engine.modular.trace;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.IntList;
import org.lda.engine.algebra.LongIndex;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.Sample;

/**
 * Computes at a sample, and records the computation as a trace. A number is a handle, or {@link #ZERO}. Two numbers
 * with the same value at the sample, up to its sign, are taken for one function and computed once; that is how equal
 * sectors and recurring pivots save work. The caller must confirm the trace at another sample.
 */
public final class Recorder {
    public static final int ZERO = -2;

    private final Sample sample;
    private final PrimeField field;
    private final TraceBuilder builder;
    /** The lesser of each value and its negative. A handle is twice its number here, plus 1 for the greater. */
    private final LongIndex values = new LongIndex();
    /** The trace's reference for each number that has been recorded. */
    private final IntList references = new IntList();

    private int[] operands = new int[16];

    public Recorder(Sample sample) {
        this.sample = sample;
        field = sample.field();
        builder = new TraceBuilder(sample.point().length);
        define(field.one(), builder.one());
    }

    public int one() {
        return find(field.one());
    }

    public static int negate(int number) {
        return number == ZERO ? ZERO : number ^ 1;
    }

    public long value(int number) {
        if (number == ZERO) {
            return 0;
        }
        long lesser = values.key(number >> 1);
        return (number & 1) == 0 ? lesser : field.prime() - lesser;
    }

    public int polynomial(Polynomial polynomial) {
        long value = sample.valueOf(polynomial);
        int known = find(value);
        return known != LongIndex.ABSENT ? known : define(value, builder.polynomial(polynomial));
    }

    int coefficient(Coefficient coefficient) {
        return times(polynomial(coefficient.numerator()), inverse(polynomial(coefficient.denominator())));
    }

    /** The exponent must be positive. */
    int power(int number, int exponent) {
        return exponent == 1
                ? number
                : exponent % 2 == 0
                        ? power(times(number, number), exponent / 2)
                        : times(number, power(number, exponent - 1));
    }

    /** Adds a pair for {@link #sum}, unless its product is zero. */
    static void addProduct(IntList pairs, int a, int b) {
        if (a != ZERO && b != ZERO) {
            pairs.add(a);
            pairs.add(b);
        }
    }

    public int inverse(int number) {
        long value = field.inverse(value(number));
        int known = find(value);
        return known != LongIndex.ABSENT ? known : define(value, builder.inverse(reference(number)));
    }

    public int times(int a, int b) {
        long value = field.times(value(a), value(b));
        int known = find(value);
        return known != LongIndex.ABSENT ? known : define(value, builder.times(reference(a), reference(b)));
    }

    /** Adds up the products of pairs of nonzero numbers. */
    public int sum(IntList pairs) {
        long value = 0;
        for (int i = 0; i < pairs.size(); i += 2) {
            value = field.plus(value, field.times(value(pairs.get(i)), value(pairs.get(i + 1))));
        }
        int known = find(value);
        if (known != LongIndex.ABSENT) {
            return known;
        }
        operands = pairs.size() <= operands.length ? operands : new int[2 * pairs.size()];
        for (int i = 0; i < pairs.size(); i++) {
            operands[i] = reference(pairs.get(i));
        }
        return define(value, builder.sum(operands, pairs.size()));
    }

    /** The trace of some nonzero numbers. */
    public Trace trace(int[] numbers) {
        return builder.build(Arrays.stream(numbers).map(this::reference).toArray())
                .only(IntStream.range(0, numbers.length).toArray());
    }

    private int reference(int number) {
        return references.get(number >> 1) ^ (number & 1);
    }

    private int find(long value) {
        if (value == 0) {
            return ZERO;
        }
        long negative = field.prime() - value;
        int number = values.find(Math.min(value, negative));
        return number == LongIndex.ABSENT ? number : 2 * number + (value > negative ? 1 : 0);
    }

    private int define(long value, int reference) {
        int sign = value > field.prime() - value ? 1 : 0;
        references.add(reference ^ sign);
        return 2 * values.number(Math.min(value, field.prime() - value)) + sign;
    }
}
