package org.lda.tests.sequences;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.engine.algebra.generic.Matrix;
import org.lda.engine.algebra.numbers.Integers;
import org.lda.tests.support.Fingerprint;

class InitialValuesTest {
    private static final String APERY = "n^3*f(n) = (34*n^3 - 51*n^2 + 27*n - 5)*f(n-1) - (n - 1)^3*f(n-2);";

    private static String file(String equations, String expression) {
        return "ring R { indices n; functions f, g; parameters a, q; operators N; }\nsystem S in R { " + equations
                + " }\nreduce " + expression + " by S;";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f(n+2) = f(n+1) + f(n); f(0) = 0; f(1) = 1;        | f(50)       | 12586269025         |
            f(n+2) = f(n+1) + f(n); f(0) = 0; f(10) = 55;      | f(1)        | 1                   |
            f(n+2) = f(n+1) + f(n); f(0) = 0; f(1) = 1;        | f(-6)       | -8                  |
            (N^2 - N - 1) @ f(n); f(0) = 2; f(1) = 1;          | f(5)*f(6)   | 198                 |
            f(n+2) = f(n+1) + f(n); f(0) = a;                  | f(10)       | 55*f(1) + 34*a      | f(1)
            f(n+2) = f(n+1) + f(n);                            | f(4)        | 3*f(1) + 2*f(0)     | f(0) f(1)
            f(n+1) = n*f(n); f(1) = 1;                         | f(6)        | 120                 |
            f(n+1) = a*f(n); f(0) = a; set a = 3;              | f(2)        | 27                  |
            f(n+1) = f(n) + g(n); g(n+1) = f(n); f(0) = 1; g(0) = 0; | g(10) | 55                  |
            (n - 3)*f(n+1) = (n - 3)*f(n); f(0) = 1;           | f(3) + f(9) | f(4) + 1            | f(4)
            (n - 3)*f(n+1) = f(n); f(0) = 0; f(4) = 1;         | f(7)        | 1/6                 |
            (n - 3)*f(n+1) = f(n); f(0) = 1;                   | f(3)        | -1/6                |
            (n - 30)*f(n+1) = f(n);                            | f(2)        | 0                   |
            f(n+1) = f(n)/(n - 3); f(0) = 1;                   | f(6)        | f(4)/2              | f(4)
            f(n+1) = f(n)^2 + 1; f(0) = 0;                     | f(5)        | 677                 |
            f(n+1) = f(n) + factorial(n)*2^n; f(0) = 0;        | f(4)        | 59                  |
            f(n+1) = (1 - q^(n+1))*f(n); f(0) = 1;             | f(2)        | (1 - q)*(1 - q^2)   |
            f(n+1) = (1 - q^(n+1))*f(n);                       | f(n-1)      | f(n)/(1 - q^n)      |
            f(n+1) = q^n*f(n) + 1;                             | f(n+2)      | q^(2*n+1)*f(n) + q^(n+1) + 1 |
            f(n+1) = f(n);                                     | sum(binomial(5, k), k, 0, 2) + binomial(-3, 2) | 22 |
            """)
    void givesAValueAndSaysWhatItLacks(String equations, String expression, String value, String missing) {
        JsonObject result = Classics.result(file(equations, expression));
        assertEquals(
                Fingerprint.of(value.replace("q^(2*n+1)", "q*(q^n)^2").replace("q^(n+1)", "q*q^n")),
                Fingerprint.of(Classics.strings(result, "value")
                        .get(0)
                        .replace("q^(2*n+1)", "q*(q^n)^2")
                        .replace("q^(n+1)", "q*q^n")),
                result.toString());
        assertEquals(missing == null ? "" : missing, String.join(" ", Classics.strings(result, "missing")));
    }

    /** The recurrence would give f(1) = 5*f(0) if it held before its terms have started. */
    @Test
    void aperysSecondSequenceIsNoContradiction() {
        assertEquals(
                List.of("351/4"),
                Classics.strings(Classics.result(file(APERY + " f(0) = 0; f(1) = 6;", "f(2)")), "value"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n^3*f(n) = (34*n^3 - 51*n^2 + 27*n - 5)*f(n-1) - (n - 1)^3*f(n-2); f(0) = 1; f(1) = 5; | 0
            f(n+1) = f(n) + (-1)^n/(n + 1); f(0) = 0; | 1
            (n - 700)*f(n+1) = (700 - n)*2*f(n); f(0) = 1; f(701) = 3; | 2
            f(n+1) = -3*f(n); f(0) = a; | 3
            """)
    void aDistantTermIsRight(String equations, int kind) {
        int n = 1_500;
        BigInteger apery = BigInteger.ZERO;
        BigInteger root = BigInteger.ONE;
        for (long k = 0; k <= n; k++) {
            apery = apery.add(root.pow(2));
            root = root.multiply(BigInteger.valueOf((n - k) * (n + k + 1)))
                    .divide(BigInteger.valueOf((k + 1) * (k + 1)));
        }
        String expected = List.of(apery.toString(), "sum((-1)^k/(k + 1), k, 0, n - 1)", "3*(-2)^(n - 701)", "a*(-3)^n")
                .get(kind);
        assertEquals(
                Classics.explicit(expected, n),
                Classics.explicit(
                        Classics.strings(Classics.result(file(equations, "f(" + n + ")")), "value")
                                .get(0),
                        n));
    }

