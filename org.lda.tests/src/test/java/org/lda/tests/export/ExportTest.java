package org.lda.tests.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Fingerprint;
import org.lda.tests.support.Lda;

class ExportTest {
    /** Every name is reserved or illegal somewhere, and several would collide if they were only respelled. */
    static final String HOSTILE = """
            ring R { indices n, λ; functions I, u_x, ux; parameters E, D, gamma, γ, rat, x₁, lambda, result1; }
            system N in R {
                I(n+1, λ) = (E + D*n)/(gamma - γ)*I(n, λ) + u_x(n, λ)/2;
                u_x(n+1, λ) = rat*x₁*ux(n, λ)/(lambda + result1) + 1/3;
            }
            reduce I(n+2, λ) /* *) #procedure \\end{document} */ by N;
            """;

    static String export(String text, String target, Path folder) throws IOException {
        Cli run = Cli.call("compile", Files.writeString(folder.resolve("input.lda"), text), "--to", target);
        assertEquals(0, run.status(), run.err());
        return run.out();
    }

    @ParameterizedTest
    @ValueSource(strings = {"latex", "maple", "mathematica", "form", "sympy"})
    void everyExampleIsWrittenInPlainAscii(String target, @TempDir Path folder) throws IOException {
        for (Path example : Lda.examples()) {
            assertTrue(export(Files.readString(example) + "\n" + HOSTILE.replace("R ", "Odd "), target, folder)
                    .chars()
                    .allMatch(letter -> letter < 0x80));
        }
    }

    /** Read back with the names that the head of the script gives, the value must be LDA's own. */
    @ParameterizedTest
    @CsvSource({"mathematica, ->", "maple, ="})
    void targetsThatCannotBeRunGetTheSameValueUnderSafeNames(String target, String arrow, @TempDir Path folder)
            throws IOException {
        String script = export(HOSTILE, target, folder);
        Map<String, String> originals = Pattern.compile("(\\w+) stands for (\\S+)\\.")
                .matcher(script)
                .results()
                .collect(Collectors.toMap(found -> found.group(1), found -> found.group(2)));
        Matcher rule =
                Pattern.compile("(?s)n\\+2, \\w+[])] " + arrow + " (.*?)\n[]}]").matcher(script);
        assertTrue(rule.find());
        assertFalse(
                Pattern.compile("\\b(I|D|\\w*_\\w*)\\b").matcher(rule.group(1)).find());
        String read = Pattern.compile("\\w+")
                .matcher(rule.group(1))
                .replaceAll(word -> originals.getOrDefault(word.group(), word.group()));
        String own = (String) ((List<?>) Lda.result(HOSTILE).get("value")).get(0);
        assertEquals(
                Fingerprint.of(own.replace("λ", "U03BB").replace("γ", "U03B3").replace("₁", "U2081")),
                Fingerprint.of(
                        read.replaceAll("<U\\+(\\w+)>", "U$1").replace('[', '(').replace(']', ')')));
    }

    @Test
    void theMapleScriptMakesThePapersCalls(@TempDir Path folder) throws IOException {
        String oneLoop = export(Files.readString(Lda.ROOT.resolve("examples/one-loop.lda")), "maple", folder);
        for (String call : List.of(
                "ivar := [k, n]:",
                "J := JanetBasis(L, ivar, dvar):",
                "AddRelation(f(k, n+j) = 0, ivar, dvar):",
                "InvReduce(f(k+2, n+3), J, \"F\")")) {
            assertTrue(oneLoop.contains(call), call);
        }
        assertTrue(export(Files.readString(Lda.ROOT.resolve("examples/laplace.lda")), "maple", folder)
                .contains("JanetBasis(L, ivar, dvar, 2)"));
    }

    /** Maple's manual rules out restart in a file that is read, and the package cannot forget a relation. */
    @Test
    void noMapleCallSeesTheRelationsOfAnotherSystem(@TempDir Path folder) throws IOException {
        String script = export("""
                ring R { indices n; functions f; }
                system S in R { f(n+3) = f(n); }
                system A extends S { vanish f(n); }
                system B extends S { vanish f(n+1); }
                system C extends A { vanish f(n+2); }
                masters of C; masters of B; masters of A; masters of S;
                """, "maple", folder);
        assertFalse(script.contains("restart"));
        assertEquals(
                List.of(
                        "ldaSession = 1",
                        ":= result4",
                        "AddRelation(f(n+1)",
                        ":= result2",
                        "ldaSession = 2",
                        "AddRelation(f(n)",
                        ":= result3",
                        "AddRelation(f(n+2)",
                        ":= result1"),
                Pattern.compile("ldaSession = \\d|:= result\\d|AddRelation\\(\\S+")
                        .matcher(script)
                        .results()
                        .map(MatchResult::group)
                        .toList());
    }

