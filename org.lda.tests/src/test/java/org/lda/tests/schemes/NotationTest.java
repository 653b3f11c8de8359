package org.lda.tests.schemes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.ide.navigation.Hovers;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Diagnostic;
import org.lda.tests.support.Lda;
import org.lda.tests.support.Marked;

/** Schemes as papers print them: staggered, with stages, given coefficients and quotients. */
class NotationTest {
    private static final String RING =
            "ring R { indices t, x; steps tau, h; operators T, X; functions H, E; sources a(x); parameters tau, h; } ";
    private static final String YEE =
            "system S in R { (1 - 1/T) @ H(t+1/2, x+1/2)/tau = (X - 1) @ E(t, x)/h; (T - 1) @ E(t, x)/tau = (1 - 1/X) @ H(t+0.5, x+1/2)/h; } ";
    private static final String LINE = "ring L { indices n; functions f, g; } ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        expand T^-1*X @ (a(x-1/3)*H(t+1/2, x-3/2)) in S; | a(x+2/3)*H(t-1/2, x-1/2)
        expand 2/a(x)*X @ E(t, x) in S;                  | 2*E(t, x+1)/a(x)
        expand (T - 1) @ a(x) in S;                      | 0
        reduce a(x)*(E(t+1, x+1) - E(t, x+1)) - tau/h*a(x)*(H(t+1/2, x+3/2) - H(t+1/2, x+1/2)) by S; | 0
        eliminate H from S centred;                      | E(t+1, x) - tau^2/h^2*(E(t, x+1) - 2*E(t, x) + E(t, x-1)) - 2*E(t, x) + E(t-1, x)
        """)
    void resultsComeBackOnTheUsersGrid(String command, String value) {
        Lda.assertFormulas(List.of(value), Lda.result(RING + YEE + command).get("value"));
    }

    /** A difference over one step, around its middle, has the error step^2/24 times the third derivative. */
    @Test
    void aStaggeredEquationIsExpandedAroundItsMiddle() {
        Lda.assertFormulas(
                List.of("tau^2/24*Httt - h^2/24*Exxx", "tau^2/24*Ettt - h^2/24*Hxxx"),
                ModifiedEquationsTest.plain(
                        Lda.result(RING + YEE + "limit of S;").get("errors")));
        Map<String, Object> varying =
                Lda.result(RING + "system S in R { (E(t, x+1) - E(t, x))/h = (x + 1/2)*h*H(t, x+1/2); } limit of S;");
        Lda.assertFormulas(List.of("Ex - x*H"), ModifiedEquationsTest.plain(varying.get("value")));
        Lda.assertFormulas(List.of("h^2/24*Exxx"), ModifiedEquationsTest.plain(varying.get("errors")));
    }

    @Test
    void anHeirMayBringFurtherSubgrids() {
        String file = RING
                + "ranking K = position over term; system P in R ranked by K { E(t+1, x) = a(x)*E(t, x); } system S extends P { H(t+1/2, x) = a(x+1/2)*E(t, x); }";
        Lda.assertFormulas(
                List.of("a(x+1/2)*a(x)^2*E(t, x)"),
                Lda.result(file + "reduce H(t+5/2, x) by S;").get("value"));
    }

    @Test
    void aValueAtHalfStepsIsAStage() {
        Map<String, Object> result = Lda.result(RING + """
                system S in R {
                    E(t+1/2, x+1/2) = (X + 1) @ E(t, x)/2 - tau/(4*h)*(X - 1) @ E(t, x)^2;
                    E(t+1, x) = E(t, x) - tau/(2*h)*(1 - 1/X) @ E(t+1/2, x+1/2)^2;
                }
                limit of S;
                """);
        assertEquals(
                List.of(List.of("diff(E, t) + E*diff(E, x)"), List.of(2)),
                List.of(result.get("value"), result.get("orders")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        f(n+2) = (f(n+1) + 1)/f(n);                | f(n+3)        | (f(n) + f(n+1) + 1)/(f(n)*f(n+1))
        f(n+3) = (f(n+2) + f(n+1) + 1)/f(n);       | f(n+800)      | f(n)
        f(n+1) = f(n)/(1 + f(n));                  | 1/f(n+7)      | 1/f(n) + 7
        f(n+1) = 2*f(n);                           | f(n+3)/f(n+1) | 4
        f(n+1)^2/f(n) = f(n);                      | f(n+2)^2      | f(n)^2
        f(n)*g(n)/f(n+1) = 0;                      | g(n)          | 0
        """)
    void quotientsAreReducedWhereTheirDivisorsAreNotZero(String equation, String expression, String value) {
        Map<String, Object> result =
                Lda.result(LINE + "system S in L {" + equation + "} reduce " + expression + " by S;");
        Lda.assertFormulas(List.of(value), result.get("value"));
        assertFalse(((List<?>) result.get("nonzero")).isEmpty());
    }

    @Test
    void aDivisorThatCancelsStillCounts() {
        Map<String, Object> result = Lda.result(LINE + "system S in L { f(n)^2*g(n)/f(n) = 0; } standard basis of S;");
        assertEquals(List.of(List.of("g(n)"), List.of("f(n)")), List.of(result.get("value"), result.get("nonzero")));
        assertEquals(
                "no solution where f(n) is never 0: the equations imply 1 = 0",
                Lda.answer(LINE + "system S in L { g(n) = 1/f(n); f(n) = 0; } standard basis of S;", -1)
                        .text()
                        .summary());
    }

    @Test
    void anIncompleteBasisIsShortOnTheScreenAndWholeInJson() {
        String file =
                "ring R { indices t, x; functions u; } system S in R { u(t+1, x) = u(t, x)^2 + u(t, x+1)*u(t, x); u(t, x+2)*u(t, x) = u(t, x+1) + 1; bound 3; } standard basis of S;";
        Printed shown = Lda.answer(file, -1).text();
        assertTrue(
                shown.summary()
                        .matches("incomplete: .* that 'bound 3' allows; for more, write 'bound \\d+;' in the system.*"),
                shown.summary());
        List<?> whole = (List<?>) Lda.result(file).get("value");
        assertEquals(whole.size(), shown.entries().size());
        IntStream.range(0, whole.size())
                .forEach(i -> assertTrue(((String) whole.get(i))
                        .startsWith(shown.entries().get(i).formula().replaceFirst(" \\+ \\d+ lower terms", ""))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        ring Q { indices n; functions f(n); }                                    | Only a source
        ring Q { indices m, n; functions f; sources b(n, m); }                   | in its order
        ring Q { indices n; functions f; parameters p; sources b(p); }           | List indices
        ring Q { indices n; functions f, g; parameters p; stages p; }            | is a parameter
        ring Q { indices n; functions f; stages f; }                             | at least one function
        ring Q { indices n; functions f, g; stages f; stages f; }                | already has its stages
        system S in R { a(t, x); }                                               | as in a(x), not 2
        system S in R { a(t); }                                                  | Argument 1 of a must be x plus
        system S in R { E(t+1/2, x) = E(t, x); } masters of S;                   | each unknown on one subgrid
        system S in R { E(t+1/2, x); vanish E(t, x); }                           | whole points
        system S in R { E(t+1/10000000, x); }                                    | more parts than the limit
        system S in R { 1/E(t, x) = 1; } basis of S;                             | is nonlinear
        system S in R { E(t+1, x) = 1/E(t, x); } reduce E(t-1, x) by S;          | Shift the whole expression
        system S in R { 1/(E(t, x) - E(t, x)); }                                 | Division by zero
        system S in R { X/E(t, x); }                                             | Apply it with @
        system S in R { E(t, x); } modified equations of S to order 1.5;         | whole number
        pde P in R { E(t+1/2, x); }                                              | has no shifts
        ring Q { indices n; steps k; functions f, g; stages g; parameters k; } pde P in Q { g; } system S in Q {} consistency of S with P; | cannot hold it
        """)
    void faultsAreNamed(String text, String words) {
        List<Diagnostic> errors = SourceFile.of(RING + text).diagnostics().stream()
                .filter(Diagnostic::isError)
                .toList();
        assertTrue(errors.size() == 1 && errors.get(0).message().contains(words), errors::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        ring Q { indices n; functions f, g; stages |g; }       # It is a stage
        system S in R { |a(x)*E(t, x); }                       # Written a(x).
        system |S in R { H(t-1/2, x+1/2) = E(t, x); }          # Grid: H(t+1/2, x+1/2), E(t, x), a(x).
        """)
    void hoversExplainThem(String text, String words) {
        Marked marked = Marked.of(RING + text);
        String hover = Hovers.at(marked.file(), marked.caret()).orElseThrow();
        assertTrue(hover.contains(words), hover);
    }
}
