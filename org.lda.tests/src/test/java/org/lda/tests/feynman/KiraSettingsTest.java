package org.lda.tests.feynman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.tests.support.Cli;

/** Kira's settings, on three bubbles: A has one massive line, C is its mirror image, and B has two equal masses. */
class KiraSettingsTest {
    private static final String FAMILIES = """
            integralfamilies:
              - {name: A, loop_momenta: [k], propagators: [[k, m], [k+p, 0]]}
              - {name: C, loop_momenta: [k], propagators: [[k, 0], [k-p, m]]}
              - {name: B, loop_momenta: [k], propagators: [[k, m], [k+p, m]]}
            """;
    private static final String SEEDS = "reduce: [{topologies: [B], r: 2, s: 0}], ";

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheConfiguration() throws IOException {
        write(
                "kinematics.yaml",
                "kinematics: {incoming_momenta: [p], kinematic_invariants: [[s, 2], [m, 2]], scalarproduct_rules: [[[p, p], s]]}");
        write("integralfamilies.yaml", FAMILIES);
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private Cli importing(String steps) throws IOException {
        write("jobs.yaml", "jobs: [" + steps + "]");
        return Cli.call("import", folder, "-o", folder.resolve("job.lda"));
    }

    private Cli running(String steps) throws IOException {
        Cli imported = importing(steps);
        assertEquals(0, imported.status(), imported.err());
        Cli run = Cli.call("run", folder.resolve("job.lda"), "--format", "json");
        assertEquals(0, run.status(), run.out());
        return run;
    }

    private static String reduction(String settings) {
        return "{reduce_sectors: {" + settings + "}}";
    }

    private static List<String> strings(JsonElement list) {
        return list.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    private static List<String> targets(Cli run, int result) {
        return strings(run.json()
                .getAsJsonArray("results")
                .get(result)
                .getAsJsonObject()
                .get("targets"));
    }

    @Test
    void familiesWithARangeEachShareTheirMasters() throws IOException {
        Cli run = running(reduction("select_integrals: {select_mandatory_recursively: "
                + "[{topologies: [A], r: 3, s: 0}, {topologies: [C], r: 2, s: 1}]}"));
        assertEquals(List.of("A(1, 0)", "A(1, 1)"), strings(run.value(0)));
        List<String> forms = strings(run.value(2));
        assertEquals("A(1, 0)", forms.get(targets(run, 2).indexOf("C(0, 1)")));
        assertEquals("A(1, 1)", forms.get(targets(run, 2).indexOf("C(1, 1)")));
        assertFalse(forms.toString().contains("C("), forms::toString);
    }

    @Test
    void aFamilyThatOnlyALaterListNamesIsInEveryCommand() throws IOException {
        write("first", "C[1,1]");
        write("second", "A[1,1]");
        Cli run = running(reduction("select_integrals: {select_mandatory_list: [[first], [second]]}"));
        assertEquals(List.of("A(1, 1)"), strings(run.value(1)));
    }

    @Test
    void aListWithoutNamesIsReducedToTheCommonMasters() throws IOException {
        write("list", "- [0,1]\n- [1,1]\n");
        Cli run = running(reduction(
                "reduce: [{topologies: [A, C], r: 2, s: 0}], select_integrals: {select_mandatory_list: [[C, list]]}"));
        assertTrue(Files.readString(folder.resolve("job.lda")).endsWith("C(0, 1),\n    C(1, 1) by A, C;\n"));
        assertEquals(List.of("A(1, 0)", "A(1, 1)"), strings(run.value(1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        extra_relations             | {reduce_sectors: {extra_relations: file}}
        extra_relations             | {reduce_sectors: {select_integrals: {extra_relations: file}}}
        extra_relations             | {reduce_sectors: {reduce: 7, extra_relation: file}}
        set_zero_sectors            | {reduce_sectors: {set_zero_sectors: {files: [file]}}}
        select_masters_reduction    | {reduce_sectors: {select_masters_reduction: [[B, [1]]]}}
        insert_prefactors           | {reduce_sectors: {insert_prefactors: [file]}}
        reduce_user_defined_system  | {reduce_user_defined_system: {input_system: file}}
        """)
    void aJobThatStatesAnotherProblemIsRefused(String key, String step) throws IOException {
        assertRefused(importing(step), "jobs.yaml:1:", key);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        symbolic_ibp    | symbolic_ibp: [1]
        zero_sectors    | zero_sectors: [2, 1]
        cut_propagators | cut_propagator: [1]
        """)
    void aFamilyThatStatesAnotherProblemIsRefused(String key, String setting) throws IOException {
        write("integralfamilies.yaml", FAMILIES.replace("name: A", "name: A, " + setting));
        assertRefused(importing(""), "integralfamilies.yaml:2:", key);
    }

    private void assertRefused(Cli imported, String place, String key) {
        assertEquals(1, imported.status());
        assertTrue(
                imported.err()
                        .lines()
                        .anyMatch(line -> line.contains(place) && line.contains("error") && line.contains(key)),
                imported.err());
        assertFalse(Files.exists(folder.resolve("job.lda")));
    }

    /** The second line of A is massless, so its tadpole is scaleless. */
    @ParameterizedTest
    @ValueSource(strings = {"zero_sectors: [0, 2]", "zero_sectors: [b01]", "zero_sectors: []", "symbolic_ibp: []"})
    void aKeyThatChangesNothingIsAccepted(String setting) throws IOException {
        write("integralfamilies.yaml", FAMILIES.replace("name: A", "name: A, " + setting));
        assertEquals(new Cli(0, "", ""), importing(""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{reduce_sectors: {select_integrals: {select_mandatory_list: [[list]]}}}",
                "{kira2math: {target: [[list]]}}"
            })
    void aListMayStandWithoutItsFamily(String step) throws IOException {
        write("list", "B[0,1]");
        assertEquals(List.of("B(0, 1)"), targets(running(step), 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{reduce_sectors: {select_integrals: {select_mandatory_recursively: [[A, 3, 1, 0]]}}}",
                "{kira2math: {target: [[A, b11, 1, 0]]}}"
            })
    void theShortFormOfARangeCountsDots(String step) throws IOException {
        assertEquals(
                List.of("A(1, 0)", "A(1, 1)", "A(1, 2)", "A(2, 0)", "A(2, 1)"),
                targets(running(step), 1).stream().sorted().toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        B[2,0] B[0,2] B[2,1]        | B(2, 0) B(2, 1) | B(0, 2)
        B[0,0] B[0,2] B[1,2]        | B(0, 2) B(1, 2) | B(0, 0)
        B[2,0] B[2,1] B[1,1] B[3,0] | B(2, 0) B(2, 1) | B(1, 1), B(3, 0)
        """)
    void preferredMastersAreAnOrdering(String list, String masters, String skipped) throws IOException {
        write("masters", list.replace(' ', '\n'));
        Cli run = running(reduction(SEEDS + "preferred_masters: masters"));
        assertEquals(masters, String.join(" ", strings(run.value(0))));
        assertTrue(Files.readString(folder.resolve("job.lda")).contains("earlier ones: " + skipped + "."));
    }

    @Test
    void theOrderingReachesAcrossFamilies() throws IOException {
        write("masters", "C[0,2]\nA[2,0]\nA[0,1]\n");
        Cli run = running(reduction("reduce: [{topologies: [A, C], r: 2, s: 0}], preferred_masters: masters"));
        assertEquals(List.of("C(0, 2)", "A(1, 1)"), strings(run.value(0)));
    }

    @Test
    void aPreferredMasterOutsideTheSectorsCostsOnlyItself() throws IOException {
        write("masters", "B[1,1]\nB[2,0]\n");
        Cli run = running(reduction("reduce: [{topologies: [B], sectors: [1], r: 2, s: 0}], select_masters: masters"));
        assertEquals(List.of("B(2, 0)"), strings(run.value(0)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select_masters: masters",
                "select_integrals: {select_masters: masters}",
                "preferred_masters: others, select_integrals: {preferred_masters: masters}"
            })
    void preferredMastersAreFoundWhereKiraFindsThem(String settings) throws IOException {
        write("masters", "B[2,0]\n- [B,2,1]\n");
        write("others", "B[3,0]\n");
        assertEquals(
                List.of("B(2, 0)", "B(2, 1)"),
                strings(running(reduction(SEEDS + settings)).value(0)));
    }
}
