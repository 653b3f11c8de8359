package org.lda.tests.cluster;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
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
}
