package org.lda.tests.support;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;

/** Small seeded polynomials and rational functions. */
public record RandomPolynomials(Random random, int variables) {
    /** A sum of a few terms, of degree 3 at most in each variable. It may be zero. */
    public Polynomial polynomial() {
        return Stream.generate(() -> Polynomial.of(
                        variables, new int[][] {random.ints(variables, 0, 4).toArray()}, new BigInteger[] {
                            BigInteger.valueOf(random.nextBoolean() ? 1 + random.nextInt(6) : -1 - random.nextInt(6))
                        }))
                .limit(1 + random.nextInt(4))
                .reduce(Polynomial::plus)
                .orElseThrow();
    }

    public Polynomial nonzero() {
        return Stream.generate(this::polynomial)
                .filter(each -> !each.isZero())
                .findFirst()
                .orElseThrow();
    }

    public Coefficient function() {
        return Coefficient.of(nonzero(), nonzero());
    }
}
