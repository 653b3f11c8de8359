package org.lda.tests.schemes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.tests.support.Lda;

class NonlinearConsistencyTest {
    private static final String RING =
            "ring R { indices x, y; operators X, Y; steps h, h; functions w, u; sources a(x); parameters h; } ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (X - 1) @ u(x, y) = h*u(x, y)*u(x+1, y);            | diff(u, x) = u^2;                    | strong       | independent-limits
        (X - 1) @ u(x, y) = h*u(x, y)^3;                    | diff(u, x) = u^2;                    | inconsistent | foreign-equation
        (X - 1) @ u(x, y) = h*u(x, y)^2;                    | diff(u, x) = u^2; diff(u, y) = 0;    | inconsistent | missing-equation
        (X - 1) @ u(x, y) = h*u(x, y)^2; (Y - 1) @ u(x, y); | diff(u, x) = u^2; diff(u, y) = 0;    | strong       | exact-identities
        (X - 1) @ u(x, y) = h*u(x, y)*u(x+1, y); (Y - 1) @ u(x, y) = 2*h*u(x, y)*u(x, y+1); | diff(u, x) = u^2; diff(u, y) = 2*u^2; | strong | exact-identities
        (X - 1) @ u(x, y) = h*u(x, y)^2; (Y - 1) @ u(x, y) = 2*h*u(x, y)^2; | diff(u, x) = u^2; diff(u, y) = 2*u^2; | weak | foreign-consequence
        (X - 1) @ u(x, y) = h*u(x, y)^2; (X - 1) @ u(x, y) = h*u(x, y)*u(x, y+1); | diff(u, x) = u^2; | weak | foreign-consequence
        w(x, y) = u(x, y) + h/2*u(x, y)^2; (X - 1) @ u(x, y) = h*w(x, y)^2; | diff(u, x) = u^2;    | strong       | independent-limits
        (X - 1) @ u(x, y) = h*a(x+1/2)*u(x, y);             | diff(u, x) = a*u;                    | strong       | independent-limits
        (X - 1) @ u(x, y) = h*a(x)*u(x, y); (Y - 1) @ u(x, y); | diff(u, x) = a*u; diff(u, y);     | strong       | exact-identities
        (X - 1) @ u(x, y) = (X - 1) @ a(x);                 | diff(u, x) = a;                      | inconsistent | foreign-equation
        (X - 1) @ u(x, y) = h/u(x, y);                      | diff(u^2, x) = 2;                    | strong       | independent-limits
        (X - 1) @ u(x, y) = h;                              | diff(u, x)^2 = 1;                    | undecided    | not-prime
        (X - 1) @ u(x, y);                                  | diff(u, x)^2;                        | undecided    | not-prime
        w(x, y) = u(x, y)^2; (X - 1) @ u(x, y) = h*w(x, y); (Y - 1) @ u(x, y) = h*w(x, y); | diff(u, x) = u^2; diff(u, y) = u^2; | undecided | none-found
        """)
    void verdictsComeWithTheirReasons(String scheme, String pde, String verdict, String reason) {
        Map<String, Object> result =
                Lda.result(RING + "system S in R {" + scheme + "} pde P in R {" + pde + "} consistency of S with P;");
        assertEquals(List.of(verdict, reason), List.of(result.get("value"), result.get("reason")));
    }

    @Test
    void aVerdictThatNeedsSomethingToBeNonzeroSaysSo() {
        Map<String, Object> result = Lda.result(
                RING
                        + "system S in R { u(x, y)*(X - Y) @ u(x, y); } pde P in R { diff(u, x) = diff(u, y); } consistency of S with P;");
        assertEquals(List.of("strong", List.of("u")), List.of(result.get("value"), result.get("provisos")));
    }

    /** The two Laplacians differ by h^2/4 times this. */
    @Test
    void theCompactSchemeForNavierAndStokesHasTheKnownWitness() throws IOException {
        Map<String, Object> result = Lda.result(Files.readString(Lda.CASES.resolve("schemes/navier-stokes.lda")));
        assertEquals("diff(p, x, x, x, x) + diff(p, y, y, y, y)", result.get("witness"));
    }

    @ParameterizedTest
    @CsvSource({"-1", "2", "3"})
    void theConsequenceIsItsCombinationOfTheEquationsAndTendsToTheWitness(int factor) {
        Map<String, String> equations = Map.of(
                "A", "(X - 1) @ u(x, y) - h*u(x, y)^2", "B", "(1 - 1/Y) @ u(x, y) - " + factor + "*h*u(x, y-1)^2");
        String file = RING + "system S in R { A: " + equations.get("A") + "; B: " + equations.get("B") + "; }";
        Map<String, Object> result = Lda.result(
                file + "pde P in R { diff(u, x) = u^2; diff(u, y) = " + factor + "*u^2; } consistency of S with P;");
        String combination = Pattern.compile("([AB])\\(x([-+0-9]*), y([-+0-9]*)\\)")
                .matcher((String) result.get("combination"))
                .replaceAll(call -> "(X^(0" + call.group(2) + ")*Y^(0" + call.group(3) + ") @ ("
                        + equations.get(call.group(1)) + "))");
        assertEquals(
                List.of("0"),
                Lda.result(file + "expand " + combination + " - (" + result.get("consequence") + ") in S;")
                        .get("value"));
        Map<String, Object> limit = Lda.result(file + "limit " + result.get("consequence") + " in S;");
        assertEquals(
                List.of(List.of(result.get("witness")), List.of("1")),
                List.of(limit.get("value"), limit.get("scales")));
    }

    @Test
    void aNonlinearSchemeHasItsConditionOnTheSteps() {
        Map<String, Object> result = Lda.result("""
                ring R { indices t, x; operators T, X; steps k, h; functions u; parameters k, h; }
                system S in R { (T - (X + 1/X)/2) @ u(t, x)/k + (X - 1/X) @ u(t, x)^2/(4*h); }
                pde P in R { diff(u, t) + u*diff(u, x); }
                consistency of S with P;
                """);
        assertEquals(List.of("strong", List.of("h^2/k")), List.of(result.get("value"), result.get("conditions")));
    }
}
