package org.lda.tests.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.engine.checkpoint.Checkpoints;
import org.lda.engine.checkpoint.Key;
import org.lda.engine.checkpoint.Store;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Lda;

/** Each run is a call of its own, so all that it knows of an earlier one comes from the folder. */
class StoreTest {
    private static final Path SAMPLES = Path.of("src/test/resources/checkpoints");
    private static final String BOX = """
      family B { loops k; externals p, q, r; parameters s, t, m;
          kinematics p^2 = 0, q^2 = 0, r^2 = 0, (p + q)^2 = s, (q + r)^2 = t, (p + q + r)^2 = 0;
          propagators k^2 - m, (k + p)^2 - m, (k + p + q)^2, (k + p + q + r)^2; }
      """;
    private static final String REDUCTION = BOX + "reduce B(2, 1, 1, 1), B(1, -1, 2, 1) by B;";

    @TempDir
    Path folder;

    private Cli run(String text, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("a.lda"), text);
        return Cli.call(Stream.concat(
                        Stream.of(
                                "run",
                                file,
                                "--format=json",
                                "--store",
                                folder.resolve("store"),
                                "--checkpoint-every=0"),
                        Arrays.stream(options))
                .toArray());
    }

    /** Without what may differ between equal runs. */
    private static String answers(Cli run) {
        assertEquals(0, run.status(), run.out());
        return run.out()
                .substring(0, run.out().indexOf("\"diagnostics\""))
                .replaceAll(" *\"(seconds|stored)\".*\\R", "");
    }

    private static String origin(Cli run) {
        return run.json().getAsJsonArray("results").asList().stream()
                .flatMap(result -> Stream.ofNullable(result.getAsJsonObject().getAsJsonArray("stored")))
                .flatMap(kinds -> kinds.asList().stream())
                .map(JsonElement::getAsString)
                .collect(Collectors.joining(" "));
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("store/results"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "core/one-loop",
                "core/legendre",
                "toolbox/backward",
                "toolbox/two-sided-bubble",
                "bench/box",
                "toolbox/nonlinear",
                "bench/cyclic-6",
                "families/double-box-masters",
                "workflow/crossed-boxes",
                "workflow/points-and-series",
                "workflow/double-box-canonical",
                "workflow/whole-table"
            })
    void aSecondRunAnswersTheSameFromTheStoreAndSaysSo(String name) throws IOException {
        String text = Files.readString(Lda.CASES.resolve(name + ".lda"));
        Cli first = run(text);
        Cli second = run(text + "// another comment");
        assertEquals(answers(first), answers(second));
        assertNotEquals("", origin(second));
        assertEquals("", origin(run(text, "--no-checkpoint")) + origin(run(text, "--no-store")));
    }

    @Test
    void exactTablesAndSeriesAreKeptApartFromReconstructedOnes() throws IOException {
        String text = BOX + "reduce B(2, 0, 1, 0) by B; reduce B(2, 0, 1, 0) by B at d = 4 - 2*e to order 1 in e;";
        run(text);
        Cli exact = run(text, "--method=exact");
        assertFalse(origin(exact).contains("table") || exact.out().contains("probabilistic"), exact.out());
        Cli again = run(text, "--method=exact");
        assertEquals(List.of("table table", answers(exact)), List.of(origin(again), answers(again)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (k + p)^2 - m, | (k + p)^2 - 2*m,        | ''
        (q + r)^2 = t  | (q + r)^2 = -t          | ''
        r)^2; }        | r)^2; cut 1; }          | ''
        r)^2; }        | r)^2; symmetries off; } | ''
        r)^2; }        | r)^2; prefer B(2, 0, 0, 0); } | ''
        B              | Box                     | table
        by B;          | by B at s = 3;          | trace
        B(1, -1, 2, 1) | B(1, -2, 2, 1)          | family relations targets
        """)
    void aChangeReusesWhatItLeavesTrueAndNothingElse(String from, String to, String reused) throws IOException {
        run(REDUCTION);
        Cli changed = run(REDUCTION.replace(from, to));
        assertEquals(reused, origin(changed));
        assertEquals(answers(run(REDUCTION.replace(from, to), "--no-checkpoint")), answers(changed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        indices x, y; | indices y, x;
        a*f(x, y)     | 2*a*f(x, y)
        functions f;  | functions f; shifts both;
        """)
    void aSystemThatMeansSomethingElseIsComputedAgain(String from, String to) throws IOException {
        String text =
                "ring R { indices x, y; functions f; parameters a; } system S in R { f(x+2, y) = f(x, y+1); f(x, y+2) = a*f(x, y); } basis of S;";
        run(text);
        assertEquals("", origin(run(text.replace(from, to))));
    }

    /** These tables are large, so they are printed with the factors that their reconstruction found. */
    @ParameterizedTest
    @ValueSource(strings = {"", " at d = 4 - 2*e to order 1 in e"})
    void moreOrFewerTargetsTakeFewerProbesForTheSameText(String point) throws IOException {
        String table = BOX + "reduce all with dots 3, rank %d by B" + point + ";";
        run(table.formatted(2));
        for (int rank : new int[] {3, 1}) {
            Cli changed = run(table.formatted(rank));
            assertEquals(answers(run(table.formatted(rank), "--no-checkpoint")), answers(changed));
        }
        assertFalse(run(table.formatted(0), "--statistics").out().contains("probes, prime"));
        assertTrue(
                run(table.formatted(0), "--statistics", "--no-checkpoint").out().contains("probes, prime"));
    }

    @Property(tries = 12, seed = "16")
    void anyDamageIsNoticedAndRepaired(@ForAll Random random, @ForAll boolean isCutShort) throws IOException {
        folder = Files.createTempDirectory("lda-store");
        try {
            Cli first = run(REDUCTION);
            for (Path entry : entries()) {
                byte[] bytes = Files.readAllBytes(entry);
                int place = random.nextInt(bytes.length);
                bytes[place] ^= (byte) (1 << random.nextInt(Byte.SIZE));
                Files.write(entry, isCutShort ? Arrays.copyOf(bytes, place) : bytes);
            }
            Cli second = run(REDUCTION);
            assertEquals(List.of("", answers(first)), List.of(origin(second), answers(second)));
            assertTrue(second.out().contains("is computed again"), second.out());
            assertEquals("table", origin(run(REDUCTION)));
        } finally {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    @Test
    void aFolderThatCannotBeWrittenGivesAWarningAndTheResult() throws IOException {
        Files.createFile(folder.resolve("store"));
        Cli run = run(REDUCTION);
        assertEquals(answers(run(REDUCTION, "--no-checkpoint")), answers(run));
        assertTrue(run.out().contains("Results are not kept"), run.out());
    }

    @Test
    void processesThatRunTogetherShareAStore() throws Exception {
        String expected = answers(run(REDUCTION, "--no-checkpoint"));
        ProcessBuilder call = Cli.process(
                "run",
                folder.resolve("a.lda"),
                "--format=json",
                "--store",
                folder.resolve("store"),
                "--checkpoint-every=0");
        for (Process process : List.of(call.start(), call.start())) {
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(expected, answers(new Cli(process.waitFor(), output, "")));
        }
        assertEquals("table", origin(run(REDUCTION)));
    }

    @Test
    void theLimitRemovesWhatWasUsedLongestAgo() throws IOException {
        List<String> notices = new ArrayList<>();
        Store store = Checkpoints.in(folder.resolve("store"), Duration.ZERO, notices::add)
                .keepingResults(2500)
                .store();
        List<Key> keys = IntStream.range(0, 4)
                .mapToObj(i -> Key.of("value", out -> out.integer(i)))
                .toList();
        store.keep(keys.get(0), out -> out.bytes(new byte[1000]));
        store.keep(keys.get(1), out -> out.bytes(new byte[1000]));
        entries().forEach(entry -> entry.toFile().setLastModified(0));
        assertTrue(store.find(keys.get(0), in -> in.bytes()).isPresent());
        store.keep(keys.get(2), out -> out.bytes(new byte[1000]));
        store.keep(keys.get(3), out -> out.bytes(new byte[3000]));
        assertEquals(
                List.of(true, false, true, false),
                keys.stream().map(key -> store.size(key) > 0).toList());
        assertEquals(List.of(2, 1), List.of(entries().size(), notices.size()));
    }

    @Test
    void theStoreIsShownAndClearedWithoutHarmToOtherFiles() throws IOException {
        run(REDUCTION);
        Path store = folder.resolve("store");
        Path own = Files.writeString(store.resolve("results/notes.txt"), "mine");
        Path probes = Files.writeString(
                Files.createDirectory(store.resolve("0".repeat(24))).resolve("a.probes"), "");
        assertTrue(Cli.call("store", "--store", store).out().contains("table: 1 file"));
        assertEquals(0, Cli.call("store", "clear", "--store", store).status());
        assertEquals(List.of(own), entries());
        assertTrue(Files.exists(probes));
        assertTrue(Cli.call("store", "clear", "--all", "--store", store).out().contains("is empty"));
    }

    /** The sample was written by the release that introduced the format. The last steps reach the entries that a table hides. */
    @Test
    void theSampleOfFormat1IsUsedWhole() throws IOException {
        Path results = Files.createDirectories(folder.resolve("store/results"));
        try (Stream<Path> files = Files.list(SAMPLES.resolve("store-1"))) {
            for (Path file : files.toList()) {
                Files.copy(file, results.resolve(file.getFileName()));
            }
        }
        String text = Files.readString(SAMPLES.resolve("store.lda"));
        for (Map.Entry<String, String> step : List.of(
                Map.entry(text, "basis reduction nonlinear family relations counts table table"),
                Map.entry(
                        text.replace("-2) by B;", "-2) by B at m = 1;"),
                        "basis reduction nonlinear family relations counts trace table"),
                Map.entry(
                        text.replace("reduce B(2, 1),", "reduce B(3, 1),"),
                        "basis reduction nonlinear family relations counts targets table"))) {
            Cli stored = run(step.getKey());
            assertEquals(
                    List.of(step.getValue(), answers(run(step.getKey(), "--no-checkpoint"))),
                    List.of(origin(stored), answers(stored)));
        }
    }
}
