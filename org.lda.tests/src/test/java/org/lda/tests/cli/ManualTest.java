package org.lda.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Lda;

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

    /** A comment "// gives: ..." quotes the output of the command before it, and "// warns: ..." its warning. */
    @ParameterizedTest(name = "{index}")
    @MethodSource("files")
    void everyFileGivesWhatItQuotesAndNoOtherWarning(String file, @TempDir Path folder) throws IOException {
        assertEquals(List.of(), misquotes(file, folder));
    }

    @Test
    void aQuoteCountsOnlyForItsOwnCommand(@TempDir Path folder) throws IOException {
        assertEquals(
                List.of("line 3 gives: = F(1)", "line 4 warns: pole", "line 5 has a warning"), misquotes("""
                        family F { loops k; parameters m; propagators k^2 - m; }
                        reduce F(1) by F;    // gives: = F(1)
                        reduce F(2) by F;    // gives: = F(1)
                        reduce F(3) by F;    // warns: pole
                        reduce F(3) by F at d = 4;
                        """, folder));
    }

    private static List<String> misquotes(String file, Path folder) throws IOException {
        Cli run = Cli.call("run", Files.writeString(folder.resolve("shown.lda"), file));
        assertEquals(0, run.status(), run.err());
        // The first line of a result repeats the command, and is no part of what that gives.
        NavigableMap<Integer, String> results = byLine("(?m)^\\S.*  // line (\\d+),.*\n((?: .*\n)*)", run.out());
        Map<Integer, String> warnings = byLine("(?m)^.*shown\\.lda:(\\d+):\\d+: (.*)", run.err());
        assertEquals(run.err().isEmpty(), warnings.isEmpty(), run.err());
        Set<Integer> unquoted = new TreeSet<>(warnings.keySet());
        List<String> faults = new ArrayList<>();
        for (MatchResult quote : Pattern.compile("// (gives|warns): (.*)")
                .matcher(file)
                .results()
                .toList()) {
            int command = results.floorKey(
                    (int) file.substring(0, quote.end()).lines().count());
            boolean isWarning = quote.group(1).equals("warns");
            if (!(isWarning ? warnings : results).getOrDefault(command, "").contains(quote.group(2))) {
                faults.add("line " + command + " " + quote.group(1) + ": " + quote.group(2));
            }
            unquoted.removeIf(line -> isWarning && line == command);
        }
        unquoted.forEach(line -> faults.add("line " + line + " has a warning"));
        return faults;
    }

    /** The pattern's groups are the number of a line, and a text for it. */
    private static NavigableMap<Integer, String> byLine(String pattern, String output) {
        return Pattern.compile(pattern)
                .matcher(output)
                .results()
                .collect(Collectors.toMap(
                        found -> Integer.valueOf(found.group(1)),
                        found -> found.group(2),
                        String::concat,
                        TreeMap::new));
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
}
