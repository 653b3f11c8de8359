package org.lda.tests.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lda.tests.support.Cli;

/** What stands around the formulas of a script. */
class ScriptTextTest {
    private static final String RING = "ring R { indices n; functions f; parameters a, b, c; }\n";

    @TempDir
    Path folder;

    @Test
    void remarksNameTheLinesAndEachRowsPoles() throws IOException {
        String script = ExportTest.export(
                "family T { loops k; parameters m; propagators k^2 - m; }\nreduce all with dots 1 by T;",
                "sympy",
                folder);
        assertEquals(
                List.of(
                        "# Written by LDA.",
                        "# family T",
                        "# D1 = k^2 - m",
                        "# reduce all with dots 1 by T; (line 2, probabilistic)",
                        "# 2 targets",
                        "# It assumes generic d and m.",
                        "# In number 2, denominator factors: m"),
                script.lines().filter(line -> line.startsWith("#")).toList());
    }

    @Test
    void changedNamesAreListedAndAvoidTheUsersOwn() throws IOException {
        String script = ExportTest.export(
                "ring R { indices n; functions f; parameters I, Iv, Iv2; } system S in R { (I + Iv + Iv2)*f(n); }",
                "sympy",
                folder);
        assertEquals(
                List.of("# Iv3 stands for I.", "# Sv stands for S."),
                script.lines().filter(line -> line.contains("stands for")).toList());
    }

    /** In FORM, a line that starts with * is a comment, so a formula may break only before + or -. */
    @Test
    void longFormulasBreakBeforeASign() throws IOException {
        List<String> lines = ExportTest.export(RING + "system S in R { ((n - a + b)^9 + c)*f(n); }", "form", folder)
                .lines()
                .dropWhile(line -> !line.contains("Local"))
                .takeWhile(line -> !line.contains("#endprocedure"))
                .map(String::strip)
                .toList();
        assertTrue(lines.size() > 5);
        assertTrue(lines.stream().allMatch(line -> line.length() < 140), lines::toString);
        assertTrue(lines.stream().skip(1).allMatch(line -> line.matches("[-+] .*")), lines::toString);
        assertEquals(
                2, lines.stream().skip(1).map(line -> line.charAt(0)).distinct().count());
    }

    /**
     * The first has 3,276 terms in four symbols with numbers of two words, which is 16 words each. Sixteen times that,
     * rounded up, is 840,000. The second needs more than a million, which leaves room for only a few patches.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (1 + a + b + n)^3 + c  | ''
            (1 + a + b + n)^25 + c | MaxTermSize 840000, WorkSpace 40000000, SubSmallSize 16800000, SubTermsInSmall 210000
            ((1 + a + b + n)^20 + c)^2 | FilePatches 8, LargePatches 8, SubFilePatches 8, SubLargePatches 8
            """)
    void formIsGivenRoomForTheLargestCoefficient(String coefficient, String lastSettings) throws IOException {
        List<String> settings = ExportTest.export(
                        RING + "system S in R { f(n+1) = (" + coefficient + ")*f(n); } reduce f(n+1) by S;",
                        "form",
                        folder)
                .lines()
                .filter(line -> line.startsWith("#: "))
                .map(line -> line.substring(3))
                .toList();
        assertEquals(
                lastSettings, String.join(", ", settings.subList(Math.max(0, settings.size() - 4), settings.size())));
    }

    /** Python cannot compile more than 100 signs in a row safely, or read more than 640 digits; FORM expands at most 10,000 terms. */
    static Stream<Arguments> formsOnBothSidesOfALimit() {
        IntFunction<String> sum = terms -> "(" + LargeExportsTest.joined(terms, " + ", i -> "a^" + i) + " + b)*f(n)";
        IntFunction<String> product = factors -> LargeExportsTest.joined(factors, "*", i -> "f(n+" + i + ")");
        IntFunction<String> binomials =
                factors -> "f(n)/(" + LargeExportsTest.joined(factors, "*", i -> "(n + " + i + ")") + ")";
        return Stream.of(
                Arguments.of("sympy", sum.apply(99), sum.apply(100), "sympy.Add("),
                Arguments.of("sympy", product.apply(100), product.apply(101), "sympy.Mul("),
                Arguments.of("sympy", "10^639*f(n)", "10^640*f(n)", "0x"),
                Arguments.of("sympy", "a/2*f(n)", "f(n)/2", "sympy.Integer("),
                Arguments.of("form", binomials.apply(13), binomials.apply(14), ")*rat("));
    }

    @ParameterizedTest(name = "{3}")
    @MethodSource
    void formsOnBothSidesOfALimit(String target, String within, String beyond, String sign) throws IOException {
        for (String formula : List.of(within, beyond)) {
            String script =
                    ExportTest.export(RING + "system S in R { f(n); } expand " + formula + " in S;", target, folder);
            assertEquals(formula.equals(beyond), script.contains(sign), script);
        }
    }

    @Test
    void aFailureIsBlamedOnItsOwnCommand() throws IOException {
        Path file = Files.writeString(
                folder.resolve("pole.lda"),
                "family T { loops k; parameters m; propagators k^2 - m; }\nreduce T(2) by T;\nreduce T(2) by T at m = 0;\nmasters of T;");
        Cli run = Cli.call("compile", file, "--to", "form");
        assertEquals(1, run.status());
        assertTrue(run.out().contains("* The statement on line 3 is left out: This point is a pole"), run.out());
        assertTrue(run.err().contains("pole.lda:3:1: error: This point is a pole"), run.err());
    }
}
