package org.lda.tests.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.IntegerPolynomials;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.generic.Matrix;
import org.lda.engine.algebra.numbers.AlgebraicNumber;
import org.lda.engine.algebra.numbers.AlgebraicNumbers;
import org.lda.engine.algebra.numbers.Rationals;

class MatrixTest {
    private static Matrix<BigFraction> random(Random random, int rows, int columns) {
        // Many zeros make singular matrices, and pivots out of order.
        return Matrix.of(
                Rationals.FIELD,
                rows,
                columns,
                (row, column) ->
                        new BigFraction(random.nextInt(3) == 0 ? 0 : random.nextInt(5) - 2, 1 + random.nextInt(2)));
    }

    @Test
    void vandermondesDeterminantIsTheProductOfTheDifferences() {
        List<Polynomial> x =
                IntStream.range(0, 4).mapToObj(i -> Polynomial.variable(4, i)).toList();
        Polynomial product = x.get(0).one();
        for (int j = 0; j < 4; j++) {
            for (int i = 0; i < j; i++) {
                product = product.times(x.get(j).minus(x.get(i)));
            }
        }
        assertEquals(
                product,
                Matrix.of(
                                new IntegerPolynomials(4, Meter.NONE),
                                4,
                                4,
                                (i, j) -> x.get(i).pow(j))
                        .determinant());
        assertEquals(
                Coefficient.of(product),
                Matrix.of(
                                new RationalFunctions(4),
                                4,
                                4,
                                (i, j) -> Coefficient.of(x.get(i).pow(j)))
                        .determinant());
    }

    @Test
    void hilbertsMatrixHasItsKnownInverse() {
        int[][] inverse = {{9, -36, 30}, {-36, 192, -180}, {30, -180, 180}};
        Matrix<BigFraction> hilbert = Matrix.of(Rationals.FIELD, 3, 3, (i, j) -> new BigFraction(1, i + j + 1));
        assertEquals(
                Optional.of(Matrix.of(Rationals.FIELD, 3, 3, (i, j) -> new BigFraction(inverse[i][j]))),
                hilbert.inverse());
        assertEquals(new BigFraction(1, 2160), hilbert.determinant());
    }

    @Property(seed = "1", tries = 300)
    void eliminationAgreesWithTheExpansionByMinors(@ForAll long seed) {
        Random random = new Random(seed);
        int size = random.nextInt(6);
        Matrix<BigFraction> matrix = random(random, size, size);
        BigFraction determinant = matrix.determinantByMinors();
        assertEquals(determinant, matrix.determinant());
        assertEquals(
                Matrix.identity(Rationals.FIELD, size).map(determinant::multiply), matrix.times(matrix.adjugate()));
        assertEquals(
                determinant.equals(BigFraction.ZERO)
                        ? Optional.empty()
                        : Optional.of(matrix.adjugate().map(entry -> entry.divide(determinant))),
                matrix.inverse());
    }

    @Property(seed = "2", tries = 300)
    void theKernelIsTakenToZeroAndTheRankIsThatOfTheTranspose(@ForAll long seed) {
        Random random = new Random(seed);
        Matrix<BigFraction> matrix = random(random, 1 + random.nextInt(4), 1 + random.nextInt(5));
        Matrix<BigFraction> kernel = new Matrix<>(Rationals.FIELD, matrix.columns(), matrix.kernel());
        assertTrue(matrix.times(kernel.transposed()).isZero());
        assertEquals(kernel.rows(), kernel.rank());
        assertEquals(matrix.transposed().rank(), matrix.rank());
        assertEquals(
                matrix.entries().stream()
                        .flatMap(List::stream)
                        .map(entry -> entry.multiply(entry))
                        .reduce(BigFraction::add)
                        .orElseThrow(),
                matrix.traceOfProduct(matrix.transposed()));
    }

    @Test
    void aRotationByAnEighthHasAnInverseOverTheAlgebraicNumbers() {
        AlgebraicNumbers field = new AlgebraicNumbers(Meter.NONE);
        AlgebraicNumber half = field.inverse(field.sqrt(field.of(2)));
        Matrix<AlgebraicNumber> rotation =
                new Matrix<>(field, 2, List.of(List.of(half, field.negate(half)), List.of(half, half)));
        assertEquals(field.one(), rotation.determinant());
        assertEquals(Optional.of(rotation.transposed()), rotation.inverse());
    }

    @Test
    void shapesThatDoNotFitAreRefused() {
        Matrix<BigFraction> wide = random(new Random(1), 2, 3);
        assertThrows(IllegalArgumentException.class, wide::determinant);
        assertThrows(IllegalArgumentException.class, () -> wide.times(wide));
        assertThrows(IllegalArgumentException.class, () -> wide.plus(wide.transposed()));
        assertThrows(IllegalStateException.class, Matrix.identity(new IntegerPolynomials(1, Meter.NONE), 2)::inverse);
    }
}
