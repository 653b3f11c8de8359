package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Collects terms with distinct exponents and nonzero coefficients, and then makes a polynomial of them. */
final class TermList {
    private final List<int[]> exponents = new ArrayList<>();
    private final List<BigInteger> coefficients = new ArrayList<>();

    void add(int[] term, BigInteger coefficient) {
        exponents.add(term);
        coefficients.add(coefficient);
    }

    Polynomial polynomial(int variables) {
        return Polynomial.of(variables, exponents.toArray(int[][]::new), coefficients.toArray(BigInteger[]::new));
    }
}
