package org.lda.tests.schemes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.tests.support.Lda;

/** Eliminating a stage multiplies an equation by an operator, which must spoil neither verdicts nor orders. */
class SpuriousFactorsTest {
    private static final String RING = """
        ring R { indices t, x; steps tau, h; functions p, q, r, s, u; stages p, q, r, s; parameters tau, h, a; operators T, X; }
        """;

    /** Discontinuous Galerkin with linear elements, the mean u and the slope s, and Heun's method. */
    private static final String GALERKIN = """
        p(t, x) = u(t, x) - tau/h*(1 - 1/X) @ (u(t, x) + s(t, x));
        q(t, x) = s(t, x) + 3*tau/h*(2*u(t, x) - (1 + 1/X) @ (u(t, x) + s(t, x)));
        2*u(t+1, x) = u(t, x) + p(t, x) - tau/h*(1 - 1/X) @ (p(t, x) + q(t, x));
        2*s(t+1, x) = s(t, x) + q(t, x) + 3*tau/h*(2*p(t, x) - (1 + 1/X) @ (p(t, x) + q(t, x)));
        """;

    private static Map<String, Object> result(String equations, String command) {
        return Lda.result(RING + "system S in R {" + equations + "}" + command);
    }

    private static List<Object> verdict(String equations, String pde) {
        Map<String, Object> found = result(equations, "pde P in R {" + pde + "} consistency of S with P;");
        return List.of(found.get("value"), found.get("reason"));
    }

    /** At the Courant number 1/3, the slope's own factor 1 - 6 nu + 18 nu^2 is 1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        h/3 | 1 | undecided    | spurious-factor
        h/4 | 1 | strong       | saturated
        h/3 | 2 | inconsistent | foreign-equation
        """)
    void aConvergentSchemeIsNotInconsistent(String step, int speed, String verdict, String reason) {
        assertEquals(
                List.of(verdict, reason),
                verdict(GALERKIN + "set tau = " + step + ";", "diff(u, t) + " + speed + "*diff(u, x) = 0;"));
    }

    /** With s = u at the start, these are upwinding. */
    @Test
    void norIsOneWhoseStageNeedsTheRightInitialValues() {
        assertEquals(
                List.of("undecided", "spurious-factor"),
                verdict(
                        "(T - 1)/tau @ u(t, x) + (1 - 1/X)/h @ s(t, x); (T - 1)/tau @ s(t, x) + (1 - 1/X)/h @ u(t, x);",
                        "diff(u, t) + diff(u, x) = 0;"));
    }

    @Test
    void anEquationThatIsLeftOutStillIs() {
        assertEquals(
                List.of("inconsistent", "missing-equation"),
                verdict("s(t, x) = (X - 1)/h @ u(t, x); s(t, x) = 0;", "diff(u, x) = 0; diff(u, t) = 0;"));
    }

    /** The physical mode of these elements has the dissipation h^3/72, and Heun's method the error tau^2/6. */
    @Test
    void theAccuracyIsThatOfThePhysicalMode() {
        Map<String, Object> found = result(GALERKIN, "limit of S;");
        assertEquals(List.of(List.of("tau^2", "h^3")), found.get("accuracy"));
        Lda.assertFormulas(List.of("h^3/72*diff(u, x, x, x, x) - tau^2/6*diff(u, x, x, x)"), found.get("errors"));
        assertTrue(((String) found.get("caveat")).contains("initial values"));
    }

    /** Padé's derivative has the error -h^4/180, and the classical method of Runge and Kutta tau^4/120. */
    @Test
    void theErrorConstantsOfACompactSchemeCanBeRead() {
        Map<String, Object> staged = result("""
                (X + 4 + 1/X) @ p(t, x) = -3*a/h*(X - 1/X) @ u(t, x);
                (X + 4 + 1/X) @ q(t, x) = -3*a/h*(X - 1/X) @ (u(t, x) + tau/2*p(t, x));
                (X + 4 + 1/X) @ r(t, x) = -3*a/h*(X - 1/X) @ (u(t, x) + tau/2*q(t, x));
                (X + 4 + 1/X) @ s(t, x) = -3*a/h*(X - 1/X) @ (u(t, x) + tau*r(t, x));
                u(t+1, x) = u(t, x) + tau/6*(p(t, x) + 2*q(t, x) + 2*r(t, x) + s(t, x));
                """, "limit of S;");
        assertEquals(List.of("diff(u, t) + a*diff(u, x)"), staged.get("value"));
        Lda.assertFormulas(
                List.of("-(a^5*tau^4/120 + a*h^4/180)*diff(u, x, x, x, x, x)"), staged.get("normalisedErrors"));
        Map<String, Object> plain =
                result("(X + 4 + 1/X)*(T - 1/T)/(2*tau) @ u(t, x) + 3*a/h*(X - 1/X) @ u(t, x);", "limit of S;");
        assertEquals(List.of("diff(u, t) + a*diff(u, x)"), plain.get("normalisedValues"));
        Lda.assertFormulas(
                List.of("-a^3*tau^2/6*diff(u, x, x, x) - a*h^4/180*diff(u, x, x, x, x, x)"),
                plain.get("normalisedErrors"));
    }
}
