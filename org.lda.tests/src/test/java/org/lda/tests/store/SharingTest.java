package org.lda.tests.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lda.engine.checkpoint.Checkpoint;
import org.lda.engine.checkpoint.Checkpoints;
import org.lda.engine.checkpoint.Input;
import org.lda.engine.checkpoint.Key;
import org.lda.engine.checkpoint.Store;
import org.lda.tests.support.Cli;

/** A store among several runs, on a disk that may fail for a moment. */
class SharingTest {
    private static final byte[] COMPUTATION = new byte[32];

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    /** Another process, which saves a probe and then lives until its input ends. */
    static final class OtherRun {
        private OtherRun() {}

        public static void main(String[] arguments) throws IOException {
            Checkpoint checkpoint = Checkpoints.in(Path.of(arguments[0]), Duration.ZERO, notice -> {})
                    .open(COMPUTATION);
            checkpoint.add(() -> question(1), new long[] {11});
            checkpoint.close();
            System.out.println();
            System.in.readAllBytes();
        }
    }

    private static ByteBuffer question(int number) {
        return ByteBuffer.allocate(32).putInt(0, number);
    }

    private Checkpoints run() {
        return Checkpoints.in(folder, Duration.ZERO, notices::add);
    }

    /** A run that saves a probe of its own, and finishes. Returns what it found of the other's probe. */
    private Optional<Long> finishARun() {
        Checkpoints run = run();
        Checkpoint checkpoint = run.open(COMPUTATION);
        Optional<Long> found = checkpoint.find(() -> question(1)).map(values -> values.get(0));
        checkpoint.add(() -> question(2), new long[] {22});
        checkpoint.close();
        run.discard();
        return found;
    }

    @Test
    void probesStayWhileAnotherProcessLivesAndGoOnceItIsKilled() throws Exception {
        Process other = Cli.java(OtherRun.class, List.of(), folder).start();
        try {
            assertTrue(other.getInputStream().read() >= 0);
            finishARun();
        } finally {
            other.destroyForcibly().waitFor();
        }
        assertEquals(Optional.of(11L), finishARun());
        assertEquals(List.of(), List.of(folder.toFile().list()));
    }

    @Test
    void theLastOfTwoRunsInOneProcessRemovesTheProbes() {
        Checkpoints slow = run();
        Checkpoint checkpoint = slow.open(COMPUTATION);
        checkpoint.add(() -> question(1), new long[] {11});
        finishARun();
        assertEquals(Optional.of(11L), finishARun());
        checkpoint.close();
        slow.discard();
        assertEquals(List.of(), List.of(folder.toFile().list()));
    }

    @Test
    void theDraftOfALivingProcessStays() throws IOException {
        Path draft = Files.createFile(Files.createDirectory(folder.resolve("0".repeat(24)))
                .resolve(ProcessHandle.current().pid() + "-1.draft"));
        finishARun();
        assertTrue(Files.exists(draft));
    }

    @Test
    void aResultOutlivesAPassingErrorOfTheDisk() {
        Store store = run().keepingResults(1 << 20).store();
        Key key = Key.of("table", out -> out.integer(1));
        store.keep(key, out -> out.integer(42));
        assertEquals(Optional.empty(), store.find(key, in -> {
            throw new UncheckedIOException(new IOException("Stale file handle"));
        }));
        assertTrue(notices.get(0).contains("cannot be read"), notices::toString);
        assertEquals(Optional.of(42), store.find(key, Input::integer));
    }

    @Test
    void theStoreAndSparkAreUnderHome() throws Exception {
        Path spark = Files.createDirectories(folder.resolve(".lda/spark-4.3.0/jars"));
        Files.createFile(spark.resolve("spark-core_2.13-4.3.0.jar"));
        assertEquals(spark.getParent().toString(), atHome("spark-home").strip());

        Path file = Files.writeString(
                folder.resolve("a.lda"), "family T { loops k; parameters m; propagators k^2 - m; } reduce T(2) by T;");
        assertFalse(atHome("run", file, "--checkpoint-every=0").contains("from the store"));
        assertTrue(Files.isDirectory(folder.resolve(".lda/checkpoints/results")));
    }

    private String atHome(Object... arguments) throws Exception {
        ProcessBuilder builder = Cli.process(arguments);
        builder.environment().keySet().removeAll(List.of("LDA_STORE", "SPARK_HOME"));
        builder.environment().put("HOME", folder.toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor());
        return output;
    }
}
