package org.lda.engine.modular.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.lda.engine.algebra.IntList;
import org.lda.engine.algebra.LongIndex;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.Sample;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.modular.trace.Recorder;
import org.lda.engine.modular.trace.Trace;

/**
 * Solves a block triangular system, lowest block first, and records the arithmetic as a trace. Solutions are
 * combinations of the kept unknowns, such as masters. Any other unknown that the system leaves free is set to zero. So
 * the results are right only for expressions that the system determines, and the caller must ask for no others.
 */
public final class BlockSolver {
    /** A placeholder for the first unknown of an expression. Its coefficient is the expression's common denominator. */
    public static final long LABEL = -1;

    /** Collects multiples of solved unknowns, so that each column is recorded as a single sum. */
    private final class Sum {
        final IntList factors = new IntList();
        final List<Combination> terms = new ArrayList<>();

        void add(int factor, Combination term) {
            if (term.columns.length > 0) {
                factors.add(factor);
                terms.add(term);
            }
        }

        /**
         * Returns the sum times a scale. The scale multiplies the factors or the result, whichever takes fewer
         * products.
         */
        Combination times(int scale) {
            boolean scalesFirst = terms.stream().anyMatch(term -> term.columns.length > terms.size());
            for (int i = 0; i < terms.size(); i++) {
                sums.add(scalesFirst ? recorder.times(factors.get(i), scale) : factors.get(i), terms.get(i));
            }
            return sums.takeAll(0, scalesFirst ? recorder.one() : scale);
        }
    }

    private final Recorder recorder;
    private final LongPredicate isKept;
    /** Numbers the kept unknowns, which are the columns of every solution. */
    private final LongIndex kept = new LongIndex();

    private final BitSet eliminated = new BitSet();
    private final LongIndex solved = new LongIndex();
    private final List<Combination> solutions = new ArrayList<>();
    private final ProductSums sums;
    private final ProductSums entries;
    private final IntList results = new IntList();

    public BlockSolver(Sample sample, LongPredicate isKept) {

        this.isKept = isKept;
        recorder = new Recorder(sample);
        sums = new ProductSums(recorder);
        entries = new ProductSums(recorder);
    }

    /**
     * Solves one block. Its rows must be independent in its pivots, and their other unknowns must belong to earlier
     * blocks.
     */
    public void solve(PivotOrder.Block block) {
        int size = block.rows().size();
        Combination[] upper = new Combination[size];
        Combination[] values = new Combination[size];
        for (int i = 0; i < size; i++) {
            Sum known = new Sum();
            SparseRow row = block.rows().get(i);
            for (int term = 0; term < row.unknowns().length; term++) {
                int column = block.pivots().find(row.unknowns()[term]);
                int number = nonzero(row.coefficients()[term]);
                if (column != LongIndex.ABSENT) {
                    entries.add(column, number, recorder.one());
                } else {
                    known.add(Recorder.negate(number), valueOf(row.unknowns()[term]));
                }
            }
            for (int column = entries.next(0); column >= 0 && column < i; column = entries.next(column + 1)) {
                int multiple = Recorder.negate(entries.take(column));
                if (multiple != Recorder.ZERO) {
                    entries.add(multiple, upper[column]);
                    known.add(multiple, values[column]);
                }
            }
            Unlucky.unless(entries.next(i) == i);
            int inverse = recorder.inverse(entries.take(i));
            upper[i] = entries.takeAll(i + 1, inverse);
            values[i] = known.times(inverse);
        }
        for (int i = size - 1; i >= 0; i--) {
            if (upper[i].columns.length > 0) {
                Sum sum = new Sum();
                sum.add(recorder.one(), values[i]);
                for (int term = 0; term < upper[i].columns.length; term++) {
                    sum.add(Recorder.negate(upper[i].numbers[term]), values[upper[i].columns[term]]);
                }
                values[i] = sum.times(recorder.one());
            }
            define(block.pivots().key(i), values[i]);
        }
    }

    /**
     * Imposes a relation among the kept unknowns, by eliminating the highest of them. Returns all the kept unknowns
     * that the relation holds.
     */
    public List<Long> relate(SparseRow relation) {
        Combination row = sum(relation).times(recorder.one());
        int highest = IntStream.range(0, row.columns.length)
                .boxed()
                .max(Comparator.comparingLong(i -> kept.key(row.columns[i])))
                .orElseThrow(Unlucky::new);
        int scale = Recorder.negate(recorder.inverse(row.numbers[highest]));
        IntStream.range(0, row.columns.length)
                .filter(i -> i != highest)
                .forEach(i -> sums.add(row.columns[i], scale, row.numbers[i]));
        define(kept.key(row.columns[highest]), sums.takeAll(0, recorder.one()));
        eliminated.set(row.columns[highest]);
        return Arrays.stream(row.columns).mapToObj(kept::key).toList();
    }

    /**
     * Adds the value of an expression to the results, and returns the unknowns of that value in descending order. The
     * expression's first unknown must be {@link #LABEL}.
     */
    public long[] express(SparseRow expression) {
        Combination value =
                sum(expression).times(recorder.inverse(nonzero(expression.coefficients()[0])));
        int[] order = IntStream.range(0, value.columns.length)
                .boxed()
                .sorted(Comparator.comparingLong(i -> -kept.key(value.columns[i])))
                .mapToInt(Integer::intValue)
                .toArray();
        Arrays.stream(order).forEach(i -> results.add(value.numbers[i]));
        return Arrays.stream(order).mapToLong(i -> kept.key(value.columns[i])).toArray();
    }

    /** Returns the trace that computes the coefficients of all results, in the order in which they were added. */
    public Trace trace() {
        return recorder.trace(results.toArray());
    }

    private Sum sum(SparseRow row) {
        Sum sum = new Sum();
        for (int term = 0; term < row.unknowns().length; term++) {
            if (row.unknowns()[term] != LABEL) {
                sum.add(nonzero(row.coefficients()[term]), valueOf(row.unknowns()[term]));
            }
        }
        return sum;
    }

    private int nonzero(Polynomial coefficient) {
        int number = recorder.polynomial(coefficient);
        Unlucky.unless(number != Recorder.ZERO);
        return number;
    }

    /**
     * Returns an unknown's solution. Relations that were imposed since it was found are substituted now, on first use.
     */
    private Combination valueOf(long unknown) {
        int position = solved.find(unknown);
        if (position == LongIndex.ABSENT) {
            return isKept.test(unknown)
                    ? define(unknown, new Combination(new int[] {kept.number(unknown)}, new int[] {recorder.one()}))
                    : Combination.ZERO;
        }
        Combination value = solutions.get(position);
        for (int column : value.columns) {
            if (eliminated.get(column)) {
                Sum sum = new Sum();
                for (int i = 0; i < value.columns.length; i++) {
                    sum.add(value.numbers[i], valueOf(kept.key(value.columns[i])));
                }
                return define(unknown, sum.times(recorder.one()));
            }
        }
        return value;
    }

    private Combination define(long unknown, Combination value) {
        int position = solved.number(unknown);
        if (position == solutions.size()) {
            solutions.add(value);
        } else {
            solutions.set(position, value);
        }
        return value;
    }
}
