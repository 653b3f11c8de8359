package org.lda.tests.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.algebra.generic.Inversion;
import org.lda.engine.algebra.generic.Matrix;
import org.lda.engine.algebra.numbers.Rationals;

/** One elimination must give what the expansion by minors and the definition of an inverse say. */
class InversionTest {
    @Property(tries = 200, seed = "22")
    void agreesWithMinors(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(4);
        // Small entries make zero pivots and singular matrices common.
        Matrix<BigFraction> matrix =
                Matrix.of(Rationals.FIELD, size, size, (row, column) -> new BigFraction(random.nextInt(3) - 1));
        BigFraction determinant = matrix.times(matrix.adjugate()).get(0, 0);
        Optional<Inversion<BigFraction>> found = Inversion.of(
                Rationals.FIELD,
                size,
                row -> IntStream.range(0, size)
                        .boxed()
                        .collect(Collectors.toMap(column -> column, column -> matrix.get(row, column))),
                row -> {});
        assertEquals(determinant, found.map(Inversion::determinant).orElse(BigFraction.ZERO));
        found.ifPresent(
                inversion -> assertEquals(Matrix.identity(Rationals.FIELD, size), matrix.times(inversion.inverse())));
    }
}
