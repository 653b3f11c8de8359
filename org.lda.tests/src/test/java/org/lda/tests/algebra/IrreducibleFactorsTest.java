package org.lda.tests.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.engine.algebra.Polynomial;
import org.lda.tests.support.Lda;

/** Products of known irreducible polynomials, among them those on which Rings throws or errs. */
class IrreducibleFactorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        n*a^2*b^2 - 1 | n^2*a^2*b^2 - n^2*a^2 - 2
        a*b + 1       | 2*a^2*b^2 - 2*a*b - 1
        a*b + 2       | a^2*b^2 - 2*a*b - 1
        """)
    void aProductHasTheSameFactorsWhateverRingsHasDrawnBefore(String first, String second) {
        Polynomial product = polynomial(first).times(polynomial(second));
        List<Polynomial> factors = product.irreducibleFactors();
        assertEquals(Set.of(polynomial(first), polynomial(second)), new HashSet<>(factors));
        IntStream.range(0, 60).forEach(again -> assertEquals(factors, product.irreducibleFactors()));
    }

    @Test
    void aPowerOfAVariableIsNoFactor() {
        assertEquals(
                List.of(polynomial("b"), polynomial("a"), polynomial("a + 1")),
                polynomial("-2*a^3*b^2*(a + 1)").irreducibleFactors());
    }

    @Test
    void aCoefficientOnWhichRingsThrowsIsPrintedInItsFactors() {
        String right = "(n*a^2*b^2 - 1)*(n^2*a^2*b^2 - n^2*a^2 - 2)*f(n)";
        assertEquals(
                List.of(right),
                Lda.values("ring R { indices n; functions f; parameters a, b; } system S in R { f(n+1) = " + right
                        + "; } reduce f(n+1) by S;"));
    }

    /** The factors of a product are those of its parts. */
    @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
    void factoringRespectsProducts(@ForAll long seed) {
        Random random = new Random(seed);
        int variables = 2 + random.nextInt(2);
        List<Polynomial> parts = Stream.generate(() -> sparse(random, variables))
                .filter(part -> !part.isZero())
                .limit(3)
                .toList();
        assertEquals(
                parts.stream()
                        .flatMap(part -> part.irreducibleFactors().stream())
                        .collect(Collectors.toSet()),
                new HashSet<>(
                        parts.stream().reduce(Polynomial::times).orElseThrow().irreducibleFactors()));
    }

    private static Polynomial sparse(Random random, int variables) {
        return Stream.generate(() -> Polynomial.of(
                        variables, new int[][] {random.ints(variables, 0, 3).toArray()}, new BigInteger[] {
                            BigInteger.valueOf(List.of(-2, -1, 1, 2).get(random.nextInt(4)))
                        }))
                .limit(3)
                .reduce(Polynomial::plus)
                .orElseThrow();
    }

    private static Polynomial polynomial(String text) {
        return Lda.polynomials("indices n; functions f; parameters a, b;", "(" + text + ")*f(n);")
                .get(0)
                .terms()
                .values()
                .iterator()
                .next()
                .numerator()
                .expanded();
    }
}
