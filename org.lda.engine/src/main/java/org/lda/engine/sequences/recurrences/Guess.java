package org.lda.engine.sequences.recurrences;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.ResiduePolynomial;
import org.lda.engine.modular.elimination.RowSpace;
import org.lda.engine.modular.elimination.SparseSum;
import org.lda.engine.sequences.normal.Recurrence;
import org.lda.engine.sequences.solutions.SampledCoefficients;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Scalars;

/** Finds, modulo a prime, which terms a recurrence of lower order would have. It proves nothing. */
final class Guess {
    /** A product of powers of n and q^n, times s(n + shift). */
    record Column(Coefficient monomial, int shift) {}

    private static final int SPARE_ROWS = 6;

    private final Recurrence known;
    private final Scalars scalars;
    private final PrimeField field;
    private final long[] parameters;
    private final long start;

    /** The coefficients of each of the first terms' products of constants, continued by the known recurrence. */
    private final List<List<Long>> components = new ArrayList<>();

    Guess(Recurrence known, List<Form> first, long start, Scalars scalars, RandomPoints random) {
        this.known = known;
        this.scalars = scalars;
        this.start = start;
        SampledCoefficients residues = new SampledCoefficients(scalars, random);
        field = residues.field();
        parameters = residues.point();
        first.stream()
                .flatMap(form -> form.terms().keySet().stream())
                .distinct()
                .forEach(term -> components.add(new ArrayList<>(first.stream()
                        .map(form -> residues.of(form.coefficient(term)))
                        .toList())));
    }

    /** The columns of the first relation among the given ones; none if there is none. */
    List<Column> relation(List<Column> columns) {
        int rows = columns.size() + SPARE_ROWS;
        continueTo(rows + known.order());
        List<long[]> points = IntStream.range(0, rows).mapToObj(this::point).toList();
        RowSpace span = new RowSpace(field);
        for (int i = 0; i < columns.size(); i++) {
            SparseSum vector = new SparseSum(field);
            ResiduePolynomial monomial =
                    ResiduePolynomial.of(columns.get(i).monomial.numerator(), field);
            for (int row = 0; row < rows; row++) {
                long factor = monomial.valueAt(points.get(row));
                for (int component = 0; component < components.size(); component++) {
                    vector.add(
                            (long) component * rows + row,
                            field.times(factor, components.get(component).get(row + columns.get(i).shift)));
                }
            }
            if (!span.add(vector)) {
                long[] factors = span.certificate(vector);
                return IntStream.rangeClosed(0, i)
                        .filter(each -> each >= factors.length || factors[each] != 0)
                        .mapToObj(columns::get)
                        .toList();
            }
        }
        return List.of();
    }

    private void continueTo(int count) {
        List<ResiduePolynomial> operator = known.coefficients().stream()
                .map(each -> ResiduePolynomial.of(each.numerator(), field))
                .toList();
        for (int row = components.get(0).size() - known.order(); row + known.order() < count; row++) {
            long[] point = point(row);
            long[] values =
                    operator.stream().mapToLong(each -> each.valueAt(point)).toArray();
            for (List<Long> terms : components) {
                long sum = 0;
                for (int i = 0; i < known.order(); i++) {
                    sum = field.minus(sum, field.times(values[i], terms.get(row + i)));
                }
                terms.add(field.times(sum, field.inverse(values[known.order()])));
            }
        }
    }

    private long[] point(int row) {
        long[] point = parameters.clone();
        point[0] = field.of(start + row);
        if (scalars.hasBase()) {
            point[scalars.powerOf(0)] = field.power(parameters[scalars.base()], (int) start + row);
        }
        return point;
    }
}
