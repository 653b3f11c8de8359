package org.lda.tests.schemes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.tests.support.Fingerprint;
import org.lda.tests.support.Lda;

/** The conditions are those of the textbooks: Strikwerda, Richtmyer and Morton, and Durran. */
class StabilityTest {
    static final String LINE = "ring R { indices t, x; operators T, X; functions u, v; parameters nu, r, theta; } ";
    private static final String PLANE =
            "ring R { indices t, x, y; operators T, X, Y; functions w, u; parameters r, s; } ";
    private static final String STEPS =
            "ring R { indices t, x; steps tau, h; operators T, X; functions w, u; stages w; sources c(x); parameters tau, h, a, r; } ";

    private static Map<String, Object> of(String ring, String equations) {
        return Lda.result(ring + "system S in R {" + equations + "} stability of S;");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        upwind                 | T - 1 + nu*(1 - 1/X)                                   | 0 <= nu <= 1
        implicit upwind        | T - 1 + nu*T*(1 - 1/X)                                 | nu <= -1 or nu >= 0
        Lax and Friedrichs     | T - (X + 1/X)/2 + nu/2*(X - 1/X)                       | -1 <= nu <= 1
        Lax and Wendroff       | T - 1 + nu/2*(X - 1/X) - nu^2/2*(X - 2 + 1/X)          | -1 <= nu <= 1
        Beam and Warming       | T - 1 + nu/2*(3 - 4/X + X^-2) - nu^2/2*(1 - 1/X)^2     | 0 <= nu <= 2
        Fromm                  | T - 1 + nu*(1 - 1/X)*(1 + (1 - nu)/4*(X - 1/X))        | 0 <= nu <= 1
        leapfrog               | T - 1/T + nu*(X - 1/X)                                 | -1 < nu < 1
        explicit heat          | T - 1 - r*(X - 2 + 1/X)                                | 0 <= r <= 1/2
        DuFort and Frankel     | T - 1/T - 2*r*(X - T - 1/T + 1/X)                      | r >= 0
        Crank and Nicolson     | T - 1 - r/2*(T + 1)*(X - 2 + 1/X)                      | r >= 0
        theta                  | T - 1 - r*(theta*T + 1 - theta)*(X - 2 + 1/X)          | r >= 0 and 4*r*theta + 1 >= 2*r
        BDF2                   | 3*T - 4 + 1/T - 2*r*T*(X - 2 + 1/X)                    | r >= 0
        Adams and Bashforth    | T - 1 - r*(3 - 1/T)/2*(X - 2 + 1/X)                    | 0 <= r <= 1/4
        advection, diffusion   | T - 1 + nu/2*(X - 1/X) - r*(X - 2 + 1/X)               | r <= 1/2 and nu^2 <= 2*r
        Zabusky and Kruskal    | T - 1/T + r*(X^2 - 2*X + 2/X - X^-2)                   | r^2 < 4/27
        a product of two       | T - 1 - nu*r*(X - 2 + 1/X)                             | 0 <= nu*r <= 1/2
        """)
    void theConditionsOnALine(String name, String operator, String condition) {
        Map<String, Object> result = of(LINE, "(" + operator + ") @ u(t, x);");
        assertEquals(List.of("conditional", condition), List.of(result.get("value"), result.get("condition")), name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (T - 1 - r*(X - 2 + 1/X) - s*(Y - 2 + 1/Y)) @ u(t, x, y); | r >= 0 and s >= 0 and 2*r + 2*s <= 1
        (T - 1 + r*(1 - 1/X) + s*(1 - 1/Y)) @ u(t, x, y);         | r >= 0 and s >= 0 and r + s <= 1
        (T - (X + 1/X + Y + 1/Y)/4 + r/2*(X - 1/X + Y - 1/Y)) @ u(t, x, y); | -1/2 <= r <= 1/2
        (2 - r*(X - 2 + 1/X)) @ w(t, x, y) = (2 + s*(Y - 2 + 1/Y)) @ u(t, x, y); (2 - s*(Y - 2 + 1/Y)) @ u(t+1, x, y) = (2 + r*(X - 2 + 1/X)) @ w(t, x, y); | r >= 0 and s >= 0
        """)
    void theConditionsInThePlane(String equations, String condition) {
        assertEquals(condition, of(PLANE, equations).get("condition"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (T - 1) @ u(t, x)/tau = a*(X - 2 + 1/X) @ u(t, x)/h^2;                  | conditional | 0 <= tau*a/h^2 <= 1/2
        (T - 1) @ u(t, x)/tau = (X - 2 + 1/X) @ u(t, x)/h^2;                    | conditional | tau/h^2 <= 1/2
        (T - 1) @ u(t, x)/tau = T*(X - 2 + 1/X) @ u(t, x)/h^2;                  | stable      |
        (T - 1/T) @ u(t, x)/(2*tau) = (X - 2 + 1/X) @ u(t, x)/h^2;              | unstable    |
        u(t+1/2, x) - u(t-1/2, x) = tau/h*(u(t, x+1/2) - u(t, x-1/2));          | conditional | tau/h < 1
        (w(t+1/2, x+1/2) - w(t-1/2, x+1/2))/tau = a*(X - 1) @ u(t, x)/h; (T - 1) @ u(t, x)/tau = a*(1 - 1/X) @ w(t+1/2, x+1/2)/h; | conditional | -1 < tau*a/h < 1
        (T - 1) @ u(t, x)/tau = c(x)*(X - 2 + 1/X) @ u(t, x)/h^2;               | undecided   | 0 <= tau*c/h^2 <= 1/2
        w(t, x) = u(t, x) - tau/(2*h)*(X - 1) @ u(t, x)^2; u(t+1, x) = (u(t, x) + w(t, x))/2 - tau/(4*h)*(1 - 1/X) @ w(t, x)^2; | undecided | -1 <= tau*u/h <= 1
        """)
    void stepsArePositiveAndFrozenCoefficientsProveNothing(String equations, String verdict, String condition) {
        Map<String, Object> result = of(STEPS, equations);
        assertEquals(Arrays.asList(verdict, condition), Arrays.asList(result.get("value"), result.get("condition")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (T - 1 - 0.6*(X - 2 + 1/X)) @ u(t, x);                  | unstable  | exponential-growth | [pi]
        (T - 1/T + X - 1/X) @ u(t, x);                          | unstable  | repeated-root      | [pi/2]
        (T - 2 + 1/T - (X - 2 + 1/X)/4) @ u(t, x);              | unstable  | repeated-root      | [0]
        u(t+1, x) = u(t, x-1); v(t+1, x) = v(t, x-1);           | stable    | bounded            | null
        u(t+1, x) = u(t, x-1); v(t+1, x) = v(t, x-1) + u(t, x); | unstable  | repeated-root      | [pi]
        (T - 1/2)*(X + 1) @ u(t, x);                            | undecided | free-mode          | [pi]
        u(t+1, x) = v(t, x);                                    | undecided | not-square         | null
        u(t+1, x) = u(t, x)/(u(t, x+1) - u(t, x));              | undecided | frozen             | null
        """)
    void verdictsComeWithTheirReasonsAndModes(String equations, String verdict, String reason, String mode) {
        Map<String, Object> result = of(LINE, equations);
        assertEquals(
                List.of(verdict, reason, mode),
                List.of(result.get("value"), result.get("reason"), String.valueOf(result.get("mode"))));
    }

    @Test
    void theWaveEquationHasItsCourantConditionBesideTheDriftOfTheMean() {
        Map<String, Object> result = of(LINE, "(T - 2 + 1/T - nu^2*(X - 2 + 1/X)) @ u(t, x);");
        assertEquals(
                List.of("unstable", List.of("0"), "-1 <= nu <= 1"),
                List.of(result.get("value"), result.get("mode"), result.get("vonNeumann")));
    }

    @Test
    void theCharacteristicPolynomialOfYeesSchemeIsThatOfTheWaveEquation() {
        Map<String, Object> result = of(
                LINE,
                "(1 - 1/T) @ v(t+1/2, x+1/2) = nu*(X - 1) @ u(t, x); (T - 1) @ u(t, x) = nu*(1 - 1/X) @ v(t+1/2, x+1/2);");
        long wave = Fingerprint.of("X*(T - 1)^2 - nu^2*T*(X - 1)^2");
        assertTrue(
                wave == Fingerprint.of((String) result.get("polynomial"))
                        || wave == Fingerprint.of("-(" + result.get("polynomial") + ")"),
                result::toString);
    }

    @Test
    void aConditionSaysThatItsIndexIsNoCoordinate() {
        String text =
                "ring G { indices t, x; steps tau, h; functions u; parameters tau, h; } system S in G { u(t+1, x) = u(t, x) - x*tau*(u(t, x) - u(t, x-1)); } stability of S;";
        assertTrue(Lda.answer(text, -1).text().summary().contains("an index counts grid points"));
    }
}
