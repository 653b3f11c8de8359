package org.lda.engine.bases.modular;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.Sample;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.modular.elimination.Accumulator;
import org.lda.engine.modular.elimination.ProductSums;
import org.lda.engine.modular.trace.Recorder;
import org.lda.engine.modular.trace.Trace;

/** The eliminations behind some rows, to be repeated modulo another prime or recorded as a trace. */
final class Eliminations {
    private final List<TracedRow> results;
    /** Each row comes after those from which it was made. */
    private final List<TracedRow> rows;

    private final Map<TracedRow, List<Polynomial>> inputs = new LinkedHashMap<>();
    private final int columns;

    /** The functions are the tails of the results, in order. */
    Eliminations(List<TracedRow> results) {
        this.results = results;
        rows = TracedRow.ancestry(results);
        rows.stream()
                .filter(row -> row.origin instanceof TracedRow.Input)
                .forEach(row -> inputs.put(row, row.coefficients()));
        columns = 1
                + rows.stream()
                        .flatMapToInt(row -> Arrays.stream(row.columns))
                        .max()
                        .orElse(0);
    }

    /** Then each prime takes one probe, and a trace would only cost memory. */
    boolean isConstant() {
        return inputs.values().stream().flatMap(List::stream).allMatch(Polynomial::isConstant);
    }

    long[] valuesAt(Sample sample) {
        PrimeField field = sample.field();
        Map<TracedRow, long[]> values = new HashMap<>(2 * rows.size());
        Function<TracedRow, long[]> known = row -> Objects.requireNonNull(values.get(row));
        Accumulator sum = new Accumulator(field);
        sum.makeRoom(columns);
        for (TracedRow row : rows) {
            if (row.origin instanceof TracedRow.Elimination elimination) {
                sum.add(elimination.source().columns, known.apply(elimination.source()));
                elimination
                        .reducers()
                        .forEach(reducer ->
                                sum.subtract(sum.get(reducer.columns[0]), reducer.columns, known.apply(reducer)));
                values.put(row, sum.takeMonic(row.columns));
            } else {
                values.put(
                        row,
                        row.origin instanceof TracedRow.Alias alias
                                ? known.apply(alias.original())
                                : Objects.requireNonNull(inputs.get(row)).stream()
                                        .mapToLong(sample::valueOf)
                                        .toArray());
            }
        }
        return results.stream()
                .flatMapToLong(row -> Arrays.stream(known.apply(row)).skip(1))
                .toArray();
    }

    Trace trace(Sample sample) {
        Recorder recorder = new Recorder(sample);
        Map<TracedRow, int[]> numbers = new HashMap<>(2 * rows.size());
        Function<TracedRow, int[]> known = row -> Objects.requireNonNull(numbers.get(row));
        ProductSums sums = new ProductSums(recorder);
        for (TracedRow row : rows) {
            if (row.origin instanceof TracedRow.Elimination elimination) {
                addTail(sums, recorder.one(), elimination.source().columns, known.apply(elimination.source()), 0);
                for (TracedRow reducer : elimination.reducers()) {
                    addTail(
                            sums,
                            Recorder.negate(sums.take(reducer.columns[0])),
                            reducer.columns,
                            known.apply(reducer),
                            1);
                }
                int[] own = Arrays.stream(row.columns).map(sums::take).toArray();
                int inverse = recorder.inverse(own[0]);
                sums.discard();
                numbers.put(
                        row,
                        Arrays.stream(own)
                                .map(number -> recorder.times(number, inverse))
                                .toArray());
            } else {
                numbers.put(
                        row,
                        row.origin instanceof TracedRow.Alias alias
                                ? known.apply(alias.original())
                                : Objects.requireNonNull(inputs.get(row)).stream()
                                        .mapToInt(recorder::polynomial)
                                        .toArray());
            }
        }
        int[] outputs = results.stream()
                .flatMapToInt(row -> Arrays.stream(known.apply(row)).skip(1))
                .toArray();
        Unlucky.unless(Arrays.stream(outputs).noneMatch(number -> number == Recorder.ZERO));
        return recorder.trace(outputs);
    }

    private static void addTail(ProductSums sums, int factor, int[] rowColumns, int[] numbers, int from) {
        for (int i = from; i < numbers.length && factor != Recorder.ZERO; i++) {
            if (numbers[i] != Recorder.ZERO) {
                sums.add(rowColumns[i], factor, numbers[i]);
            }
        }
    }
}
