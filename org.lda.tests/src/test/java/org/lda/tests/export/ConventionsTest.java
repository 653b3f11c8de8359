package org.lda.tests.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a program's definitions differ from LDA's, the export must still mean what LDA means. */
class ConventionsTest {
    static final String RING = "ring R { indices n; functions f, g; parameters a, q; }\n";
    static final String SQUARES = RING + "system S in R { f(n+1) = f(n) + 2*n + 1; f(0) = 0; }\n";

    @TempDir
    Path folder;

    private void assertWritten(String lda, String target, String part) throws IOException {
        String script = ExportTest.export(lda, target, folder);
        assertTrue(script.contains(part), part + " in\n" + script);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum(f(k), k, 3, 0)     | maple       | Sum(f(k), k = 3 .. max(0, 3 - 1))
            sum(f(k), k, 3, 0)     | sympy       | sympy.Sum(f(k), (k, 3, sympy.Max(0, 3 - 1)))
            sum(f(k), k, 0, 5/2)   | maple       | Sum(f(k), k = 0 .. floor(5/2))
            sum(f(k), k, 1/2, 3)   | mathematica | Sum[f[k], {k, Ceiling[1/2], 3}]
            sum(k, k, 2, n)        | mathematica | Sum[k, {k, 2, Max[n, 2 - 1]}]
            sum(k, k, 1, n)        | maple       | Sum(k, k = 1 .. n)
            sum(sum(j, j, 0, k), k, 0, n)  | maple | Sum(Sum(j, j = 0 .. k), k = 0 .. n)
            sum(sum(j, j, 0, k), k, -3, n) | maple | Sum(Sum(j, j = 0 .. max(k, 0 - 1)), k = -3 .. n)
            sum(k, k, 1/2, -1/4)   | maple       | Sum(k, k = ceil(1/2) .. max(floor(-1/4), ceil(1/2) - 1))
            sum(k, k, 1, 1/2)      | maple       | Sum(k, k = 1 .. floor(1/2))
            sum(sum(j, j, 0, n), k, 0, 2) | maple | Sum(Sum(j, j = 0 .. n), k = 0 .. 2)
            binomial(-1, -1)       | maple       | piecewise(-1 < 0, 0, binomial(-1, -1))
            binomial(n - 1, n - 2) | mathematica | Piecewise[{{Binomial[n - 1, n - 2], n - 2 >= 0}}, 0]
            qbinomial(-2, -3, q)   | mathematica | Piecewise[{{QBinomial[-2, -3, q], -3 >= 0}}, 0]
            binomial(n, n - 2)     | mathematica | '    Binomial[n, n - 2] ->'
            binomial(n - 2, 3)     | maple       | '    binomial(n - 2, 3) ='
            binomial(-a, n - 2)    | maple       | '    binomial(-a, n - 2) ='
            """)
    void sumsAndBinomialsAreGuardedWhereTheyCouldDiffer(String formula, String target, String written)
            throws IOException {
        assertWritten(SQUARES + "reduce " + formula + " by S;", target, written);
    }

    /** This equation holds from n = -1 on. */
    @Test
    void anEquationsIndexMayBeNegative() throws IOException {
        assertWritten(
                RING + "system S in R { f(n+2) = f(n+1) + binomial(n, n); f(0) = 0; }",
                "mathematica",
                "Piecewise[{{Binomial[n, n], n >= 0}}, 0]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reduce f(1) by S; reduce f(1) by T; reduce f(2) by S;                 | result1, result3
            reduce f(1) by S; reduce f(n+1) by T;                                 | result1
            reduce f(1) by S; reduce g(1) by U;                                   | result1, result2
            masters of F; reduce F(2) by F; reduce G(2) by G;                     | result2, result3
            reduce sum(f(k), k, 0, 2) by S; reduce sum(g(k), k, 0, 2) by U;       | result1, result2
            closed form s(n) = 2^n in R; closed form s(n) = 3^n in R;             | result1
            reduce F(2) by F; reduce F(a1+1) by Generic; reduce F(3) by F;        | result1, result2, result3
            """)
    void mathematicaJoinsNoRulesThatCouldContradictEachOther(String commands, String joined) throws IOException {
        String script = ExportTest.export(SQUARES + """
                system T in R { f(n+1) = 2*f(n); f(0) = 1; }
                system U in R { g(n+1) = 3*g(n); g(0) = 1; }
                family F { loops k; parameters m; propagators k^2 - m; }
                family G { loops k; parameters m; propagators k^2 - 2*m; }
                system Generic extends F {}
                """ + commands, "mathematica", folder);
        assertTrue(script.endsWith("Join[{}, " + joined + "]\n"), script);
        assertEquals(
                joined.split(",").length < commands.replace("masters of F;", "").split(";").length,
                script.contains("could contradict those"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f(n)/2 + 2^n           | f(n+1) - rat(1, 2)*f(n) - 2^n
            q^(n+1)*f(n)           | f(n+1) - rat(q*qn, 1)*f(n)
            f(n) + 1/factorial(n+1) | f(n+1) - f(n) - rat(1, (n + 1))/factorial(n)
            """)
    void formGetsEquationsInTheFormOfTheirReductions(String step, String equation) throws IOException {
        assertWritten(RING + "system S in R { f(n+1) = " + step + "; f(0) = 1; }", "form", "x1 = " + equation + ";");
    }

    @Test
    void formGetsTheCoefficientOfADivisorAsARationalFunction() throws IOException {
        assertWritten(
                RING + "system S in R { f(n+2) = (f(n+1) + 1)/(2*a*f(n)); } reduce f(n+2) by S;",
                "form",
                "id f(n+2) = rat(1, 2*a)*(f(n+1) + 1)/f(n);");
    }
}
