package org.lda.tests.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lda.dsl.cli.Main;
import org.lda.tests.support.Cli;

/** Each step waits for a line of the watch's output, never for a time. */
class WatchTest {
    private static final String RING = "ring R { indices n; functions f; parameters a, b, c; }\n";
    private static final String TWO = RING + """
            system S in R { f(n+1) = 2*f(n); }
            system T in R { f(n+1) = 3*f(n); }
            reduce f(n+3) by S;
            reduce f(n+2) by T;
            """;
    private static final String ENDLESS = """
            system E in R { f(n+2) = (n + a + b)*f(n+1) + (n*c + a)*f(n); }
            relations of E;
            reduce f(n+100000) by E;
            """;

    @TempDir
    Path folder;

    /** Standard output and standard error together, as on a terminal. */
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

    private FutureTask<Integer> status = new FutureTask<>(() -> 130);
    private Thread watch = new Thread(status);

    @AfterEach
    void anInterruptEndsIt() throws Exception {
        watch.interrupt();
        status.run();
        assertEquals(130, status.get(2, TimeUnit.MINUTES));
    }

    @Test
    void onlyWhatHasChangedIsComputedAndAnUndoIsRemembered() throws Exception {
        start(TWO);
        assertHas(round(), "= 8*f(n)", "= 9*f(n)", "2 computed, 0 reused");

        save("// A comment moves all lines.\n" + TWO.replace("3*f", "5*f"));
        assertHas(round(), "reduce f(n+3) by S;  // line 5, unchanged", "= 25*f(n)", "1 computed, 1 reused");

        save(TWO);
        assertHas(round(), "= 9*f(n)", "0 computed, 2 reused");
    }

    @Test
    void itOutlivesErrorsAndAMissingFile() throws Exception {
        start(TWO.replace("2*f(n)", "2 f(n)"));
        assertHas(round(), ":2:", "This command was not run", "= 9*f(n)", "1 computed, 0 reused, 1 error");

        Files.delete(folder.resolve("a.lda"));
        until("is missing");
        save(TWO);
        assertHas(round(), "= 8*f(n)", "1 computed, 1 reused.");
    }

    @Test
    void itFollowsAListOfIntegralsAndPrintsAWholeObjectForEachRun() throws Exception {
        start("family A { loops k; propagators k^2 - 1; } masters of A; reduce from \"list\" by A;", "--format=json");
        assertHas(round(), "Cannot read list", "1 computed");

        Files.writeString(folder.resolve("list"), "A[2]\n");
        round();
        Files.writeString(folder.resolve("list"), "A[2]\nA[3]\n");
        String output = round();
        assertHas(output, "1 computed, 1 reused");
        Cli json = new Cli(0, output.replaceAll("(?m)^lda: .*", ""), "");
        assertEquals("[\"A(1)\"]", json.value(0).toString());
        assertEquals(2, json.value(1).getAsJsonArray().size());
    }

    @Test
    void aSaveCancelsOnlyTheWorkThatItNoLongerAsksFor() throws Exception {
        start(TWO + ENDLESS);
        until("relations of E;");

        save(TWO + ENDLESS.replace("(n*c + a)", "(n*c + a"));
        assertHas(until("after the command under way"), "error");

        save(TWO + ENDLESS.replace("n+100000", "n+2"));
        assertHas(round(), "ended by a change", "f(n+2) = (n + a + b)*f(n+1)", "1 computed, 3 reused");
    }

    @Test
    void whatCannotBeWatchedIsRefused() {
        Cli missing = Cli.call("run", "--watch", folder.resolve("absent.lda"));
        assertEquals(2, missing.status());
        assertHas(missing.err(), "there is no such file");
        assertEquals(
                new Cli(2, "", "lda: error: --watch needs a plain file, and " + folder + " is none.\n"),
                Cli.call("run", "--watch", folder));
    }

    private void start(String text, String... options) throws IOException {
        save(text);
        String[] arguments = Stream.concat(
                        Stream.of("run", "--watch", folder.resolve("a.lda").toString(), "--no-checkpoint"),
                        Arrays.stream(options))
                .toArray(String[]::new);
        status = new FutureTask<>(() -> Main.execute(terminal(), terminal(), arguments));
        watch = new Thread(status);
        watch.start();
    }

    /** As many editors do, it renames a new file over the old one. */
    private void save(String text) throws IOException {
        Files.move(
                Files.writeString(folder.resolve("draft"), text),
                folder.resolve("a.lda"),
                StandardCopyOption.ATOMIC_MOVE);
    }

    private PrintWriter terminal() {
        return new PrintWriter(new Writer() {
            private final StringBuilder line = new StringBuilder();

            @Override
            public void write(char[] characters, int offset, int length) {
                for (int i = offset; i < offset + length; i++) {
                    if (line.append(characters[i]).charAt(line.length() - 1) == '\n') {
                        lines.add(line.toString());
                        line.setLength(0);
                    }
                }
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
    }

    private String round() throws InterruptedException {
        return until("Ctrl-C ends.");
    }

    private String until(String words) throws InterruptedException {
        StringBuilder output = new StringBuilder();
        while (output.indexOf(words) < 0) {
            output.append(Objects.requireNonNull(lines.poll(1, TimeUnit.MINUTES), () -> words + " after " + output));
        }
        return output.toString();
    }

    private static void assertHas(String output, String... parts) {
        Arrays.stream(parts).forEach(part -> assertTrue(output.contains(part), () -> part + " in\n" + output));
    }
}
