package org.lda.tests.feynman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Bytes;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lda.tests.support.Cli;

/** A result whose masters are in doubt says so, and no other does. */
class DoubtfulMastersTest {
    private static final String BUBBLE = "family F { loops k; externals p; parameters s, m, n; kinematics p^2 = s;"
            + "propagators k^2 - m, (k + p)^2 - n; symmetries off; }\n";

    /** The sector of all four lines has two masters, but only one critical point. */
    private static final String VERTEX = "family F { loops k, l; externals p, q; parameters s, m;"
            + "kinematics p^2 = 0, q^2 = 0, (p + q)^2 = s;"
            + "propagators k^2, l^2, (k + p + q)^2 - m, (k + l + p)^2 - m; numerators k*p, l*p, l*q; }\n";

    private static final int SEAL_BYTES = 32;

    @TempDir
    Path folder;

    @Test
    void aChangeOfMastersIsNamedByItsCommandAndByLaterOnesThatMeetIt() throws Exception {
        storeFalseMaster();
        Cli run = run(BUBBLE + """
                masters of F;
                reduce F(1, 1) by F;
                reduce F(3, 0) by F;
                reduce F(1, 2) by F;
                masters of F;
                differential equations of F;
                """);
        assertEquals("[\"F(1, 0)\",\"F(0, 1)\",\"F(2, 1)\"]", run.value(0).toString());
        assertEquals("[\"F(1, 0)\",\"F(0, 1)\",\"F(1, 1)\"]", run.value(4).toString());
        assertEquals(List.of(3, 5, 6, 7), lines(run, "masters-changed"));
        assertTrue(run.out().contains("added F(1, 1) and removed F(2, 1)"), run.out());
    }

    @Test
    void differentialEquationsThatChangeTheMastersAreThoseOfTheNewOnes() throws Exception {
        storeFalseMaster();
        Cli run = run(BUBBLE + "differential equations of F;");
        assertEquals("[\"F(1, 0)\",\"F(0, 1)\",\"F(1, 1)\"]", run.value(0).toString());
        assertEquals(List.of(2), lines(run, "masters-changed"));
    }

    @Test
    void aSectorWithTooFewCriticalPointsIsNamedWhereItsMastersAreUsed() throws IOException {
        String text = VERTEX + """
                reduce F(2, 1, 1, 1, 0, 0, 0) by F;
                reduce F(2, 0, 1, 1, 0, 0, 0) by F;
                derivative of F(1, 1, 1, 1, 0, 0, 0) in m by F;
                dimension shift of F(1, 1, 1, 1, 0, 0, 0) by F;
                differential equations of F;
                """;
        Cli fresh = run(text);
        assertEquals(List.of(2, 4, 5, 6), lines(fresh, "doubtful-master"));
        assertTrue(fresh.out().contains("F(1, 1, 1, 1, 0, 0, 0), F(1, 1, 1, 1, 0, 0, -1)"), fresh.out());
        Cli stored = run(text);
        assertTrue(stored.out().contains("\"stored\""), stored.out());
        assertEquals(fresh.json().get("diagnostics"), stored.json().get("diagnostics"));
    }

    @Test
    void soundMastersGetNoWarning() throws IOException {
        assertEquals(
                "[]",
                run(BUBBLE + "reduce F(3, 2) by F; masters of F; differential equations of F;")
                        .json()
                        .get("diagnostics")
                        .toString());
    }

    /**
     * No family is known whose first search goes wrong. So the store is made to say that the search found F(2, 1), where
     * it found F(1, 1).
     */
    private void storeFalseMaster() throws IOException, NoSuchAlgorithmException {
        run(BUBBLE + "masters of F;");
        Path family;
        try (Stream<Path> files = Files.list(folder.resolve("store/results"))) {
            family = files.filter(file -> file.getFileName().toString().startsWith("family-"))
                    .findFirst()
                    .orElseThrow();
        }
        byte[] bytes = Files.readAllBytes(family);
        // The function, the number of powers, and the powers.
        int place = Bytes.indexOf(
                bytes,
                ByteBuffer.allocate(4 * Integer.BYTES)
                        .putInt(0)
                        .putInt(2)
                        .putInt(1)
                        .putInt(1)
                        .array());
        assertFalse(place < 0);
        int length = bytes.length - SEAL_BYTES;
        ByteBuffer content = ByteBuffer.wrap(bytes).putInt(place + 2 * Integer.BYTES, 2);
        MessageDigest seal = MessageDigest.getInstance("SHA-256");
        seal.update(ByteBuffer.allocate(Long.BYTES).putLong(length).array());
        seal.update(bytes, 0, length);
        Files.write(family, content.put(length, seal.digest()).array());
    }

    private Cli run(String text) throws IOException {
        Cli run = Cli.call(
                "run",
                Files.writeString(folder.resolve("a.lda"), text),
                "--format=json",
                "--store",
                folder.resolve("store"),
                "--checkpoint-every=0");
        assertEquals(0, run.status(), run.out());
        return run;
    }

    private static List<Integer> lines(Cli run, String code) {
        return run.json().getAsJsonArray("diagnostics").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(diagnostic -> diagnostic.get("code").getAsString().equals(code))
                .map(diagnostic -> diagnostic.get("line").getAsInt())
                .toList();
    }
}
