package org.lda.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lda.tests.cli.ManualTest;
import org.lda.tests.support.Lda;
import org.lda.tests.support.Shell;

/** Each Java program of the manual compiles without a warning, and prints the text that stands after it. */
class ManualProgramsTest {
    private static final Pattern PROGRAM =
            Pattern.compile("(?s)```java\n((?:(?!```).)*public class (\\w+).*?)```\\s*```text\n(.*?)```");
    private static final String ENGINE =
            ".*(org\\.lda\\.engine|rings|trove4j|commons-math3|combinatorics|libdivide4j|jspecify).*";

    static List<Arguments> programs() throws IOException {
        List<Arguments> programs = PROGRAM.matcher(Files.readString(Lda.ROOT.resolve("docs/api.md")))
                .results()
                .map(found -> Arguments.of(found.group(2), found.group(1), found.group(3)))
                .toList();
        assertEquals(ManualTest.blocks("java").size(), programs.size(), "Each program needs its output.");
        return programs;
    }

    /** A program that does not use the language gets only the engine and the engine's libraries. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("programs")
    void aProgramPrintsWhatTheManualShows(String name, String program, String output, @TempDir Path folder)
            throws Exception {
        String libraries = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> program.contains("org.lda.dsl") || entry.matches(ENGINE))
                .collect(Collectors.joining(File.pathSeparator));
        Path source = Files.writeString(folder.resolve(name + ".java"), program);
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-Xlint:all,-path",
                                "-proc:none",
                                "-Werror",
                                "-cp",
                                libraries,
                                source.toString()));
        assertEquals(
                output,
                Shell.run(
                        folder,
                        "'" + System.getProperty("java.home") + "/bin/java' -cp '.:" + libraries + "' " + name));
    }

    /** The expected coefficients are those of Legendre's recurrence, used twice. */
    @Test
    void whatItShowsForLegendreIsRight() throws IOException {
        Lda.assertFormulas(
                List.of(
                        "((2*n + 5)*(2*n + 3)*z^2/(n + 2) - (n + 2))/(n + 3)",
                        "-(2*n + 5)*z*(n + 1)/((n + 2)*(n + 3))"),
                programs().stream()
                        .filter(program -> program.get()[0].equals("Legendre"))
                        .flatMap(program -> program.get()[2].toString().lines())
                        .map(line -> line.replaceFirst(".*: ", ""))
                        .toList());
    }
}