    /** Entropy is built into Mathematica, and Bubble is not. Neither can be known when the file is written. */
    @Test
    void mathematicaIsAskedAboutEveryCapitalisedNameBeforeItsFirstUse(@TempDir Path folder) throws IOException {
        String script = export(
                "ring R { indices n; functions Entropy; } system Bubble in R { Entropy(n+1) = Entropy(n); } reduce Entropy(n+2) by Bubble;",
                "mathematica",
                folder);
        assertTrue(
                script.matches("(?s).*\\{\"Entropy\", \"Bubble\"}.*Prepend\\[\\$ContextPath.*\nBubble = .*"
                        + "Entropy\\[n\\+2] -> Entropy\\[n].*\n\\$ContextPath = [^\n]*\nJoin\\[\\{}, result1]\n"),
                script);
    }

    @Test
    void aSingularScriptIsNeverEmptyAndSaysWhatItLeavesOut(@TempDir Path folder) throws IOException {
        String family = "family T { loops k; parameters m; propagators k^2 - m; } reduce T(2) by T;";
        assertTrue(export(family, "singular", folder).contains("module equations = ("));
        assertTrue(export(family + "system S extends T {}", "singular", folder).contains("family T is left out"));
        Path empty = Files.writeString(folder.resolve("ring.lda"), "ring R { indices n; functions f; }");
        Cli run = Cli.call("compile", empty, "--to", "singular");
        assertEquals(List.of(1, ""), List.of(run.status(), run.out()));
        assertTrue(run.err().contains("no system or family"), run.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"mathematica | T[2] -> (d - 2)/(2*m)*T[1]", "form | id T(2) = rat((d - 2), 2*m)*T(1);"})
    void aFamilysReductionsAreRules(String target, String rule, @TempDir Path folder) throws IOException {
        assertTrue(export("family T { loops k; parameters m; propagators k^2 - m; } reduce T(2) by T;", target, folder)
                .contains(rule));
    }

    @ParameterizedTest
    @ValueSource(strings = {"latex", "maple", "mathematica", "form", "sympy"})
    void whatQualifiesAResultGoesWithIt(String target, @TempDir Path folder) throws IOException {
        String script = export(
                "ring R { indices n; functions f; } system S in R { vanish f(n); } system N in R { f(n)*f(n+2) = f(n+1)^2; bound 1; } reduce f(n) by S; reduce f(n+7) by N;",
                target,
                folder);
        assertTrue(script.contains("dropped by vanish") && script.contains("incomplete"), script);
    }

    @Test
    void noPartOfAResultIsLost(@TempDir Path folder) throws IOException {
        String script = export(
                        "ring R { indices x, y; operators X, Y; functions u; steps h, h; parameters h; } system S in R { u(x+2, y) = u(x, y) + 7; }"
                                + "operators of S; hilbert function of S; reduce u(x+3, y) by S with certificate; limit (X - 1) @ u(x, y) in S;",
                        "mathematica",
                        folder)
                .replaceAll("\\s+", " ");
        for (String part :
                List.of("{ X^2 - 1, -7 }", "{ 1, 2 }", "from equation 1: (X) @", "leading error: h/2*diff(u, x, x)")) {
            assertTrue(script.contains(part), part + " in " + script);
        }
    }

    @Test
    void mathematicaJoinsOnlyTheRulesOfOnePoint(@TempDir Path own) throws IOException {
        String family =
                "family T { loops k; parameters m; propagators k^2 - m; } reduce T(2) by T at m = 1; reduce T(3) by T at m = 2; reduce T(4) by T";
        assertTrue(export(family + ";", "mathematica", own).strip().endsWith("Join[{}, result3]"));
        assertTrue(export(family + " at m = 1;", "mathematica", own).strip().endsWith("Join[{}, result1, result3]"));
    }
}
