package org.lda.tests.schemes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a verdict on stability says about its own reach. */
class StabilityScopeTest {
    private static final String ASK = "stability of S;";
    private static final String JORDAN = "(T - 1)/tau @ u + (1 - 1/X)/h @ (u + v); (T - 1)/tau @ v + (1 - 1/X)/h @ v;";

    /** At tau/h = 1/2 the corner of the n-th power is n g^(n-1) (g - 1) with g = (1 + exp(-i k))/2, about sqrt(n) at most. */
    @Test
    void aWeaklyHyperbolicSystemIsUnstableThoughEachModeIsBounded() {
        assertTrue(largestCorner(40_000) > 9 * largestCorner(400));
        assertEquals(
                List.of("unstable", "not-uniform", "refuted", "[0]", "tau/h < 1", "null"),
                Written.onALine(JORDAN, ASK)
                        .keys("value", "reason", "commonBound", "mode", "eachModeBounded", "condition"));
    }

    private static double largestCorner(int steps) {
        return IntStream.range(1, 1_000)
                .mapToDouble(i -> steps * Math.pow(Math.cos(i / 2e3), steps - 1) * Math.sin(i / 2e3))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (2*T - X - 1/X)/tau @ u + (X - 1/X)/h @ (2*u + v); (2*T - X - 1/X)/tau @ v = (X - 1/X)/h @ u; | unstable    | refuted
        (T - 1)/tau @ u + (1 - 1/X)/h @ (u + v); (T - 1)/tau @ v + 2*(1 - 1/X)/h @ v;                 | conditional | open
        (T - 1)/tau @ u = (X - 2 + 1/X)/h^2 @ (u + v); (T - 1)/tau @ v = (X - 2 + 1/X)/h^2 @ v;       | conditional | open
        (T - 1)/tau @ u = (X - 1)/h @ v; (T - 1)/tau @ v = T*(1 - 1/X)/h @ u;                         | conditional | open
        (T - 1/T)/tau @ u + (X - 1/X)/h @ u;                                                          | conditional | proved
        """)
    void onlyAJordanBlockIsRefutedAndAnOpenQuestionIsNamed(String equations, String verdict, String bound) {
        Written scheme = Written.onALine(equations, ASK);
        assertEquals(List.of(verdict, bound), scheme.keys("value", "commonBound"));
        assertEquals(bound.equals("open"), scheme.keys("caveat").get(0).contains("has not been proved"));
        assertEquals("", scheme.warnings());
    }

    /** The solution grows as the root of the time, and not of the number of steps, so the scheme converges. */
    @Test
    void aCouplingOfLowerOrderOnlyGivesAWarning() {
        Written scheme = Written.onALine(
                "(T - 1)/tau @ u = (X - 2 + 1/X)/h^2 @ u + (X - 1)/h @ v; (T - 1)/tau @ v = (X - 2 + 1/X)/h^2 @ v;",
                ASK);
        assertEquals(List.of("conditional", "refuted"), scheme.keys("value", "commonBound"));
        assertTrue(scheme.warnings().contains("No bound holds for all wave numbers"));
    }

    /** The conditions are Strikwerda's, for whom terms of lower order do not matter. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (T - 1)/tau @ u + (1 - 1/X)/h @ u = u;                  | true  | tau/h <= 1
        (T - 1)/tau @ u = (X - 2 + 1/X)/h^2 @ u + u;            | true  | tau/h^2 <= 1/2
        (T - 1)/tau @ u = (T + 1)/2*(X - 2 + 1/X)/h^2 @ u + u;  | true  | null
        (T - 2 + 1/T)/tau^2 @ u = (X - 2 + 1/X)/h^2 @ u + u;    | true  | tau/h <= 1
        (T - 1)/tau @ u + (X - 1/X)/(2*h) @ u = u;              | false | null
        (T - 1)/tau @ u + (X - 1/X)/(2*h) @ u = 0;              | false | null
        """)
    void growthFromTermsOfLowerOrderComesWithTheTextbooksCondition(String equations, boolean isMild, String condition) {
        Written scheme = Written.onALine(equations, ASK);
        assertEquals(
                List.of("unstable", isMild ? "true" : "null", condition),
                scheme.keys("value", "lowerOrder", "fineGridCondition"));
        assertEquals(isMild, scheme.warnings().contains("terms of lower order"));
    }

    @Test
    void aCoordinateIsNoTermOfLowerOrder() {
        assertEquals(
                List.of("conditional", "null"),
                Written.onALine("(T - 1)/tau @ u + (2 + x*h)*(1 - 1/X)/h @ u;", ASK)
                        .keys("frozen", "lowerOrder"));
    }

    @Test
    void aConditionThatForbidsASourceSaysThatItIsStrict() {
        Written scheme = Written.onALine("(T - 1)/tau @ u + (1 - 1/X)/h @ u = k*u;", ASK);
        assertEquals(List.of("conditional", "tau/h <= 1"), scheme.keys("value", "fineGridCondition"));
        assertTrue(scheme.answer().caveat().orElseThrow().contains("may be wider"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (T - 1/T)/tau @ w + (((X - 1/X) @ u)*((Y - 1/Y) @ w) - ((Y - 1/Y) @ u)*((X - 1/X) @ w))/(2*h^2); w = (X + 1/X + Y + 1/Y - 4)/h^2 @ u; | true
        (T - 1)/tau @ u + ((1 - 1/X)/h @ u)^2 = (X - 2 + 1/X)/h^2 @ u;                                   | true
        (T - 1)/tau @ u + (psi(x, y+1) - psi(x, y-1))*((X - 1/X) @ u)/(4*h^2) = (X - 2 + 1/X)/h^2 @ u;   | true
        (T - 1)/tau @ u + u*((1 - 1/X)/h @ u);                                                           | false
        (T - 1)/tau @ u + psi(x, y)*(1 - 1/X)/h @ u;                                                     | false
        """)
    void freezingSaysWhenItRemovesATerm(String equations, boolean removes) {
        Written scheme = new Written(
                "t, x, y", "operators T, X, Y; sources psi(x, y); steps tau, h, h; parameters tau, h;", equations, ASK);
        assertEquals(removes, scheme.warnings().contains("vanish altogether"));
    }

    @Test
    void yeesConditionInThePlaneIsCourants() {
        Written scheme = new Written(
                "t, x, y",
                "operators T, X, Y; steps tau, hx, hy; parameters tau, hx, hy;",
                "(T - 1)/tau @ u = (X - 1)/hx @ w; (T - 1)/tau @ v = (Y - 1)/hy @ w;"
                        + " (T - 1)/tau @ w = T*(1 - 1/X)/hx @ u + T*(1 - 1/Y)/hy @ v;",
                ASK);
        assertEquals(List.of("tau^2/hy^2 + tau^2/hx^2 < 1"), scheme.keys("condition"));
    }
}