    /** Binary splitting multiplies its matrices by code of its own. Here they do not commute, and fill two blocks. */
    @Test
    void aDistantTermIsThatOfTheGeneralMatrixProduct() {
        Matrix<BigInteger> state = Matrix.of(Integers.RING, 3, 1, (row, column) -> BigInteger.valueOf(row + 1));
        for (long n = 0; n < 1_100; n++) {
            long[][] step = {{0, 1, 0}, {0, 0, 1}, {n * n + 1, -3, n}};
            state = Matrix.of(Integers.RING, 3, 3, (row, column) -> BigInteger.valueOf(step[row][column]))
                    .times(state);
        }
        String equations = "f(n+3) = n*f(n+2) - 3*f(n+1) + (n^2 + 1)*f(n); f(0) = 1; f(1) = 2; f(2) = 3;";
        assertEquals(
                List.of(state.get(0, 0).toString()),
                Classics.strings(Classics.result(file(equations, "f(1100)")), "value"));
    }

    @Test
    void boundaryValuesGiveATriangle() {
        assertEquals(List.of("184756", "0"), Classics.strings(Classics.result("""
                ring R { indices n, k; functions f; }
                system Pascal in R { f(n+1, k+1) = f(n, k+1) + f(n, k); f(n, 0) = 1; f(0, k+1) = 0; }
                reduce f(20, 10), f(2, 5) by Pascal;"""), "value"));
    }

    @Test
    void oneValueGivesATermOfTwoIndicesAndItsDiagonal() {
        String system = """
                ring R { indices n, k; functions f; }
                system Paths in R { (n + 1)*f(n+1, k) = (n + k + 1)*f(n, k); (k + 1)*f(n, k+1) = (n + k + 1)*f(n, k); f(0, 0) = 1; }
                """;
        assertEquals(List.of("252"), Classics.strings(Classics.result(system + "reduce f(5, 5) by Paths;"), "value"));
        String closed = Classics.strings(
                        Classics.result(system + "closed form s(n) = sum(f(n, k), k, 0, n) in Paths;"), "value")
                .get(0);
        Classics.assertHoldsFrom(
                0, n -> Classics.explicit(closed, n).subtract(Classics.explicit("binomial(2*n + 1, n)", n)), closed);
    }

    @Test
    void withoutInitialValuesARecurrenceHoldsForAllSolutions() {
        JsonObject result = Classics.result(
                "ring R { indices n; functions f; } system S in R { f(n+2) = f(n+1) + f(n); } recurrence s(n) = f(n)^2 in S;");
        assertEquals(List.of("1", "-2", "-2", "1"), Classics.strings(result, "coefficients"));
    }

    @Test
    void aRecurrenceStartsAfterASingularPoint() {
        JsonObject result = Classics.result(
                "ring R { indices n; functions f; } system S in R { (n - 30)*f(n+1) = 2*(n - 30)*f(n); f(0) = 1; f(31) = 5; } recurrence s(n) = f(n) in S;");
        assertEquals(List.of("s(n+1) - 2*s(n)"), Classics.strings(result, "value"));
        assertEquals(31, result.get("from").getAsInt());
    }

    /** The equation contradicts any value of f(-1). */
    @Test
    void aTermThatCannotBeReachedIsUndefined() {
        JsonObject result = Classics.result(
                "ring R { indices n; functions f; } system S in R { f(n+1) = (n + 1)*f(n); f(0) = 1; } recurrence s(n) = f(n-2)*f(n-1) in S;");
        assertEquals(
                List.of("undefined", "undefined", "1", "2", "12"),
                Classics.strings(result, "terms").subList(0, 5));
        assertEquals(2, result.get("from").getAsInt());
    }
}
