package org.lda.tests.schemes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.tests.support.Lda;

/** Text that is read otherwise than it may be meant. */
class AmbiguitiesTest {
    private static final String SCHROEDINGER = "I*(T - 1)/tau @ u = -(X - 2 + 1/X)/h^2 @ u;";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        stability of S;
        limit of S;
        modified equations of S to order 1;
        pde P in R { diff(u, t) = I*diff(u, x, x); } consistency of S with P;
        """)
    void aParameterNamedAsTheImaginaryUnitIsSaidToBeReal(String command) {
        assertTrue(Written.onALine(SCHROEDINGER, command).warnings().contains("I is a real number here"));
    }

    @Test
    void soSaysTheVerdictUnlessTheParameterHasAValue() {
        assertTrue(Lda.answer(Written.onALine(SCHROEDINGER, "stability of S;").text(), -1)
                .text()
                .summary()
                .contains("with I real"));
        assertEquals(
                "",
                Written.onALine(SCHROEDINGER + " set I = -1;", "stability of S;")
                        .warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (1.3333333333333333*(X + 1/X) - 0.08333333333333333*(X^2 + X^-2) - 2.5)/h^2                  | 1.3333333333333333 (which is not 4/3), 0.08333333333333333 (which is not 1/12)
        (0.770882380518*(X - 1/X) - 0.166705904415*(X^2 - X^-2) + 0.020843142770*(X^3 - X^-3))/h     | 0.770882380518, 0.166705904415, 0.020843142770
        (0.667*(X - 1/X) - 0.083*(X^2 - X^-2))/h                                                     | 0.667 (which is not 2/3), 0.083 (which is not 1/12)
        """)
    void roundedWeightsAreNamed(String operator, String named) {
        for (String command :
                List.of("limit of S;", "pde P in R { diff(u, t) = diff(u, x); } consistency of S with P;")) {
            String warnings = Written.onALine("(T - 1)/tau @ u = " + operator + " @ u;", command)
                    .warnings();
            assertTrue(warnings.contains("here " + named + ". "), warnings);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (T - 1)/tau @ u = 9.81*(0.5625*(X - 1) - 0.03125*(X - 1/X) + 0.001*(1 - 1/X))/h @ u; | limit of S;
        (T - 1)/tau @ u = a*(X - 1)/h @ u; set a = 0.123456; | pde P in R { diff(u, t) = a*diff(u, x); } consistency of S with P;
        """)
    void exactDecimalsAndHarmlessOnesAreNot(String equations, String command) {
        assertEquals("", Written.onALine(equations, command).warnings());
    }
}
