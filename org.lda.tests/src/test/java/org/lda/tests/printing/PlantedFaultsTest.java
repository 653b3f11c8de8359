package org.lda.tests.printing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.File;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Lda;

/** LDA runs with one of its classes compiled anew from a changed source. It must then give status 70, and no wrong result. */
class PlantedFaultsTest {
    private static final String SMALL = """
            ring R { indices n; functions f; parameters a; }
            system S in R { f(n+1) = (n - a)*f(n); }
            reduce f(n), f(n+1) by S;
            """;

    @TempDir
    Path folder;

    private Cli planted(String source, String right, String wrong, Object... arguments) throws Exception {
        Path original =
                Lda.ROOT.resolve("org.lda." + source.split("/", -1)[0] + "/src/main/java/org/lda/" + source + ".java");
        String text = Files.readString(original);
        assertTrue(text.contains(right), right);
        Path changed = Files.writeString(folder.resolve(original.getFileName()), text.replace(right, wrong));
        String classes = System.getProperty("java.class.path");
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-encoding",
                                "UTF-8",
                                "-cp",
                                classes,
                                "-d",
                                folder.toString(),
                                changed.toString()));
        ProcessBuilder builder =
                Cli.process(arguments).redirectError(folder.resolve("err").toFile());
        builder.command().set(builder.command().indexOf("-cp") + 1, folder + File.pathSeparator + classes);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Cli(process.waitFor(), out, Files.readString(folder.resolve("err")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "run --verify --method=modular", "compile --to=form", "compile --to=latex"})
    void aLostSignWithholdsTheResultAndNamesItsRow(String call) throws Exception {
        Path file = Files.writeString(folder.resolve("small.lda"), SMALL);
        Cli run = planted(
                "dsl/formula/ExpandedPolynomial",
                "out.sign(polynomial.isNegative(term));",
                "out.sign(false);",
                Stream.concat(Arrays.stream(call.split(" ")), Stream.of(file)).toArray());
        assertEquals(List.of(70, ""), List.of(run.status(), run.out()));
        assertTrue(run.err().matches("(?s).*small.lda:[23]:1: error: .* row [12] differs from the value.*"), run.err());
    }

    @Test
    void jsonThenHasTheErrorAndOnlyTheLaterResult() throws Exception {
        Cli run = planted(
                "dsl/formula/TreeWriter",
                "isNegative ? '-' : '+'",
                "'+'",
                "run",
                Files.writeString(folder.resolve("small.lda"), SMALL + "masters of S;"),
                "--format=json");
        assertEquals(
                List.of(70, 1, "[\"f(n)\"]"),
                List.of(
                        run.status(),
                        run.json().getAsJsonArray("results").size(),
                        run.value(0).toString()));
        JsonObject error = run.json().getAsJsonArray("diagnostics").get(0).getAsJsonObject();
        assertEquals(
                List.of("internal", 3),
                List.of(error.get("code").getAsString(), error.get("line").getAsInt()));
        assertTrue(error.get("message").getAsString().contains("row 2 "), run.out());
    }

    /** The second is a fault of the engine's value, which only a fresh probe can show. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dsl/printing/KnownFactors | new Factors(numerator.signum() < 0, | new Factors(false,
            engine/factoring/FactoredCoefficient | new FactoredCoefficient(numerator.negate(), | new FactoredCoefficient(numerator,
            """)
    void aLostSignInALargeTableIsFound(String source, String right, String wrong) throws Exception {
        Path file = Files.writeString(
                folder.resolve("large.lda"),
                "family F { loops k; parameters m; propagators k^2 - m; } reduce "
                        + IntStream.range(0, 1002)
                                .mapToObj(row -> (row == 1001 ? "-" : "") + "F(" + (2 + row % 2) + ")")
                                .collect(Collectors.joining(", "))
                        + " by F;");
        Cli run = planted(source, right, wrong, "run", file);
        assertEquals(List.of(70, ""), List.of(run.status(), run.out()));
        assertTrue(run.err().contains("row 1002 differs"), run.err());
    }

    /** Rows that are out cannot be taken back. They were checked, and the result says that it is not whole. */
    @Test
    void aTableTooLongToHoldBackIsCutShortBeforeTheRow() throws Exception {
        Path file = Files.writeString(
                folder.resolve("long.lda"),
                "family F { loops k; parameters m; propagators k^2 - m; } reduce " + "10^900*F(1), ".repeat(5000)
                        + "-F(1) by F; masters of F;");
        Cli run = planted(
                "dsl/printing/KnownFactors",
                "new Factors(numerator.signum() < 0,",
                "new Factors(false,",
                "run",
                file,
                "--format=json");
        assertEquals(
                List.of(70, 1),
                List.of(run.status(), run.json().getAsJsonArray("results").size()));
        assertTrue(run.json()
                .getAsJsonArray("results")
                .get(0)
                .getAsJsonObject()
                .get("truncated")
                .getAsBoolean());
        assertTrue(run.json().get("diagnostics").toString().contains("row 5001 differs"));
        assertTrue(run.value(0).getAsJsonArray().asList().stream()
                .allMatch(row -> row.getAsString().equals(BigInteger.TEN.pow(900) + "*F(1)")));
    }
}
