package org.lda.tests.cluster;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.lda.tests.support.Lda;
import org.lda.tests.support.Shell;

/** Whole processes from the unpacked archive, on a table that is long enough to send. */
abstract class ClusterFixture {

    @TempDir
    static Path folder;

    static String expected;

    @BeforeAll
    static void unpackAndRunLocally() throws Exception {
        Shell.run(folder, "unzip -q '" + Lda.ROOT.resolve("releng/dist/target/lda-cli.zip") + "'");
        Files.writeString(
                folder.resolve("table.lda"),
                Files.readString(Path.of("src/test/resources/cluster/pentabox-rank-5.lda"))
                        .replace("-5, 0, 0", "-3, 0, 0"));
        Shell.run(folder, "lda/bin/lda spark-home");
        expected = answers(Shell.run(folder, "lda/bin/lda run table.lda --no-checkpoint"));
    }

    /** Without the times, and the lines of --statistics. Anything that Spark printed would stay. */
    static String answers(String output) {
        return output.replaceAll("(?m)  // line .*|^    // [a-z0-9, ]+: [0-9.]+ s\\R|^lda: The cluster ran .*\\R", "");
    }

    static long tasks(String output) {
        return Pattern.compile("The cluster ran (\\d+) tasks")
                .matcher(output)
                .results()
                .mapToLong(found -> Long.parseLong(found.group(1)))
                .sum();
    }

    /** Its output goes to a file of that name. */
    static Process start(String output, String command) throws IOException {
        return new ProcessBuilder("bash", "-c", "exec " + command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(output).toFile())
                .start();
    }

    /** Until a shell command succeeds, which must be before the run ends. */
    static void await(Process run, String condition) throws Exception {
        while (Shell.in(folder, condition).status() != 0) {
            assertTrue(run.isAlive(), "The run ended too soon.");
            Thread.sleep(50);
        }
    }
}
