package org.lda.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Lda;

class CommandLineTest {
    private static final String FACTORIAL = """
            ring R { indices n; functions f, γ; }
            system S in R { f(n+1) = f(n)/(n+1) + γ(n); γ(n+1) = 0; vanish γ(n); }
            masters of S;
            reduce f(n+2) by S;
            """;

    @TempDir
    Path folder;

    @Test
    void textShowsFactorsPolesAndWhatWasDropped() throws IOException {
        Cli run = Cli.call("run", file(FACTORIAL));
        assertEquals("""
                masters of S;  // line 3, T
                    1 master:
                    f(n)
                    // assumes generic n

                reduce f(n+2) by S;  // line 4, T
                    f(n+2) = 1/((n + 1)*(n + 2))*f(n)
                        dropped by vanish: 1/(n + 2)*γ(n)
                        denominator factors: n + 1, n + 2
                    // assumes generic n
                """, run.out().replaceAll("[0-9.]+ s\n", "T\n"));
        assertEquals(new Cli(0, run.out(), ""), run);
    }

    @Test
    void jsonHasTheDocumentedKeys() throws IOException {
        JsonObject reduce = results(Cli.call("run", file(FACTORIAL), "--format=json"))
                .get(1)
                .getAsJsonObject();
        assertTrue(reduce.remove("seconds").getAsDouble() > 0);
        assertEquals(
                "{'command':'reduce','line':4,'assumptions':['generic n'],'denominators':[['n + 1','n + 2']],'dropped':['γ(n)'],"
                        + "'value':['1/((n + 1)*(n + 2))*f(n)'],'certainty':'exact'}",
                reduce.toString().replace('"', '\''));
    }

    @Test
    void commandsShareABasisUnlessRepeatedFromScratch() throws IOException {
        JsonArray shared = results(Cli.call("run", file(FACTORIAL), "--format=json", "--statistics"));
        JsonArray repeated = results(Cli.call("run", file(FACTORIAL), "--format=json", "--statistics", "--repeat=3"));
        assertTrue(shared.get(0).getAsJsonObject().has("statistics"));
        assertFalse(shared.get(1).getAsJsonObject().has("statistics"));
        assertEquals(
                shared.get(0).getAsJsonObject().get("statistics"),
                repeated.get(1).getAsJsonObject().get("statistics"));
    }

    @Test
    void theCriteriaCanBeSelected() throws IOException {
        Path file = file("ring R { indices x, y; functions f; } system S in R { f(x+1, y); f(x, y+1); } basis of S;");
        assertTrue(
                Cli.call("run", file, "--statistics", "--criteria", "1,3").out().contains("(0 to zero)"));
        assertTrue(Cli.call("run", file, "--statistics", "--criteria", "none")
                .out()
                .contains("(1 to zero)"));
    }

