package org.lda.tests.benchmark;

import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times whole processes, and prints a table. releng/benchmark starts it; docs/performance.md explains it. */
public final class ProcessBenchmark {
    private static final int RUNS = 5;

    private ProcessBenchmark() {}

    public static void main(String[] files) throws Exception {
        System.out.println("| File | Median, s | Worst, s | Engine, s | MB |");
        System.out.println("|---|---|---|---|---|");
        for (String file : files) {
            measure(Path.of(file).getFileName().toString().replace(".lda", ""), file);
        }
        for (int terms : new int[] {1, 10_000, 100_000}) {
            Path file = Files.writeString(Files.createTempFile("lda-benchmark", ".lda"), longEquation(terms));
            measure("reading " + terms + " terms", file.toString());
            Files.delete(file);
        }
    }

    private static String longEquation(int terms) {
        return IntStream.range(0, terms)
                .mapToObj(i -> (i % 97 + 1) + "*a*f(x+" + i % 1000 + ", y+" + i / 1000 + ")")
                .collect(Collectors.joining(
                        " + ",
                        "ring R { indices x, y; functions f; parameters a; } system S in R {",
                        "; } leading terms of S;"));
    }

    private static void measure(String name, String file) throws Exception {
        List<Finished> runs = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            runs.add(Finished.lda("run", file, "--format=json", "--memory=3500m", "--threads=2"));
        }
        runs.sort(Comparator.comparingDouble(Finished::seconds));
        Finished median = runs.get(RUNS / 2);
        double engine =
                JsonParser.parseString(median.output()).getAsJsonObject().getAsJsonArray("results").asList().stream()
                        .mapToDouble(result ->
                                result.getAsJsonObject().get("seconds").getAsDouble())
                        .sum();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f | %.2f | %d |%n",
                name,
                median.seconds(),
                runs.get(RUNS - 1).seconds(),
                engine,
                runs.stream().mapToLong(Finished::megabytes).max().orElseThrow());
    }
}
