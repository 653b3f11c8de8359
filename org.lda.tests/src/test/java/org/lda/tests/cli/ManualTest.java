package org.lda.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Lda;
import org.lda.tests.support.Shell;

/** What the manual shows must work. Its shell commands are run with the archive. */
public class ManualTest {
    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(Lda.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Lda.ROOT.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    public static List<String> blocks(String language) throws IOException {
        List<String> blocks = new ArrayList<>();
        for (Path page : pages()) {
            Pattern.compile("(?s)```" + language + "\n(.*?)```")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(block -> blocks.add(block.group(1)));
        }
        return blocks;
    }

    static List<String> files() throws IOException {
        List<String> files = blocks("lda");
        for (Path example : Lda.examples()) {
            files.add(Files.readString(example));
        }
        return files;
    }

    /** A comment "// gives: ..." quotes the output. */
    @ParameterizedTest(name = "{index}")
    @MethodSource("files")
    void everyFileRunsWithoutWarnings(String file, @TempDir Path folder) throws IOException {
        Cli run = Cli.call("run", Files.writeString(folder.resolve("shown.lda"), file));
        assertEquals(new Cli(0, run.out(), ""), run);
        Pattern.compile("// gives: (.*)")
                .matcher(file)
                .results()
                .forEach(quote -> assertTrue(run.out().contains(quote.group(1)), quote.group(1) + " in\n" + run.out()));
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        for (Path page : pages()) {
            for (MatchResult link : Pattern.compile("]\\((?!http)([\\w./-]*)(?:#([\\w-]+))?\\)")
                    .matcher(Files.readString(page))
                    .results()
                    .toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertTrue(
                        Files.exists(target)
                                && (link.group(2) == null
                                        || Files.readAllLines(target).stream()
                                                .anyMatch(line -> line.toLowerCase(Locale.ROOT)
                                                        .replaceAll("[^#\\w -]", "")
                                                        .replace(' ', '-')
                                                        .matches("#+-" + link.group(2)))),
                        page + ": " + link.group());
            }
        }
    }

    @Test
    void theArchitecturePageNamesEveryPackage() throws IOException {
        String page = Files.readString(Lda.ROOT.resolve("docs/architecture.md"));
        for (String module : List.of("engine", "dsl")) {
            for (File folder : Lda.ROOT
                    .resolve("org.lda." + module + "/src/main/java/org/lda/" + module)
                    .toFile()
                    .listFiles(File::isDirectory)) {
                assertTrue(page.contains("`" + folder.getName() + "`"), folder.getName());
            }
        }
    }

    /** With the engine and its own libraries alone on the class path. The answer is Legendre's recurrence, used twice. */
    @Test
    void theLibrarySampleCompilesAndRuns(@TempDir Path folder) throws Exception {
        String libraries = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.matches(
                        ".*(org\\.lda\\.engine|rings|trove4j|commons-math3|combinatorics|libdivide4j|jspecify).*"))
                .collect(Collectors.joining(File.pathSeparator));
        Path source = Files.writeString(
                folder.resolve("Legendre.java"), blocks("java").get(0));
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-Xlint:all,-path", "-Werror", "-cp", libraries, source.toString()));
        List<String> lines = Shell.run(
                        folder, "'" + System.getProperty("java.home") + "/bin/java' -cp '.:" + libraries + "' Legendre")
                .lines()
                .toList();
        assertEquals(
                List.of("[1]", "[0]"),
                lines.stream().map(line -> line.replaceFirst(": .*", "")).toList());
        Lda.assertFormulas(
                List.of(
                        "((2*n + 5)*(2*n + 3)*z^2/(n + 2) - (n + 2))/(n + 3)",
                        "-(2*n + 5)*z*(n + 1)/((n + 2)*(n + 3))"),
                lines.stream().map(line -> line.replaceFirst(".*: ", "")).toList());
    }
}
