package org.lda.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Lda;

class ManualTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/language.md",
                "examples/two-sided.lda",
                "examples/sunrise.lda",
                "examples/double-box.lda",
                "examples/schemes.lda",
                "examples/sources.lda",
                "examples/nonlinear.lda"
            })
    void whatItShowsRunsWithoutWarnings(String page, @TempDir Path folder) throws IOException {
        String text = Files.readString(Lda.ROOT.resolve(page));
        List<String> files = page.endsWith(".lda")
                ? List.of(text)
                : Pattern.compile("(?s)```lda\n(.*?)```")
                        .matcher(text)
                        .results()
                        .map(block -> block.group(1))
                        .toList();
        assertFalse(files.isEmpty());
        for (String file : files) {
            Cli run = Cli.call("run", Files.writeString(folder.resolve("shown.lda"), file));
            assertEquals(new Cli(0, run.out(), ""), run);
        }
    }
}