    @Test
    void checkPrintsPlacesAndFailsOnlyOnErrors() throws IOException {
        Path file = file("ring R { indices n; functions f; }");
        assertEquals(new Cli(0, file + ":1:6: warning: No system uses ring R.\n", ""), Cli.call("check", file));
        file("\r\r\n\n  basis of S;");
        assertEquals(
                new Cli(1, file + ":4:12: error: Unknown system 'S': this file declares no system of that name.\n", ""),
                Cli.call("check", file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--repeat=0", "--criteria=5", "--colour", "--memory=4", "--threads=0", "second.lda"})
    void wrongUsageIsStatusTwoAndStillJson(String argument) throws IOException {
        assertFailure(2, "usage", Cli.call("run", file(FACTORIAL), argument, "--format", "json"));
    }

    @Test
    void theVersionIsThatOfTheRootPom() throws IOException {
        String version =
                Files.readString(Lda.ROOT.resolve("pom.xml")).replaceAll("(?s).*<revision>(.*)</revision>.*", "$1");
        assertEquals(new Cli(0, "LDA " + version + "\n", ""), Cli.call("--version"));
    }

    @Test
    void aMissingFileIsWrongUsage() {
        assertFailure(2, "usage", Cli.call("run", folder.resolve("absent.lda"), "--format", "json"));
        assertEquals(2, Cli.call().status());
    }

    @Test
    void aLimitEndsOnlyItsCommand() throws IOException {
        Path file = file("""
                ring R { indices x, y; operators X, Y; functions f; }
                system S in R { (X^900000*Y - 1) @ f(x, y); (X^200000*Y^2 - Y^1000000) @ f(x, y); }
                relations of S; basis of S; relations of S;
                """);
        Cli run = Cli.call("run", file, "--format", "json");
        assertFailure(3, "limit", run);
        assertEquals(2, results(run).size());
    }

    @Test
    void theTimeLimitKeepsTheResultsSoFarAndGivesAHint() throws IOException {
        Path file = file("""
                ring R { indices n; functions f; parameters a, b, c; }
                system S in R { f(n+2) = (n + a + b)*f(n+1) + (n*c + a)*f(n); }
                relations of S; reduce f(n+100000) by S; relations of S;
                """);
        Cli run = Cli.call("run", file, "--format", "json", "--timeout", "2");
        assertFailure(3, "limit", run);
        assertEquals(1, results(run).size());
        assertTrue(run.out().contains("give some parameters"));
    }

    /** Nobody ever writes to the pipe, so only the limit can end the reading. */
    @ParameterizedTest
    @ValueSource(strings = {"run", "compile --to=sympy"})
    void theTimeLimitHoldsWhileReading(String command) throws Exception {
        Path pipe = folder.resolve("pipe.lda");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        Cli run = Cli.call((Object[]) (command + " --timeout=1")
                .replace(" ", "\n")
                .concat("\n" + pipe)
                .split("\n"));
        assertEquals(
                new Cli(3, "", "lda: error: The run reached its time limit while " + pipe + " was being read.\n"), run);
    }

    @ParameterizedTest
    @CsvSource({"--method=auto, exact", "--method=exact, exact", "--method=modular, probabilistic"})
    void theCertaintyFollowsTheMethodAndVerifyingMakesItExact(String method, String certainty) throws IOException {
        for (JsonElement result : results(Cli.call("run", file(FACTORIAL), "--format=json", method))) {
            assertEquals(certainty, result.getAsJsonObject().get("certainty").getAsString());
        }
        assertFalse(Cli.call("run", file(FACTORIAL), method, "--verify").out().contains("probabilistic"));
        assertEquals(
                certainty.equals("probabilistic"),
                Cli.call("run", file(FACTORIAL), method).out().contains("probabilistic"));
    }

    @Test
    void theOutputIsTheSameForAnyNumberOfThreads() {
        List<String> outputs = Stream.of(1, 2, 5)
                .map(threads ->
                        Cli.call("run", Lda.CASES.resolve("bench/box.lda"), "--format=json", "--threads=" + threads))
                .map(run -> run.out().replaceAll("\"seconds.*", ""))
                .toList();
        assertEquals(Collections.nCopies(3, outputs.get(0)), outputs);
    }

    @Test
    void aSingularScriptStatesTheShiftAlgebraAndNeverReplacesTheInput() throws IOException {
        Path file = file(
                "ring R { indices n; functions f; parameters ε; } system S in R { f(n) = n*f(n-1)/ε; } basis of S;");
        String script = Cli.call("compile", file, "--to", "singular").out();
        assertTrue(script.contains("D[1, 2] = -1*S1;"), script);
        assertTrue(script.contains("module equations = (p1)*S1*gen(1) + (-x1 - 1)*gen(1);"), script);
        assertEquals(
                2,
                Cli.call("compile", file, "--to", "singular", "-o", folder.resolve("./input.lda"))
                        .status());
    }

    @Test
    void aMarkedEncodingIsReadAndAGuessedOneIsNamed() throws IOException {
        Path file = folder.resolve("input.lda");
        Files.writeString(file, "\uFEFF" + FACTORIAL, StandardCharsets.UTF_16LE);
        assertTrue(Cli.call("run", file).out().contains("1/(n + 2)*γ(n)"));
        Files.writeString(file, FACTORIAL, Charset.forName("ISO-8859-7"));
        assertTrue(Cli.call("run", file).err().matches("(?s).*:1:34: warning: .*read as Windows-1252.*"));
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("input.lda"), text);
    }

    private static JsonArray results(Cli run) {
        return run.json().getAsJsonArray("results");
    }

    private static void assertFailure(int status, String code, Cli run) {
        assertEquals(status, run.status(), run.out());
        assertEquals(
                code,
                run.json()
                        .getAsJsonArray("diagnostics")
                        .get(0)
                        .getAsJsonObject()
                        .get("code")
                        .getAsString());
    }
}
