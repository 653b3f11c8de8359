package org.lda.engine.feynman.calculus;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Residues;
import org.lda.engine.algebra.finite.Sample;
import org.lda.engine.algebra.generic.Matrix;
import org.lda.engine.feynman.reduction.Specialisation;

/** What the matrices of {@linkplain DifferentialEquations#isGeneric generic} equations must satisfy, tested at a random point. */
public final class EquationChecks {
    private final DifferentialEquations equations;
    private final int size;
    private final List<Integer> scales;
    private final Sample sample;
    private final PrimeField field;

    /** The matrix of each scale, under that scale. */
    private final Map<Integer, Matrix<Coefficient>> matrices = new TreeMap<>();

    public EquationChecks(DifferentialEquations equations) {
        this.equations = equations;
        size = equations.basis().size();
        scales = equations.families().scales();
        RationalFunctions functions = new RationalFunctions(equations
                .point()
                .map(Specialisation::variables)
                .orElse(equations.families().ring().variableCount()));
        sample = Sample.draw(new RandomPoints(equations.families().seed()), functions.variables());
        field = sample.field();
        scales.forEach(scale -> matrices.put(
                scale,
                new Matrix<>(
                        functions,
                        size,
                        IntStream.range(0, size)
                                .mapToObj(row -> equations.row(scale, row).stream()
                                        .map(functions::sum)
                                        .toList())
                                .toList())));
    }

    /** Whether mixed second derivatives agree. */
    public boolean isIntegrable() {
        return scales.stream()
                .allMatch(x -> scales.stream()
                        .filter(y -> y < x)
                        .allMatch(y -> second(x, y).minus(second(y, x)).isZero()));
    }

    /** Whether Euler's operator gives each homogeneous element its degree. Empty if no element is homogeneous. */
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
        return scales.stream()
                .mapToLong(x -> field.times(
                        field.times(field.of(scaling.weight(x)), sample.point()[x]),
                        sample.valueOf(matrix(x).get(row, column))))
                .reduce(0, field::plus);
    }

    /** The matrix of the derivative by x and then by y. */
    private Matrix<Long> second(int x, int y) {
        return values(x, entry -> derivative(entry, y))
                .plus(values(x, sample::valueOf).times(values(y, sample::valueOf)));
    }

    private Matrix<Long> values(int scale, ToLongFunction<Coefficient> value) {
        Matrix<Coefficient> exact = matrix(scale);
        return Matrix.of(new Residues(field), size, size, (row, column) -> value.applyAsLong(exact.get(row, column)));
    }

    private Matrix<Coefficient> matrix(int scale) {
        return Objects.requireNonNull(matrices.get(scale));
    }

    /** The quotient rule is applied to the values, since on the functions it would take a gcd for each entry. */
    private long derivative(Coefficient entry, int variable) {
        long ofNumerator = sample.valueOf(entry.numerator().derivative(variable));
        long ofDenominator = sample.valueOf(entry.denominator().derivative(variable));
        return field.times(
                field.minus(ofNumerator, field.times(sample.valueOf(entry), ofDenominator)),
                field.inverse(sample.valueOf(entry.denominator())));
    }
}
