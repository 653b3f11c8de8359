package org.lda.tests.benchmark;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times a file on two threads, and on a standalone cluster of two workers. releng/benchmark starts it; docs/performance.md explains it. */
public final class ClusterBenchmark {
    private static final Pattern USAGE =
            Pattern.compile("ran (\\d+) tasks for ([0-9.]+) s in all, and had work for ([0-9.]+) s");

    private ClusterBenchmark() {}

    public static void main(String[] files) throws Exception {
        System.out.println(
                "| File | Two threads, s | MB | Cluster, s | Driver's MB | Speed | Tasks | Their time, s | Driver alone, s |");
        System.out.println("|---|---|---|---|---|---|---|---|---|");
        Path folder = Files.createTempDirectory("lda-cluster");
        for (String file : files) {
            Finished local = timed(file, "");
            String master = shell("releng/bin/lda-cluster start \"$0\"", folder.toString())
                    .output()
                    .strip();
            Finished remote;
            try {
                remote = timed(file, "--cluster " + master);
            } finally {
                shell("releng/bin/lda-cluster stop \"$0\"", folder.toString());
            }
            MatchResult usage =
                    USAGE.matcher(remote.output()).results().findFirst().orElseThrow();
            if (!remote.output().endsWith(local.output())) {
                throw new IllegalStateException("The results of " + file + " differ.");
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f | %d | %.0f | %d | %.0f%% | %s | %s | %.0f |%n",
                    Path.of(file).getFileName(),
                    local.seconds(),
                    local.megabytes(),
                    remote.seconds(),
                    remote.megabytes(),
                    100 * local.seconds() / remote.seconds(),
                    usage.group(1),
                    usage.group(2),
                    remote.seconds() - Double.parseDouble(usage.group(3)));
        }
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }

    /** Its output is the standard error, and then the digest of the formulas. */
    private static Finished timed(String file, String options) throws Exception {
        Path table = Files.createTempFile("lda-benchmark", ".txt");
        try {
            Finished run = shell(
                    "LDA_JAVA_OPTIONS=-Dspark.executor.memory=4g exec ./lda run \"$0\" --no-checkpoint --statistics --threads 2 "
                            + options + " 2>&1 >\"$1\"",
                    file,
                    table.toString());
            return new Finished(
                    run.output()
                            + shell("grep -v '// ' \"$0\" | sha256sum", table.toString())
                                    .output(),
                    run.status(),
                    run.seconds(),
                    run.megabytes());
        } finally {
            Files.delete(table);
        }
    }

    private static Finished shell(String script, String... arguments) throws Exception {
        Finished run = Finished.run(
                        86_400,
                        50,
                        line -> true,
                        Stream.concat(Stream.of("bash", "-c", script), Arrays.stream(arguments))
                                .toArray(String[]::new))
                .orElseThrow();
        if (run.status() != 0) {
            throw new IllegalStateException(script + " failed: " + run.output());
        }
        return run;
    }
}
