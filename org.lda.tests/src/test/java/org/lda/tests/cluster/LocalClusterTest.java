package org.lda.tests.cluster;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lda.dsl.ide.results.Listing;
import org.lda.dsl.ide.results.Pages;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.worker.Worker;
import org.lda.dsl.run.Reports;
import org.lda.dsl.text.Sources;
import org.lda.tests.support.Fingerprint;
import org.lda.tests.support.Shell;

class LocalClusterTest extends ClusterFixture {
    @Test
    void sparkGivesTheSameBytesAndPrintsNothing() throws Exception {
        String output =
                Shell.run(folder, "lda/bin/lda run table.lda --no-checkpoint --statistics --cluster 'local[2]'");
        assertTrue(tasks(output) > 0);
        assertEquals(expected, answers(output));
    }

    @Test
    void aKilledDriverListenedOnLoopbackAloneAndResumesWithoutTheCluster() throws Exception {
        Process run = start(
                "killed",
                "env LDA_JAVA_OPTIONS=-Dlda.terminal=true lda/bin/lda run table.lda --store killed.store --checkpoint-every 0 --cluster 'local[2]'");
        await(run, "grep -q 'probes, prime 1' killed");
        List<String> addresses = listeningAddresses(run.pid());
        assertNotEquals(0, run.destroyForcibly().waitFor());
        // The driver and its block manager; the web interface would be a third.
        assertEquals(
                List.of(true, true),
                addresses.stream()
                        .map(address -> address.matches("(0{16}FFFF0000)?0100007F:.*"))
                        .toList(),
                addresses::toString);

        String output = Shell.run(folder, "lda/bin/lda run table.lda --store killed.store");
        assertTrue(output.contains("Resuming") && output.contains("from the store: trace"));
        assertEquals(expected, answers(output.replaceAll("(?m)^lda: warning: Resuming.*\\R", "")));
    }

    @Test
    void whatStandsInTheWayIsNamed() throws Exception {
        int closed;
        try (ServerSocket own = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            closed = own.getLocalPort();
        }
        Map.of(
                        "lda/bin/lda run table.lda --cluster spark://127.0.0.1:" + closed,
                        "Nothing answers at spark://127.0.0.1:",
                        "lda/bin/lda compile table.lda --to form --cluster host:7077",
                        "is no master URL",
                        "SPARK_HOME=lda lda/bin/lda run table.lda --cluster local",
                        "has no jars/spark-core",
                        "env -u SPARK_HOME PATH= '" + System.getProperty("java.home")
                                + "/bin/java' -Duser.home=empty -jar lda/lib/lda.jar run table.lda --cluster local",
                        "Set SPARK_HOME")
                .forEach((command, words) -> {
                    Shell refused = assertDoesNotThrow(() -> Shell.in(folder, command));
                    assertTrue(
                            refused.status() == 2
                                    && refused.output().contains(words)
                                    && !refused.output().contains("\tat "),
                            refused.output());
                });
    }

    /** As Linux writes them, in hexadecimal. */
    private static List<String> listeningAddresses(long process) throws Exception {
        String sockets = Shell.in(folder, "readlink /proc/" + process + "/fd/*").output();
        return Shell.in(folder, "cat /proc/net/tcp /proc/net/tcp6")
                .output()
                .lines()
                .map(line -> line.strip().split(" +"))
                .filter(columns -> columns.length > 9
                        && columns[3].equals("0A")
                        && sockets.contains("socket:[" + columns[9] + "]"))
                .map(columns -> columns[1])
                .toList();
    }

    /**
     * It connects for each run, and lets go after it. Two sunrises travel in the same probes as the pentabox, and their
     * ratio is known from the massless sunrise's formula in gamma functions.
     */
    @Test
    void theEditorsWorkerUsesTheClusterRunAfterRun() throws Exception {
        String text = Files.readString(folder.resolve("table.lda"))
                .replace(" by P;", ", P(2, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0), P(1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0) by P;");
        List<Result> results = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        List<List<String>> tables = new ArrayList<>();
        Worker.Listener listener = new Worker.Listener() {
            @Override
            public void progress(int statement, String message) {}

            @Override
            public void result(int statement, Result result) {
                results.add(result);
            }

            @Override
            public void failure(int statement, String message) {
                failures.add(message);
            }

            @Override
            public boolean isCancelled() {
                return false;
            }
        };
        try (Worker worker =
                new Worker(List.of(folder.resolve("lda/lib/lda.jar").toString()), Worker.Controls.PREFERENCES)) {
            for (String run : List.of(text, text.replace("-3, 0, 0", "-2, -1, 0"))) {
                assertEquals(
                        Optional.empty(),
                        worker.run(
                                Sources.of(run),
                                List.of(1),
                                new Worker.Limits(0, 1024, 2, "local[2]", false),
                                listener));
                assertEquals(List.of(), failures);
                tables.add(normalForms(results.remove(0), worker));
            }
            assertEquals(
                    Optional.empty(),
                    worker.run(
                            Sources.of(text), List.of(1), new Worker.Limits(0, 1024, 2, "nowhere", false), listener));
        }
        assertTrue(results.isEmpty() && failures.get(0).contains("no master URL"), failures::toString);
        for (List<String> table : tables) {
            assertNotEquals(0, Fingerprint.of(table.get(2)));
            assertEquals(
                    Fingerprint.of("-(d - 3)*(3*d - 8)/((d - 4)*s45)*(" + table.get(2) + ")"),
                    Fingerprint.of(table.get(1)));
        }
        assertEquals(
                Fingerprint.of(rightSide(expected)),
                Fingerprint.of(tables.get(0).get(0)),
                "The pentabox differs from that of a run without a cluster.");
    }

    private static List<String> normalForms(Result result, Worker worker) throws Pages.UnavailableException {
        Listing listing = result.listing();
        if (listing == null) {
            return result.values();
        }
        List<String> forms = new ArrayList<>();
        for (int position = 0; position < 3; position++) {
            forms.add(rightSide(Reports.text(listing.entry(position, false, worker))));
        }
        return forms;
    }

    private static String rightSide(String report) {
        return report.lines()
                .filter(line -> line.contains(" = "))
                .findFirst()
                .orElseThrow()
                .split(" = ", 2)[1];
    }
}
