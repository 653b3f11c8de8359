package org.lda.tests.feynman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.dsl.kira.KiraImport;
import org.lda.dsl.text.Diagnostic;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Lda;

public class KiraImportTest {
    public static final String KINEMATICS = """
            kinematics:
              incoming_momenta: [p1, p2]
              outgoing_momenta: [p3]
              momentum_conservation: [p3, p1+p2]
              kinematic_invariants:
                - [s, 2]
                - [m, 1]
                - [spare, 2]
              scalarproduct_rules:
                - [[p1, p1], 0]
                - [[p2, p2], 0]
                - [[p1+p2, p1+p2], s]
            """;
    public static final String FAMILIES = """
            integralfamilies:
              - name: "tri"
                loop_momenta: [k]
                top_level_sectors: [b110]
                propagators:
                  - ["-k", "m^2"]
                  - ["k^2 + 2*k*p3", "m^2-s"]
                  - { bilinear: [["2*k", "p1"], 0] }
            """;

    @Test
    void eachKindOfPropagatorKeepsItsMeaning(@TempDir Path folder) throws IOException {
        Path config = Files.createDirectory(folder.resolve("config"));
        Files.writeString(config.resolve("kinematics.yaml"), KINEMATICS);
        Files.writeString(config.resolve("integralfamilies.yaml"), FAMILIES);
        assertEquals(new Cli(0, """
                // Imported from Kira.

                family tri {
                    loops k;
                    externals p1, p2, p3;
                    parameters s, m;
                    kinematics
                        p3 = p1+p2,
                        p1^2 = 0,
                        p2^2 = 0,
                        (p1+p2)^2 = s;
                    propagators
                        (-k)^2 - m^2,
                        k^2 + 2*k*p3 - (m^2-s);
                    numerators
                        (2*k)*p1;
                }

                masters of tri;
                """, ""), Cli.call("import", folder));
        assertEquals(
                2,
                Cli.call("import", config, "-o", config.resolve("kinematics.yaml"))
                        .status());
        assertEquals(KINEMATICS, Files.readString(config.resolve("kinematics.yaml")));
    }

    @Test
    void tabsThatSpoilTheIndentationAreNamed() {
        KiraImport imported = KiraImport.of(KINEMATICS, FAMILIES.replace("  ", "\t"));
        assertTrue(imported.remarks().get(0).diagnostic().message().endsWith("not with tabs."));
    }

    @Test
    void topSectorsWithGapsAreKept() {
        String text = KiraImport.of(KINEMATICS, FAMILIES.replace("b110", "b010, 1"))
                .text()
                .orElseThrow();
        assertTrue(text.contains("sectors 2, 1;"), text);
        assertFalse(((List<?>) Lda.result(text).get("sectors")).contains(3));
    }

    @Test
    void aDecimalSectorCountsFromTheFirstPropagator() {
        assertEquals(KiraImport.of(KINEMATICS, FAMILIES), KiraImport.of(KINEMATICS, FAMILIES.replace("b110", "3")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"permutation", "magic_relations"})
    void keysThatAreNotSupportedAreNamed(String key) {
        KiraImport imported = KiraImport.of(KINEMATICS, FAMILIES + "    " + key + ": [1]\n");
        assertTrue(imported.remarks().get(0).diagnostic().message().contains("'" + key + "' is not supported"));
        assertEquals(9, imported.remarks().get(0).diagnostic().line());
        assertTrue(Lda.valid(imported.text().orElseThrow()).text().contains(key));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "-k"         | "k^2; } ring R {" | 6 | no formula
            "-k"         | "k // x"          | 6 | no formula
            "-k"         | "k + q"           | 6 | Unknown name 'q'
            "2*k", "p1"  | "p1", "p2"        | 8 | no loop momentum
            b110         | 8                 | 4 | more lines
            [k]          | [k                | 4 | not valid YAML
            loop_momenta | loops             | 2 | 'loop_momenta' is missing
            bilinear     | eikonal           | 8 | 'eikonal' is not supported
            """)
    void faultsAreRefusedAtTheirPlace(String right, String wrong, int line, String words) {
        KiraImport imported = KiraImport.of(KINEMATICS, FAMILIES.replace(right, wrong));
        Diagnostic error = imported.remarks().get(imported.remarks().size() - 1).diagnostic();
        assertTrue(
                imported.text().isEmpty() && error.isError() && error.message().contains(words), error::toString);
        assertEquals(line, error.line());
    }
}
