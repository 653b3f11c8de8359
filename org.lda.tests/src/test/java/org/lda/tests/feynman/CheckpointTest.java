package org.lda.tests.feynman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.answers.Query;
import org.lda.dsl.lda.Command;
import org.lda.dsl.model.Models;
import org.lda.dsl.run.BasisCache;
import org.lda.dsl.run.Runner;
import org.lda.dsl.source.SourceFile;
import org.lda.engine.checkpoint.Checkpoints;
import org.lda.engine.involutive.Criterion;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.solving.Solver;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Lda;

class CheckpointTest {
    private static final Path SAMPLES = Path.of("src/test/resources/checkpoints");

    private static final String BOX = """
            family B {
                loops k; externals p, q, r; parameters s, t, a, b, m;
                kinematics p^2 = a, q^2 = b, r^2 = 0, (p + q)^2 = s, (q + r)^2 = t, (p + q + r)^2 = 0;
                propagators k^2 - m, (k + p)^2 - m, (k + p + q)^2 - m, (k + p + q + r)^2 - m;
            }
            """;

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    private record Run(Map<String, Object> result, long probes) {}

    private Run run(String integral) {
        return runAll(BOX + "reduce " + integral + " by B;");
    }

    /** With the result of the last command. */
    private Run runAll(String text) {
        SourceFile file = Lda.valid(text);
        AtomicLong probes = new AtomicLong();
        Monitor counter = new Monitor() {
            @Override
            public void probed(long soFar) {
                probes.accumulateAndGet(soFar, Math::max);
            }
        };
        Runner runner = new Runner(
                new BasisCache(),
                new Solver(
                        Solver.Method.MODULAR,
                        EnumSet.allOf(Criterion.class),
                        2,
                        Checkpoints.in(folder, Duration.ZERO, notices::add)),
                false,
                counter);
        Map<String, Object> result = Map.of();
        for (Command command : Models.statements(file.model(), Command.class)) {
            Query query = file.program().query(command).orElseThrow();
            result = Printed.fields(runner.run(query).answer(), query.printer());
        }
        return new Run(result, probes.get());
    }

    private List<Path> segments() throws IOException {
        try (Stream<Path> computations = Files.list(folder)) {
            return computations
                    .flatMap(each -> Stream.ofNullable(each.toFile().listFiles()))
                    .flatMap(Arrays::stream)
                    .map(File::toPath)
                    .filter(file -> file.toString().endsWith(".probes"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void aKilledRunResumesToTheSameResult(@TempDir Path inputs) throws Exception {
        Path file = Files.writeString(inputs.resolve("box.lda"), BOX + "reduce B(2, 2, 1, 1) by B;");
        Process process = Cli.process("run", file, "--checkpoint", folder, "--checkpoint-every", 0)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (segments().isEmpty() && process.isAlive()) {
            Thread.sleep(20);
        }
        assertNotEquals(0, process.destroyForcibly().waitFor());
        Cli resumed = Cli.call("run", file, "--checkpoint", folder, "--format", "json");
        assertTrue(resumed.json().get("diagnostics").toString().contains("Resuming"));
        assertEquals(
                Cli.call("run", file, "--no-checkpoint", "--format", "json").value(0), resumed.value(0));
        assertEquals(List.of(), segments());
    }

    @Test
    void noProbeIsRepeated() {
        Run first = run("B(2, 1, 1, 0)");
        assertTrue(first.probes() > 0);
        assertEquals(new Run(first.result(), 0), run("B(2, 1, 1, 0)"));
    }

    @ParameterizedTest
    @CsvSource({"3, no checkpoint", "11, has format", "20, is damaged", "90, is damaged", "-1, is damaged"})
    void aChangedByteIsDetected(int position, String reason) throws IOException {
        Run first = run("B(2, 1, 1, 0)");
        for (Path segment : segments()) {
            byte[] bytes = Files.readAllBytes(segment);
            bytes[Math.floorMod(position, bytes.length)] ^= 2;
            Files.write(segment, bytes);
        }
        assertEquals(first, run("B(2, 1, 1, 0)"));
        assertTrue(
                !notices.isEmpty() && notices.stream().allMatch(notice -> notice.contains(reason)), notices::toString);
    }

    @Test
    void theFilesOfAnotherComputationAreNotUsed() throws IOException {
        Run first = run("B(2, 1, 1, 0)");
        List<Path> own = segments();
        run("B(1, 2, 1, 0)");
        Path foreign = segments().stream()
                .filter(segment -> !own.contains(segment))
                .findFirst()
                .orElseThrow();
        for (Path segment : own) {
            Files.copy(foreign, segment, StandardCopyOption.REPLACE_EXISTING);
        }
        assertEquals(first, run("B(2, 1, 1, 0)"));
        assertTrue(
                !notices.isEmpty() && notices.stream().allMatch(notice -> notice.contains("another computation")),
                notices::toString);
    }

    /** Each sample was written by the release that introduced its format, and holds all the probes of its file. */
    @ParameterizedTest
    @CsvSource({"1, family", "1, system", "2, family", "2, system"})
    void theSampleOfEachFormatIsUsedWhole(int format, String name) throws IOException {
        copySample(format, name);
        List<Path> stored = segments();
        Run resumed = runSample(name);
        // One probe confirms that a checkpoint of format 1 belongs to the computation.
        assertEquals(format == 1 ? 1 : 0, resumed.probes());
        assertEquals(stored, segments());
        assertTrue(
                !notices.isEmpty() && notices.stream().allMatch(notice -> notice.startsWith("Resuming")),
                notices::toString);
        assertEquals(Lda.result(Files.readString(SAMPLES.resolve(name + ".lda"))), resumed.result());
    }

    @Test
    void anUnfinishedCheckpointOfFormat1IsCompleted() throws IOException {
        copySample(1, "family");
        Files.delete(segments().stream()
                .max(Comparator.comparingLong(segment -> segment.toFile().length()))
                .orElseThrow());
        Run resumed = runSample("family");
        assertTrue(resumed.probes() > 0 && notices.get(0).contains("format 1"), notices::toString);
        assertEquals(Lda.result(Files.readString(SAMPLES.resolve("family.lda"))), resumed.result());
    }

    private void copySample(int format, String name) throws IOException {
        Path sample = SAMPLES.resolve("format-" + format).resolve(name);
        try (Stream<Path> files = Files.walk(sample)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(sample.relativize(file)));
            }
        }
    }

    private Run runSample(String name) throws IOException {
        return runAll(Files.readString(SAMPLES.resolve(name + ".lda")));
    }

    @Test
    void aFolderThatCannotBeWrittenCostsOnlyTheCheckpoint() throws IOException {
        Run first = run("B(2, 1, 1, 0)");
        folder = Files.createFile(folder.resolve("a file"));
        assertEquals(first, run("B(2, 1, 1, 0)"));
        assertEquals(1, notices.size(), notices::toString);
    }
}
