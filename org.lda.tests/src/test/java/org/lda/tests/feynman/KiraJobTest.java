package org.lda.tests.feynman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Lda;

/** Variations of the manual's Kira folder. */
class KiraJobTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copyTheManualsFolder() throws IOException {
        try (Stream<Path> files = Files.list(Lda.ROOT.resolve("docs/kira"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    private void change(String name, String from, String to) throws IOException {
        String text = Files.readString(folder.resolve(name));
        assertTrue(text.contains(from), from);
        Files.writeString(folder.resolve(name), text.replace(from, to));
    }

    @Test
    void theImportedFileFindsItsListFromAnotherFolder() throws IOException {
        Path file = Files.createDirectory(folder.resolve("elsewhere")).resolve("higgs.lda");
        assertEquals(new Cli(0, "", ""), Cli.call("import", folder, "-o", file));
        Cli run = Cli.call("run", file, "--format", "json");
        assertEquals(
                "[\"higgs(2, 0, 0)\",\"higgs(2, 0, 1)\",\"higgs(1, 1, 1)\"]",
                run.value(0).toString());
        assertEquals(4, run.value(1).getAsJsonArray().size());
    }

    @Test
    void cutsAreTaken() throws IOException {
        change("integralfamilies.yaml", "    propagators:", "    cut_propagators: [1, 3]\n    propagators:");
        assertTrue(Cli.call("import", folder).out().contains("cut 1, 3;"));
    }

    @Test
    void withoutAListTheSeedsAreTheTargets() throws IOException {
        change("jobs.yaml", "select_mandatory_list:\n          - [higgs, integrals]", "{}");
        assertTrue(Cli.call("import", folder).out().contains("reduce all with rank 2, total 4 by higgs;"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        jobs.yaml | [higgs, integrals]         | [higgs, absent]   | jobs.yaml:7: | Cannot read absent
        jobs.yaml | [higgs, integrals]         | [gluon, integrals] | jobs.yaml:7: | no family 'gluon'
        jobs.yaml | r: 4                       | `r: `             | jobs.yaml:4: | not filled in
        jobs.yaml | preferred_masters: masters | run_firefly: true | jobs.yaml:8: | no such setting: 'run_firefly'
        integrals | higgs[2,1,1]               | higgs[2,1]        | jobs.yaml:7: | integrals, line 2:
        masters   | higgs[2,0,1]               | higgs[2,0,x]      | jobs.yaml:8: | masters, line 2:
        """)
    void aFaultyJobGetsAWarningAndLeavesAFileThatRuns(
            String name, String right, String wrong, String place, String words) throws IOException {
        change(name, right, wrong);
        Cli imported = Cli.call("import", folder, "-o", folder.resolve("higgs.lda"));
        assertTrue(imported.err().contains(place) && imported.err().contains(words), imported.err());
        assertEquals(0, Cli.call("run", folder.resolve("higgs.lda")).status());
    }

    @Test
    void theListIsNeverOverwritten() throws IOException {
        assertEquals(
                2, Cli.call("import", folder, "-o", folder.resolve("integrals")).status());
        assertTrue(Files.readString(folder.resolve("integrals")).startsWith("higgs[1,1,1]"));
    }

    @Test
    void aRangeThatIsWiderThanTheJobsAndAnExportedListAreBothTaken() throws IOException {
        change(
                "jobs.yaml",
                "select_mandatory_list:\n          - [higgs, integrals]",
                "select_mandatory_recursively: [{topologies: [higgs], sectors: [5], r: 3, s: 1}]");
        change("jobs.yaml", "preferred_masters: masters", "\n  - kira2math: {target: [[higgs, integrals]]}");
        Cli imported = Cli.call("import", folder, "-o", folder.resolve("higgs.lda"));
        assertTrue(imported.err().contains("do not narrow the targets"), imported.err());
        assertTrue(Files.readString(folder.resolve("higgs.lda"))
                .endsWith("total 3 by higgs;\nreduce from \"integrals\" by higgs;\n"));
    }

    @Test
    void aListWithoutNamesBelongsToTheFamilyThatTheJobGivesIt() throws IOException {
        change(
                "integralfamilies.yaml",
                "integralfamilies:",
                "integralfamilies:\n  - {name: other, loop_momenta: [k], propagators: [[k, 0], [k+p1, 0], [k+q, 0]]}");
        change("jobs.yaml", "[higgs]", "[other, higgs]");
        Files.writeString(folder.resolve("integrals"), "- [1,1,1]\n");
        Cli imported = Cli.call("import", folder, "-o", folder.resolve("higgs.lda"));
        assertTrue(imported.err().contains("as those of higgs"), imported.err());
        assertEquals(
                "[\"higgs(1, 1, 1)\"]",
                Cli.call("run", folder.resolve("higgs.lda"), "--format", "json")
                        .value(1)
                        .toString());
    }
}
