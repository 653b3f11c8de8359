package org.lda.engine.sequences.recurrences;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.ResiduePolynomial;
import org.lda.engine.algebra.finite.Sample;
import org.lda.engine.modular.elimination.RowSpace;
import org.lda.engine.modular.elimination.SparseSum;
import org.lda.engine.sequences.normal.RecurrenceOperator;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.NormalForm;

/**
 * Guesses which monomials a recurrence of lower order has, from the sequence's terms modulo a prime. The guess proves
 * nothing, but it keeps the exact linear system small.
 */
final class ModularGuess {
    /** An unknown of the ansatz: it multiplies s(n + shift) by a monomial in n and q^n. */
    record Column(Coefficient monomial, int shift) {}

    private static final int SPARE_ROWS = 6;

    private final RecurrenceOperator known;
    private final CoefficientField field;
    private final PrimeField prime;
    private final long[] parameters;
    private final long start;

    /**
     * A term may hold constants such as f(0) or a!. For each product of those, this holds the sequence of its
     * coefficients, which the known recurrence continues.
     */
    private final List<List<Long>> components = new ArrayList<>();

    ModularGuess(
            RecurrenceOperator known, List<NormalForm> first, long start, CoefficientField field, RandomPoints random) {
        this.known = known;
        this.field = field;
        this.start = start;
        Sample sample = Sample.draw(random, field.size());
        prime = sample.field();
        parameters = sample.point();
        first.stream()
                .flatMap(form -> form.terms().keySet().stream())
                .distinct()
                .forEach(term -> components.add(new ArrayList<>(first.stream()
                        .map(form -> form.coefficient(term))
                        .map(value -> prime.times(
                                residue(value.numerator(), sample),
                                prime.inverse(residue(value.denominator(), sample))))
                        .toList())));
    }

    /**
     * Returns the columns that take part in the first linear relation among the given ones, or none if there is no
     * relation.
     */
    List<Column> relation(List<Column> columns) {
        int rows = columns.size() + SPARE_ROWS;
        continueTo(rows + known.order());
        List<long[]> points = IntStream.range(0, rows).mapToObj(this::point).toList();
        RowSpace span = new RowSpace(prime);
        for (int i = 0; i < columns.size(); i++) {
            SparseSum vector = new SparseSum(prime);
            ResiduePolynomial monomial =
                    ResiduePolynomial.of(columns.get(i).monomial.numerator(), prime);
            for (int row = 0; row < rows; row++) {
                long factor = monomial.valueAt(points.get(row));
                for (int component = 0; component < components.size(); component++) {
                    vector.add(
                            (long) component * rows + row,
                            prime.times(factor, components.get(component).get(row + columns.get(i).shift)));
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

    /** A term is often a long product, so it is evaluated factor by factor rather than expanded. */
    private long residue(Polynomial product, Sample sample) {
        return product.knownFactors().stream().mapToLong(sample::valueOf).reduce(prime.one(), prime::times);
    }

    private void continueTo(int count) {
        List<ResiduePolynomial> operator = known.coefficients().stream()
                .map(each -> ResiduePolynomial.of(each.numerator(), prime))
                .toList();
        for (int row = components.get(0).size() - known.order(); row + known.order() < count; row++) {
            long[] point = point(row);
            long[] values =
                    operator.stream().mapToLong(each -> each.valueAt(point)).toArray();
            for (List<Long> terms : components) {
                long sum = 0;
                for (int i = 0; i < known.order(); i++) {
                    sum = prime.minus(sum, prime.times(values[i], terms.get(row + i)));
                }
                terms.add(prime.times(sum, prime.inverse(values[known.order()])));
            }
        }
    }

    private long[] point(int row) {
        long[] point = parameters.clone();
        point[CoefficientField.INDEX] = prime.of(start + row);
        if (field.hasBase()) {
            point[field.powerOf(CoefficientField.INDEX)] = prime.power(parameters[field.base()], (int) start + row);
        }
        return point;
    }
}
