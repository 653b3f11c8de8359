package org.lda.tests.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lda.tests.support.Shell;

/** A real master and two workers. Runs with -Ppeers. */
@Tag("peers")
class StandaloneClusterTest extends ClusterFixture {
    private String master;

    @BeforeEach
    void startTheCluster() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        master = Shell.run(folder, "PORT=" + port + " lda/bin/lda-cluster start cluster")
                .strip();
    }

    @AfterEach
    void stopIt() throws Exception {
        String groups = Shell.run(folder, "cat cluster/*.pid | paste -sd,").strip();
        Shell.run(folder, "lda/bin/lda-cluster stop cluster");
        assertEquals(
                "",
                Shell.in(folder, "sleep 1; pgrep -g " + groups + " -f org.apache.spark")
                        .output());
    }

    @Test
    void aWorkerThatIsKilledInMidRunChangesNothing() throws Exception {
        Process run = start("lost", "lda/bin/lda run table.lda --no-checkpoint --statistics --cluster " + master);
        await(run, "grep -rqs 'Running task' cluster/work/1 --include=stderr");
        Shell.run(folder, "kill -KILL -- -$(cat cluster/worker1.pid)");
        assertTrue(run.isAlive());
        assertEquals(0, run.waitFor());
        String output = Files.readString(folder.resolve("lost"));
        assertTrue(tasks(output) > 0);
        assertEquals(expected, answers(output));
    }

    @Test
    void sparkSubmitResumesARunThatWasStopped() throws Exception {
        Process run = start(
                "stopped", "lda/bin/lda run table.lda --store stopped.store --checkpoint-every 0 --cluster " + master);
        await(run, "grep -rqs 'Finished task' cluster/work --include=stderr");
        run.toHandle().destroy();
        assertEquals(List.of(143, ""), List.of(run.waitFor(), Files.readString(folder.resolve("stopped"))));

        String output = Shell.run(
                folder,
                "SPARK_LOCAL_IP=127.0.0.1 '" + System.getProperty("java.home")
                        + "/bin/java' --add-opens java.base/sun.nio.ch=ALL-UNNAMED -cp \"$(lda/bin/lda spark-home)/jars/*\" org.apache.spark.deploy.SparkSubmit --master "
                        + master + " lda/lib/lda.jar run table.lda --store stopped.store --statistics 2>submit.log");
        String log = Files.readString(folder.resolve("submit.log"));
        assertTrue(tasks(log) > 0 && log.contains("Resuming") && !log.contains(" INFO "), log);
        assertEquals(expected, answers(output));
    }
}
