package org.lda.tests.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Exports beyond each program's defaults. The program works the right value out for itself. */
class LargeExportsTest extends PeersFixture {
    private static final String RING = "ring R { indices n; functions f; parameters a, b, c; } ";
    private static final String FIBONACCI = RING + "system S in R { f(n+2) = f(n+1) + f(n); } reduce f(n+30000) by S;";

    /** The coefficient has 3277 terms and no factor. */
    private static final String DENSE =
            RING + "system S in R { (a + b)*f(n+1) = ((1 + a + b + n)^25 + c)*f(n); } reduce f(n+1) by S;";

    private static final String RISING = RING + "system S in R { f(n+1) = (n + 1)*f(n); } reduce f(n+60) by S;";

    private static final int ROWS = 3000;
    private static final String TABLE =
            RING + "system S in R { f(n+2) = a*f(n); } reduce " + joined(ROWS, ", ", i -> "f(n+" + i + ")") + " by S;";

    static String joined(int count, String sign, IntFunction<String> part) {
        return IntStream.rangeClosed(1, count).mapToObj(part).collect(Collectors.joining(sign));
    }

    private void assertFormFindsZero(String lda, String difference) throws Exception {
        String output = form(lda, "Local rest = " + difference + ";\n#call result1");
        assertTrue(output.contains("rest = 0;"), output);
    }

    @Test
    void sympyReadsLongNumbers() throws Exception {
        assertEquals("True\n", python(FIBONACCI, """
                print(result1[0][1] == sympy.fibonacci(30000)*f(n + 1) + sympy.fibonacci(29999)*f(n))
                """));
        assertEquals("True\n", python(RING + "system S in R { 3*f(n+1) = -2*f(n); } reduce f(n+20001) by S;", """
                print(result1[0][1] == sympy.Rational(-2, 3)**20001*f(n))
                """));
    }

    @Test
    void sympyReadsALongSum() throws Exception {
        assertEquals("True\n", python(DENSE, """
                point = {a: sympy.Integer(2), b: sympy.Integer(3), c: sympy.Integer(7), n: sympy.Integer(5)}
                print(result1[0][1].xreplace(point) == (11**25 + 7)*f(5)/5)
                """));
    }

    /** A nonlinear equation gives a long product without a long computation. */
    @Test
    void sympyReadsALongProduct() throws Exception {
        String product = joined(4000, "*", i -> "f(n+" + i + ")");
        assertEquals("True\n", python(RING + "system S in R { " + product + "; }", """
                print(Sv[0] == sympy.Mul(*[f(n + i) for i in range(1, 4001)]))
                """));
    }

    @Test
    void sympyReadsATable() throws Exception {
        assertEquals("True\n", python(TABLE, """
                print(result1 == [(f(n + i), a**(i // 2)*f(n + i %% 2)) for i in range(1, %d + 1)])
                """.formatted(ROWS)));
    }

    /** The numbers make the module long enough for its formulas to be compiled one by one. */
    @Test
    void sympyReadsALongModule() throws Exception {
        String lda =
                "ring R { indices n; functions f; parameters eval; } system S in R { f(n+1) = 10^1000*eval*f(n)/3; } reduce "
                        + joined(50, ", ", i -> "f(n+" + i + ")") + " by S;";
        assertEquals("True\n", python(lda, """
                print(result1 == [(f(n + i), (10**1000*eval/3)**i*f(n)) for i in range(1, 51)])
                """));
        assertTrue(Files.readString(folder.resolve("script.py")).contains("_formula("));
    }

    @Test
    void formTakesALargeCoefficient() throws Exception {
        assertFormFindsZero(DENSE, "rat(a + b, 1)*f(n+1) - rat((1 + a + b + n)^25 + c, 1)*f(n)");
    }

    @Test
    void formTakesALongNumber() throws Exception {
        assertFormFindsZero(
                RING + "system S in R { f(n+1) = 10^1000*f(n); } reduce f(n+200) by S;",
                "f(n+200) - rat(10^1000, 1)^200*f(n)");
    }

    @Test
    void formTakesALongProduct() throws Exception {
        assertFormFindsZero(RISING, "f(n+60) - " + joined(60, "*", i -> "rat(n + " + i + ", 1)") + "*f(n)");
    }

    @Test
    void formTakesATable() throws Exception {
        assertFormFindsZero(
                TABLE, joined(ROWS, "\n + ", i -> "f(n+" + i + ") - rat(a^" + i / 2 + ", 1)*f(n+" + i % 2 + ")"));
    }

    @Test
    void singularTakesLargeCoefficientsAndHighShifts() throws Exception {
        String output = singular(DENSE + """
                system Long in R { f(n+2) = 10^900*f(n); }
                ring Four { indices x, y, z, w; functions g; parameters p; }
                system High in Four { g(x+70000, y, z, w) = p*g(x, y, z, w); }
                """);
        assertEquals(List.of("f(n+1)", "f(n+2)", "g(x+70000, y+0, z+0, w+0)"), leaders(output), output);
    }

    /** The tadpole's identity is of first order, so it rewrites a step in either direction. */
    @Test
    void singularTakesAFamily() throws Exception {
        String output = singular("family T { loops k; parameters m; propagators k^2 - m; } reduce T(2) by T;");
        assertEquals(List.of("T(a1+1)", "T(a1+-1)"), leaders(output), output);
    }

    private static List<String> leaders(String output) {
        assertFalse(output.contains("?"), output);
        return output.lines()
                .filter(line -> line.startsWith("leading "))
                .map(line -> line.substring("leading ".length()))
                .toList();
    }

    @Test
    void latexKeepsALongNumberOnThePage() throws Exception {
        String log = latex(FIBONACCI);
        assertFalse(log.contains("Overfull"), log);
    }
}
