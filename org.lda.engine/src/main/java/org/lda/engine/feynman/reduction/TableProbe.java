package org.lda.engine.feynman.reduction;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Sample;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.modular.reconstruction.Reconstruction;
import org.lda.engine.modular.trace.Trace;

/**
 * Gives the coefficients of a table at any point modulo a prime, by running the elimination's trace. It uses nothing that
 * was reconstructed or stored as a formula, so it is an independent reference for what is printed.
 */
public final class TableProbe {
    /** The masters of each row's generic normal form. The trace has a function for each, in this order. */
    final List<List<Monomial>> masters;

    final Trace generic;
    final Optional<SpecialisedTrace> specialised;

    /** The position of each row's first function. The last entry is the number of all functions. */
    private final int[] starts;

    private TableProbe(List<List<Monomial>> masters, Trace generic, Optional<SpecialisedTrace> specialised) {
        this.masters = masters;
        this.generic = generic;
        this.specialised = specialised;
        starts = new int[masters.size() + 1];
        IntStream.range(0, masters.size())
                .forEach(row -> starts[row + 1] = starts[row] + masters.get(row).size());
    }

    static TableProbe of(
            TracedTable table, Optional<Specialisation> point, RandomPoints random, Reconstruction reconstruction) {
        return new TableProbe(
                table.masters(),
                table.trace(),
                point.map(
                        values -> Unlucky.retrying(() -> SpecialisedTrace.of(table, values, random, reconstruction))));
    }

    /**
     * The masters of a row's generic normal form. At a point, or in a series, some of their coefficients may be zero.
     */
    public List<Monomial> masters(int row) {
        return masters.get(row);
    }

    /**
     * The masters of a row whose coefficients are not zero at the point, though a truncation may leave nothing of
     * them.
     */
    public List<Monomial> survivors(int row) {
        return IntStream.range(starts[row], starts[row + 1])
                .filter(function -> specialised
                        .map(trace -> Arrays.binarySearch(trace.whole().origins(), function) >= 0)
                        .orElse(true))
                .mapToObj(function -> masters.get(row).get(function - starts[row]))
                .toList();
    }

    public Optional<Specialisation.Expansion> expansion() {
        return specialised.flatMap(trace -> trace.point().expansion());
    }

    /** Throws {@link IllegalStateException} unless the rows of a table without a point have this probe's values at a fresh one. */
    public void confirm(List<LinearPolynomial> rows, RandomPoints random) {
        boolean agrees = Unlucky.retrying(() -> {
            Sample sample = Sample.draw(random, generic.variables());
            long[][] values = valuesAt(sample.field(), sample.point());
            return IntStream.range(0, rows.size()).allMatch(row -> {
                Map<Monomial, Coefficient> terms = rows.get(row).terms();
                return terms.keySet().equals(new HashSet<>(masters(row)))
                        && Arrays.equals(
                                values[row],
                                masters(row).stream()
                                        .map(terms::get)
                                        .mapToLong(sample::valueOf)
                                        .toArray());
            });
        });
        if (!agrees) {
            throw new IllegalStateException(
                    "A table differs from a fresh probe of its reduction. This is a fault in LDA.");
        }
    }

    /** The coefficient of each master in each row. A series gives the sum of its terms. */
    public long[][] valuesAt(PrimeField field, long[] point) {
        long[] all = specialised
                .map(trace -> trace.valuesAt(field, point, generic.functions()))
                .orElseGet(() -> generic.valuesAt(field, point));
        long[][] rows = new long[masters.size()][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(all, starts[row], starts[row + 1]));
        return rows;
    }
}
