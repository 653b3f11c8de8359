package org.lda.tests.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.cluster.SparkVersion;
import org.lda.tests.support.Cli;

/** Spark under the settings of a site. It starts once, and {@link Inspector} reports from inside. */
class SiteTest {
    @TempDir
    static Path folder;

    private static Map<String, String> found;

    @BeforeAll
    static void inspect() throws Exception {
        new JarOutputStream(Files.newOutputStream(folder.resolve("site.jar"))).close();
        Files.writeString(folder.resolve("spark-defaults.conf"), """
                spark.serializer org.apache.spark.serializer.KryoSerializer
                spark.kryoserializer.buffer.max 1m
                spark.rpc.message.maxSize 64
                spark.executor.cores 3
                spark.jars %s
                """.formatted(folder.resolve("site.jar")));
        Files.writeString(folder.resolve("spark-env.sh"), """
                echo "Welcome to the site."
                SPARK_EXECUTOR_MEMORY=$((3 * 512))m
                SPARK_EXECUTOR_CORES=5
                export SPARK_LOCAL_DIRS="$SPARK_CONF_DIR/scratch space"
                [ -n "" ] && echo "The last command of a script may well fail."
                """);
        ProcessBuilder inspector = Cli.java(
                Inspector.class,
                List.of("-Xmx1g", "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"),
                "spark.jars",
                "spark.executor.memory",
                "spark.executor.cores",
                "spark.local.dir");
        inspector.environment().put("SPARK_CONF_DIR", folder.toString());
        found = output(inspector, 0)
                .lines()
                .filter(line -> line.matches("[a-z. ]+=.*"))
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    private static String output(ProcessBuilder command, int status) throws IOException, InterruptedException {
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(status, process.waitFor(), output);
        return output;
    }

    @Test
    void theSitesJarsGoAlongWithOurs() {
        List<String> jars = List.of(found.get("spark.jars").split(",", -1));
        assertTrue(jars.size() > 1 && jars.contains(folder.resolve("site.jar").toString()), jars::toString);
    }

    @Test
    void theSitesScriptIsReadAndGivesWayToItsSettings() {
        assertEquals("1536m", found.get("spark.executor.memory"));
        assertEquals(folder.resolve("scratch space").toString(), found.get("spark.local.dir"));
        assertEquals("3", found.get("spark.executor.cores"));
    }

    @Test
    void thePackagesOfSparksLauncherAreOpened() {
        assertEquals("true", found.get("opened"));
    }

    @Test
    void oldBroadcastsAreDestroyedAndSentAgainIfNeeded() {
        assertEquals(List.of("2", "1"), List.of(found.get("values held"), found.get("first value")));
    }

    /** The squares from 0 to 99 add up to 99 * 100 * 199 / 6. */
    @Test
    void aHundredMegabytesTravelInPiecesDespiteKryoAndALimitOnMessages() {
        assertEquals(List.of("328350", "328350"), List.of(found.get("large tasks"), found.get("large results")));
        assertEquals("4", found.get("replies"));
    }

    /** Both are refused before anything connects. */
    @ParameterizedTest
    @CsvSource({"yarn, spark-yarn, true", "k8s://127.0.0.1:1, spark-kubernetes, false"})
    void aMasterThatTheCoreCannotReachIsRefused(String master, String library, boolean isInstalled, @TempDir Path home)
            throws Exception {
        Path file = Files.writeString(
                home.resolve("a.lda"), "family T { loops k; parameters m; propagators k^2 - m; } masters of T;");
        ProcessBuilder run = Cli.process("run", file, "--cluster", master).redirectErrorStream(true);
        run.environment().put("HOME", home.toString());
        run.environment().put("SPARK_HOME", isInstalled ? home.toString() : "");
        Files.createFile(Files.createDirectory(home.resolve("jars")).resolve("spark-core_2.13-4.0.0.jar"));
        String output = output(run, 2);
        assertTrue(output.contains(library) && output.contains("cannot reach " + master), output);
        assertFalse(Files.exists(home.resolve(".lda/spark-4.3.0")));
    }

    /** As the overview page of each release of Spark lists them. */
    @ParameterizedTest
    @CsvSource({"spark-core_2.12-3.5.1.jar, 17", "4.0.0, 21", "spark-core_2.13-4.3.0.jar, 25"})
    void aJavaThatIsTooNewGetsTheBlame(String name, int newest) {
        SparkVersion version = SparkVersion.in(name).orElseThrow();
        assertTrue(version.objectionToJava(newest).isEmpty());
        assertTrue(version.objectionToJava(newest + 1).orElseThrow().endsWith("JAVA_HOME to a Java " + newest + "."));
    }
}
