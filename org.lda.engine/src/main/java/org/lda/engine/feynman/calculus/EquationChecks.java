package org.lda.engine.feynman.calculus;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Sample;

/** What the matrices of {@linkplain DifferentialEquations#isGeneric generic} equations must satisfy, tested at a random point. */
public final class EquationChecks {
    private final DifferentialEquations equations;
    private final int size;
    private final int parameters;
    private final Sample sample;
    private final PrimeField field;

    /** For each parameter from 1 on. */
    private final List<List<List<Coefficient>>> matrices;

    public EquationChecks(DifferentialEquations equations) {
        this.equations = equations;
        size = equations.basis().size();
        parameters = equations.families().ring().variableCount();
        int variables = equations
                .point()
                .map(point -> point.values().get(0).numerator().variableCount())
                .orElse(parameters);
        sample = Sample.draw(new RandomPoints(equations.families().seed()), variables);
        field = sample.field();
        Coefficient zero = Coefficient.of(Polynomial.constant(variables, BigInteger.ZERO));
        matrices = IntStream.range(1, parameters)
                .mapToObj(parameter -> IntStream.range(0, size)
                        .mapToObj(row -> equations.row(parameter, row).stream()
                                .map(terms -> terms.isEmpty() ? zero : terms.get(0))
                                .toList())
                        .toList())
                .toList();
    }

    /** Whether mixed second derivatives agree. */
    public boolean isIntegrable() {
        return IntStream.range(1, parameters)
                .allMatch(x -> IntStream.range(1, x).allMatch(y -> Arrays.deepEquals(second(x, y), second(y, x))));
    }

    /** Whether Euler's operator gives each homogeneous element its degree. Empty if there is none. */
    public Optional<Boolean> scales() {
        List<Boolean> verdicts = new ArrayList<>();
        for (Scaling scaling : Scaling.of(equations.families())) {
            for (int row = 0; row < size; row++) {
                int element = row;
                scaling.degree(equations.basis().get(row))
                        .map(degree -> equations
                                .point()
                                .map(point -> Substitution.valueAt(degree, point.values()))
                                .orElse(degree))
                        .ifPresent(degree -> verdicts.add(IntStream.range(0, size)
                                .allMatch(column -> euler(scaling, element, column)
                                        == (column == element ? sample.valueOf(degree) : 0))));
            }
        }
        return verdicts.stream().reduce(Boolean::logicalAnd);
    }

    private long euler(Scaling scaling, int row, int column) {
        return IntStream.range(1, parameters)
                .mapToLong(x -> field.times(
                        field.times(field.of(scaling.weight(x)), sample.point()[x]),
                        sample.valueOf(matrices.get(x - 1).get(row).get(column))))
                .reduce(0, field::plus);
    }

    /** The matrix of the derivative by x and then by y. */
    private long[][] second(int x, int y) {
        long[][] first = values(x, sample::valueOf);
        long[][] then = values(y, sample::valueOf);
        long[][] sum = values(x, entry -> derivative(entry, y));
        for (int row = 0; row < size; row++) {
            for (int middle = 0; middle < size; middle++) {
                for (int column = 0; column < size && first[row][middle] != 0; column++) {
                    sum[row][column] =
                            field.plus(sum[row][column], field.times(first[row][middle], then[middle][column]));
                }
            }
        }
        return sum;
    }

    private long[][] values(int parameter, ToLongFunction<Coefficient> value) {
        return matrices.get(parameter - 1).stream()
                .map(row -> row.stream().mapToLong(value).toArray())
                .toArray(long[][]::new);
    }

    private long derivative(Coefficient entry, int variable) {
        long ofNumerator = sample.valueOf(entry.numerator().derivative(variable));
        long ofDenominator = sample.valueOf(entry.denominator().derivative(variable));
        return field.times(
                field.minus(ofNumerator, field.times(sample.valueOf(entry), ofDenominator)),
                field.inverse(sample.valueOf(entry.denominator())));
    }
}
