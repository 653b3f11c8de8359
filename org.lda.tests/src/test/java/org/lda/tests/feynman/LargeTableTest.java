package org.lda.tests.feynman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lda.dsl.cli.Main;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Fingerprint;
import org.lda.tests.support.Lda;

/** Tables that are streamed with the factors of their reconstruction. */
class LargeTableTest {
    private static final String TRIANGLE =
            "family F { loops k; externals p, q; parameters s, a, μ; kinematics p^2 = a, q^2 = 0, (p + q)^2 = s;"
                    + "propagators k^2 - μ^2, (k + p)^2, (k + p + q)^2 - a; }\n";
    private static final List<String> INTEGRALS = IntStream.range(0, 9 * 9 * 9)
            .mapToObj(i -> "F(" + (i / 81 - 3) + "," + (i / 9 % 9 - 3) + ", " + (i % 9 - 3) + ")")
            .toList();

    @TempDir
    Path folder;

    private static String reducing(List<String> integrals) {
        return TRIANGLE + "reduce " + String.join(", ", integrals) + " by F;";
    }

    private Path table() throws IOException {
        return Files.writeString(folder.resolve("table.lda"), reducing(INTEGRALS));
    }

    @Test
    void itAgreesWithExactEliminationInValuesAndDenominators() throws IOException {
        JsonObject large = Cli.call("run", table(), "--format=json")
                .json()
                .getAsJsonArray("results")
                .get(0)
                .getAsJsonObject();
        // Each coefficient stands before one integral, and a table is large from 1,001 of them.
        assertTrue(large.get("value").toString().split("F\\(", -1).length > 1_001);
        List<String> few = List.of("F(2,1, 2)", "F(1,-2, 3)", "F(0,3, 0)", "F(3,2, -1)", "F(1,1, 1)", "F(-3,0, 2)");
        JsonObject exact = Cli.call(
                        "run",
                        Files.writeString(folder.resolve("few.lda"), reducing(few)),
                        "--format=json",
                        "--method=exact")
                .json()
                .getAsJsonArray("results")
                .get(0)
                .getAsJsonObject();
        for (int i = 0; i < few.size(); i++) {
            int position = INTEGRALS.indexOf(few.get(i));
            assertEquals(
                    Fingerprint.of(exact.getAsJsonArray("value").get(i).getAsString()),
                    Fingerprint.of(large.getAsJsonArray("value").get(position).getAsString()));
            assertEquals(
                    exact.getAsJsonArray("denominators").get(i),
                    large.getAsJsonArray("denominators").get(position));
        }
    }

    @Test
    void theTextIsTheSameOnAnyThreadsAndReadsBack() throws IOException {
        List<List<String>> texts = new ArrayList<>();
        for (int threads : List.of(1, 3)) {
            texts.add(Cli.call("run", table(), "--threads", threads)
                    .out()
                    .lines()
                    .skip(1)
                    .toList());
        }
        assertEquals(texts.get(0), texts.get(1));
        List<String> equations =
                texts.get(0).stream().filter(line -> line.startsWith("    F(")).toList();
        assertEquals(INTEGRALS.size(), equations.size());
        List<String> differences = IntStream.range(0, 12)
                .mapToObj(i -> equations.get(61 * i + 5).replace(" = ", " - (") + ")")
                .toList();
        assertEquals(
                Collections.nCopies(12, "0"), Lda.result(reducing(differences)).get("value"));
    }

    @Test
    void theTimeLimitEndsThePrintingAndLeavesWholeJson() throws IOException {
        // It is too long to be held back, so its rows are written one by one.
        Path table = Files.writeString(
                folder.resolve("long.lda"), reducing(Collections.nCopies(2_500, "10^5000*F(1, 0, 0)")));
        StringWriter slow = new StringWriter() {
            @Override
            public void write(String text, int offset, int length) {
                LockSupport.parkNanos(10_000_000);
                super.write(text, offset, length);
            }
        };
        int status = Main.execute(
                new PrintWriter(slow),
                new PrintWriter(new StringWriter()),
                "run",
                table.toString(),
                "--format=json",
                "--timeout=10");
        JsonObject json = new Cli(status, slow.toString(), "").json();
        assertEquals(3, status);
        assertTrue(json.getAsJsonArray("results")
                .get(0)
                .getAsJsonObject()
                .get("truncated")
                .getAsBoolean());
        assertTrue(json.get("diagnostics").toString().contains("time limit"));
    }

    @Test
    void progressNamesThePhases() throws IOException {
        Set<String> phases = Cli.call("run", table(), "--format=json", "--statistics")
                .json()
                .getAsJsonArray("results")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("phases")
                .keySet();
        assertTrue(
                phases.containsAll(List.of(
                        "reading", "masters", "equations", "trace", "denominators", "probes, prime 1", "printing")),
                phases::toString);
    }
}
