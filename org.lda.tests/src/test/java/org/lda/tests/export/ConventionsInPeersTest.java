package org.lda.tests.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The programs evaluate the left sides by their own rules, and must come to LDA's right sides. */
class ConventionsInPeersTest extends PeersFixture {
    /** The values are those of the definitions, with f(k) = k^2. */
    @Test
    void sympyAddsTheSameTerms() throws IOException, InterruptedException {
        String sums = "reduce sum(f(k), k, 3, 0), sum(f(k), k, 0, 5/2), sum(f(k), k, 1/2, 3), sum(f(k), k, 7/2, 1/2),"
                + " sum(sum(j, j, 0, k), k, -3, 2), binomial(-1, -1), binomial(-2, -3), binomial(-2, 3), 2^(-1)*f(2) by S;";
        assertEquals("[0, 5, 14, 0, 4, 0, 0, -4, 2] True\n", python(ConventionsTest.SQUARES + sums, """
                own = [sympy.sympify(left).replace(f, lambda i: i**2).doit() for left, right in result1]
                print(own, own == [right for left, right in result1])
                """));
    }

    @Test
    void sympyFindsThatTheFirstTermsSolveAnEquationWithANegativeBinomial() throws IOException, InterruptedException {
        String lda = ConventionsTest.RING
                + "system T in R { f(n+1) = f(n) + binomial(n-1, n-1); f(0) = 0; } reduce f(0), f(1), f(2) by T;";
        assertEquals("[0, 0]\n", python(lda, "print([T[0].subs(n, i).subs(result1) for i in (0, 1)])"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "f(n)/2 + 2^n",
                "f(n)/(n + a) - 2^(n+3)/3",
                "(1 - q^(n+1))*f(n) + q^(2*n - 1)",
                "f(n)/(1 - q^(n+2)) + q^(n^2)",
                "f(n) + factorial(n+2) + 1/factorial(n+1)",
                "3*f(n) + binomial(2*n + 2, n)*(-1)^(n+1)"
            })
    void formCancelsASystemAgainstItsReduction(String step) throws IOException, InterruptedException {
        String output = form(
                ConventionsTest.RING + "system T in R { f(n+1) = " + step + "; f(0) = 1; } reduce f(n+1) by T;",
                "#call T\n#call result1");
        assertTrue(output.contains("Tx1 = 0;"), output);
    }
}
