package org.lda.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A process that has run to its end, with its wall time and its peak resident size. */
record Finished(String output, int status, double seconds, long megabytes) {
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");

    /** Empty if it takes too long. Its size is read at intervals, since Linux forgets it at the end. */
    static Optional<Finished> run(double patience, int intervalMillis, Predicate<String> keepsLine, String... command)
            throws Exception {
        Path output = Files.createTempFile("lda-benchmark", ".txt");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            long kilobytes = 0;
            while (!process.waitFor(intervalMillis, TimeUnit.MILLISECONDS)) {
                kilobytes = Math.max(kilobytes, peakKilobytes(process));
                if (System.nanoTime() - start > patience * 1e9) {
                    return Optional.empty();
                }
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            try (Stream<String> lines = Files.lines(output)) {
                return Optional.of(new Finished(
                        lines.filter(keepsLine).collect(Collectors.joining("\n")),
                        process.exitValue(),
                        seconds,
                        kilobytes / 1024));
            }
        } finally {
            process.destroyForcibly();
            Files.delete(output);
        }
    }

    /** One that must succeed. */
    static Finished lda(String... arguments) throws Exception {
        return lda(line -> true, arguments);
    }

    /** The same for output that is too large to keep whole. */
    static Finished lda(Predicate<String> keepsLine, String... arguments) throws Exception {
        String[] command = Stream.concat(Stream.of("env", "LDA_STORE=off", "./lda"), Arrays.stream(arguments))
                .toArray(String[]::new);
        return run(3600, 50, keepsLine, command)
                .filter(run -> run.status == 0)
                .orElseThrow(() -> new IllegalStateException(String.join(" ", command) + " failed."));
    }

    private static long peakKilobytes(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return peak.find() ? Long.parseLong(peak.group(1)) : 0;
        } catch (IOException justEnded) {
            return 0;
        }
    }
}
