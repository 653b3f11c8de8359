package org.lda.tests.schemes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.tests.support.Lda;

/** Schemes that are stable at exceptional values at most, and points at which a step cannot be solved. */
class NeverStableTest {
    private static final String ASK = "stability of S;";

    /** Each modulus is the closed form of the larger amplification factor. */
    @Test
    void aStableSetWithoutInteriorIsUnstableWithAModeAndItsExceptions() {
        assertGrows(
                Written.onALine("(T - 1)/tau @ u + a*(X - 1/X)/(2*h) @ u;", ASK),
                "tau*a/h = 0",
                (nu, wave) -> Math.hypot(1, nu * Math.sin(wave)));
        assertGrows(Written.onALine("(T - 1/T - 2*a*(X - 2 + 1/X)) @ u;", ASK), "a = 0", (r, wave) -> {
            double half = 4 * r * Math.pow(Math.sin(wave / 2), 2);
            return Math.abs(half) + Math.hypot(1, half);
        });
        assertGrows(
                Written.onALine("(T - 1 + a*(X - 1/X)/2 - a^2*(X - 1/X)^2/8) @ u;", ASK),
                "a = 0",
                (nu, wave) -> Math.sqrt(1 + Math.pow(nu * Math.sin(wave), 4) / 4));
        assertGrows(
                Written.onALine("(T - 1) @ u = -a*(X - 2 + 1/X) @ v; (T - 1) @ v = a*(X - 2 + 1/X) @ u;", ASK),
                "a = 0",
                (r, wave) -> Math.hypot(1, 4 * r * Math.pow(Math.sin(wave / 2), 2)));
        assertGrows(
                Written.inTime("(T - 1/T - z*(T + 4 + 1/T)/3) @ u;"),
                "z = 0",
                (z, wave) -> (2 * Math.abs(z) + Math.sqrt(9 + 3 * z * z)) / Math.abs(3 - z));
    }

    private static void assertGrows(Written scheme, String exceptions, DoubleBinaryOperator modulus) {
        assertEquals(
                List.of("unstable", "exponential-growth", exceptions), scheme.keys("value", "reason", "condition"));
        Map<String, Object> result = Lda.result(scheme.text());
        double growth = modulus.applyAsDouble(first(result.get("at")), first(result.get("waveNumbers")));
        assertTrue(growth > 1);
        assertEquals(growth, (Double) result.get("growth"), 1e-9);
    }

    private static double first(Object numbers) {
        return ((List<?>) numbers).stream().map(Double.class::cast).findFirst().orElse(0.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (T - 1 + (a + k^2)*(X - 1/X)) @ u;    | exponential-growth | a + k^2 = 0
        (T - 1) @ u = a*v; (T - 1) @ v = 0;   | repeated-root      | a = 0
        """)
    void theExceptionsMayBeACurveOrThoseOfAJordanBlock(String equations, String reason, String exceptions) {
        Written scheme = Written.onALine(equations, ASK);
        assertEquals(List.of("unstable", reason, exceptions), scheme.keys("value", "reason", "condition"));
        assertTrue(Lda.answer(scheme.text(), -1).text().summary().contains("exceptional"));
    }

    /** The intervals of absolute stability are Hairer and Wanner's. The poles are at z = 1, 2, 3/2 and 12/5. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (T - 1 - z*T) @ u;                                                            | z <= 0 or z >= 2
        (T - 1 - z*(T + 1)/2) @ u;                                                    | z <= 0
        (3*T - 4 + 1/T - 2*z*T) @ u;                                                  | z <= 0 or z >= 4
        (T - 1 - z*(5*T + 8 - 1/T)/12) @ u;                                           | -6 <= z <= 0
        (T - 1) @ u = tau*v + tau^2*(1 + T)/4 @ w; (T - 1) @ v = tau*(1 + T)/2 @ w; w + k*v + u = 0; | k >= 0
        """)
    void aPoleOfTheStepIsNoBranchOfTheCondition(String equations, String condition) {
        assertEquals(
                List.of("conditional", condition), Written.inTime(equations).keys("value", "condition"));
    }

    @Test
    void theDampedWaveEquationHasNoBranchWithNegativeDamping() {
        assertEquals(
                List.of("h*k > 0 and tau/h <= 1"),
                Written.onALine("((T - 2 + 1/T)/tau^2 + k*(T - 1/T)/(2*tau) - (X - 2 + 1/X)/h^2) @ u;", ASK)
                        .keys("condition"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (T - 1/T - z*(T + 4 + 1/T)/3) @ u; set z = 3;                         | unstable | unsolvable-step
        (T - 1 - z*T) @ u; set z = 1;                                         | unstable | unsolvable-step
        (T - 1) @ u = z*T @ v; (T - 1) @ v = z*T @ u; set z = 1;              | unstable | unsolvable-step
        (beta*T + 1 + z/T) @ u; set z = -1/2; set beta = 0;                   | stable   | bounded
        (T - 1 - z*(beta*T + 1 - beta)) @ u; set z = -1; set beta = 0;        | stable   | bounded
        (T - 1 - z*(beta*T + 1 - beta)) @ u; set z = -1; set beta = 1/2;      | stable   | bounded
        """)
    void norIsOneThatIsSet(String equations, String verdict, String reason) {
        assertEquals(List.of(verdict, reason), Written.inTime(equations).keys("value", "reason"));
    }
}
