package org.lda.tests.feynman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Lda;

class TargetListsTest {
    private static final String FAMILIES = """
    family A { loops k; externals p; parameters s, m; kinematics p^2 = s; propagators k^2 - m, (k + p)^2; }
    family B { loops k; externals p; parameters s, m; kinematics p^2 = s; propagators k^2 - m; numerators k*p; }
    """;

    @TempDir
    Path folder;

    private Cli reduce(String list, String families) throws IOException {
        Files.writeString(folder.resolve("list"), list);
        return Cli.call(
                "run",
                Files.writeString(folder.resolve("a.lda"), FAMILIES + "reduce from \"list\" by " + families + ";"),
                "--format",
                "json");
    }

    private static String targets(Cli run) {
        assertEquals(0, run.status(), run.out());
        return run.json()
                .getAsJsonArray("results")
                .get(0)
                .getAsJsonObject()
                .get("targets")
                .toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A[2,1]\nA[1,-1]\n",
                "\uFEFFA[2,1]\r\n\r\n# the last\r\nA[1, −1]",
                "- [2,1]\n- [1,-1]\n",
                "{A[2, 1], (* a\nremark *) A[1,\n -1]}",
                "{{7, {2, 1}}, {7, {1, -1}}};",
                "{G[1, {2, 1}], G[1, {1, -1}]}",
                "{GLI[\"A\", {2, 1}], GLI[A, {1, -1}]}",
                "{j[A, 2, 1], j[A, 1, -1]}",
                "A(2, 1), A(1, -1)",
                "- [A,2,1]\n-[A, 1, -1]\n",
                "-[2,1]\n-\t[1,-1]\n",
                "The integrals of Higgs' boson (draft)\n=====\n\nintegral\nA[2,1]\nA[1,-1]",
                "\"A[2,1]\",\n'A[1,-1]'",
                "“A[2,1]”\n- ['A', 1, -1]",
                "A[2,1,]\nA[1,–1, ]",
                "– [2,1]\n– [1,‑1]",
                "ints = {Global`A[2, 1], A[1, -\\\n1]};"
            })
    void listsAreReadAsOtherProgramsWriteThem(String list) throws IOException {
        Cli run = reduce(list, "A");
        assertEquals("[\"A(2, 1)\",\"A(1, -1)\"]", targets(run));
        assertEquals(
                Lda.values(FAMILIES + "reduce A(2, 1), A(1, -1) by A;"),
                run.value(0).getAsJsonArray().asList().stream()
                        .map(JsonElement::getAsString)
                        .toList());
    }

    @Test
    void numbersCountTheCommandsFamilies() throws IOException {
        assertEquals("[\"A(1, 1)\",\"B(2, 0)\"]", targets(reduce("{{2, {1, 1}}, {1, {2, 0}}}", "B, A")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        A[1,1,1]         | takes 2 powers
        B[1,1]           | is a numerator
        C[1,1]           | is of C, but
        A[1,]            | a power that is missing
        A[1,99999999999] | within the limit
        2*A[1,1]         | without coefficients
        A[1,,1]          | a power that is missing
        -A[1,1]          | without coefficients
        more integrals   | is no integral
        A[1,1            | is no integral
        {A[1,1]          | never closed
        [1,1]            | Say which family
        """)
    void aBadLineIsNamedWithItsFileAndNumber(String line, String words) throws IOException {
        Cli run = reduce("A[1,1]\n\n" + line + "\n", "A, B");
        assertEquals(1, run.status());
        assertTrue(run.out().contains("list, line 3: ") && run.out().contains(words), run.out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"box 2 1", "boîte 2 1", "box,2,-1", "box2,1]", "box(2, 1", "2,1", "eps*", "A'[2,1], A'[1,1]"})
    void aDamagedFirstLineIsNoTitle(String line) throws IOException {
        Cli run = reduce(line + "\nA[1,1]\n", "A");
        assertEquals(1, run.status());
        assertTrue(run.out().contains("list, line 1: "), run.out());
    }

    @Test
    void anEmptyListIsAnError() throws IOException {
        assertTrue(reduce("# nothing\n", "A").out().contains("lists no integral"));
    }

    /** A sector of l lines has C(dots + l, l) dottings, and its other n - l positions C(rank + n - l, n - l) numerators. */
    @Property(tries = 8, seed = "14")
    void aRangeHasEachIntegralOfTheSectorsThatAreNotScaleless(
            @ForAll @IntRange(max = 3) int dots, @ForAll @IntRange(max = 3) int rank) {
        List<?> targets = (List<?>) Lda.result(FAMILIES + "reduce all with dots " + dots + ", rank " + rank + " by A;")
                .get("targets");
        assertEquals(
                (dots + 1) * (rank + 1) + (dots + 1) * (dots + 2) / 2,
                Set.copyOf(targets).size());
    }

    @Test
    void totalBoundsThePositivePowers() {
        assertEquals(
                List.of("A(1, 0)", "A(2, 0)", "A(1, 1)"),
                Lda.result(FAMILIES + "reduce all with total 2 by A;").get("targets"));
    }
}
