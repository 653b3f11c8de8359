package org.lda.tests.feynman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.families.IntegralsQuery;
import org.lda.dsl.families.Targets;
import org.lda.dsl.source.SourceFile;
import org.lda.engine.feynman.reduction.Reduction;
import org.lda.engine.feynman.reduction.Request;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.solving.Solver;
import org.lda.tests.support.Lda;

class MastersTest {
    private static final String SUNRISE =
            "loops k, l; externals p; parameters s, m; kinematics p^2 = s; propagators k^2 - m, l^2 - m, (p - k - l)^2 - m; numerators k*p, l*p;";
    private static final String FOUR_POINT =
            "externals p, q, r; parameters s, t; kinematics p^2 = 0, q^2 = 0, r^2 = 0, (p + q)^2 = s, (q + r)^2 = t, (p + r)^2 = -s - t;";

    private static List<?> value(String family, String command) {
        return (List<?>) Lda.result("family F {" + family + "} " + command).get("value");
    }

    /** The counts are those of the literature on each diagram. */
    static Stream<Arguments> diagrams() {
        return Stream.of(
                Arguments.of("equal-mass sunrise without symmetries", 7, SUNRISE + "symmetries off;"),
                Arguments.of(
                        "three-loop vacuum tetrahedron",
                        5,
                        "loops a, b, c; parameters m; propagators a^2 - m, b^2 - m, c^2 - m, (a - b)^2 - m, (b - c)^2 - m, (a - c)^2 - m;"),
                Arguments.of(
                        "three-loop banana with four masses",
                        15,
                        "loops a, b, c; externals p; parameters s, u, v, w, x; kinematics p^2 = s;"
                                + "propagators a^2 - u, b^2 - v, c^2 - w, (a + b + c - p)^2 - x; numerators a*p, b*p, c*p, a*b, a*c;"),
                Arguments.of(
                        "on-shell propagator of QED",
                        3,
                        "loops k, l; externals p; parameters m; kinematics p^2 = m;"
                                + "propagators k^2, l^2, (k + p)^2 - m, (l + p)^2 - m, (k + l + p)^2 - m;"),
                Arguments.of(
                        "heavy-quark propagator",
                        2,
                        "loops k, l; externals v; parameters w; kinematics v^2 = 1; propagators -k^2, -l^2, -(k - l)^2, w - 2*k*v, w - 2*l*v;"),
                Arguments.of(
                        "non-planar double box",
                        12,
                        "loops k, l;" + FOUR_POINT
                                + "propagators k^2, (k + p)^2, (k + p + q)^2, l^2, (l - r)^2, (k + l + p + q)^2, (k + l - r)^2; numerators (k - r)^2, (l + p)^2;"),
                Arguments.of(
                        "scaleless bubble",
                        0,
                        "loops k; externals p; kinematics p^2 = 0; propagators k^2, (k + p)^2;"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("diagrams")
    void knownDiagramsHaveTheirKnownNumbers(String name, int count, String family) {
        assertEquals(count, value(family, "masters of F;").size());
    }

    /** Neither tadpole's own identities can see the other. */
    @Test
    void aHigherSectorMayRelateTheMastersOfLowerOnes() {
        String family =
                "loops k; externals p; parameters m; kinematics p^2 = 0; propagators k^2 - m, (k + p)^2 - m; symmetries off;";
        assertEquals(List.of("F(1, 0)"), value(family, "masters of F;"));
        assertEquals(List.of("F(1, 0)"), value(family, "reduce F(0, 1) by F;"));
    }

    /** Exchanging k and l, or l and p - k - l, which takes l*p to s - k*p - l*p. */
    @Test
    void symmetriesHoldForDotsAndNumerators() {
        String differences =
                "reduce F(3, 2, 1, -2, -1) - F(2, 3, 1, -1, -2), F(1, 2, 3, -1, -1) - s*F(1, 3, 2, -1, 0) + F(1, 3, 2, -2, 0) + F(1, 3, 2, -1, -1) by F;";
        assertEquals(List.of("0", "0"), value(SUNRISE, differences));
        assertFalse(value(SUNRISE + "symmetries off;", differences).contains("0"));
    }

    @Test
    void symmetriesSeeThroughTheSignOfAQuadraticPropagatorButNotOfALinearOne() {
        assertEquals(
                List.of("-F(1, 0)"),
                value(
                        "loops k; externals p; parameters s, m; kinematics p^2 = s; propagators k^2 - m, m - (k + p)^2;",
                        "reduce F(0, 1) by F;"));
        // Taking k to -k and then pulling out the sign would make this vanish, but moves its pole across the contour.
        assertEquals(
                List.of("F(1, 1)"),
                value(
                        "loops k; externals v; parameters m; kinematics v^2 = 1; propagators k^2 - m, 2*k*v;",
                        "reduce F(1, 1) by F;"));
    }

    @Test
    void theBoxHasSevenSectorsWithAScale() {
        Map<String, Object> result = Lda.result("family F { loops k;" + FOUR_POINT
                + "propagators k^2, (k + p)^2, (k + p + q)^2, (k + p + q + r)^2; } sectors of F;");
        assertEquals(List.of(5, 10, 7, 11, 13, 14, 15), result.get("sectors"));
        assertEquals(List.of(5, 10, 7, 11, 7, 11, 15), result.get("representatives"));
    }

    @Test
    void aPartialPreferenceIsFilledUp() {
        assertEquals(
                List.of("F(1, 1, 0, 0, 0)", "F(1, 1, 1, 0, 0)", "F(1, 1, 2, 0, 0)"),
                value(SUNRISE + "prefer F(1, 1, 2, 0, 0);", "masters of F;"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "F(2, 1, 1, 0, 0), F(1, 1, 2, 0, 0) | F(2, 1, 1, 0, 0), F(1, 1, 2, 0, 0) are related",
                "F(1, 0, 0, 0, 0) | F(1, 0, 0, 0, 0) in 'prefer' is zero"
            })
    void dependentPreferencesAreNamed(String preferred, String message) {
        Unanswerable refusal =
                assertThrows(Unanswerable.class, () -> value(SUNRISE + "prefer " + preferred + ";", "masters of F;"));
        assertTrue(refusal.getMessage().contains(message), refusal.getMessage());
    }

    /** The rule at generic powers comes from a Gröbner basis, and holds at integers that are no pole of it. */
    @Property(tries = 10, seed = "6")
    void genericNormalFormsHoldAtIntegerPowers(
            @ForAll @IntRange(min = -2, max = 2) int i, @ForAll @IntRange(min = -2, max = 2) int j) {
        String bubble = "loops k; externals p; parameters s, m; kinematics p^2 = s; propagators k^2 - m, (k + p)^2;";
        String integral = "F(a1 + (" + i + "), a2 + (" + j + "))";
        Object rule = value(bubble, "system Generic extends F {} reduce " + integral + " by Generic;")
                .get(0);
        assertEquals(
                List.of("0"),
                value(
                        bubble,
                        "reduce "
                                + (integral + " - (" + rule + ")")
                                        .replace("a1", "4")
                                        .replace("a2", "5") + " by F;"));
    }

    @Property(tries = 12, seed = "7")
    void reconstructionAgreesWithExactElimination(
            @ForAll @Size(3) List<@IntRange(min = -2, max = 3) Integer> powers,
            @ForAll @Size(5) List<@IntRange(max = 3) Integer> choices) {
        List<String> scales =
                choices.stream().map(List.of("0", "m^2", "s", "2*s + m^2")::get).toList();
        SourceFile file = Lda.valid(
                ("family F { loops k; externals p, q; parameters s, m; kinematics p^2 = %s, q^2 = %s, (p + q)^2 = s;"
                                        + "propagators k^2 - (%s), (k + p)^2 - (%s), (k - q)^2 - (%s); }")
                                .formatted(scales.toArray())
                        + "reduce F(%d, %d, %d) + m/(d - 4)*F(1, 2, 1) by F;".formatted(powers.toArray()));
        IntegralsQuery query = (IntegralsQuery)
                file.program().query(file.model().getStatements().get(1)).orElseThrow();
        Reduction reduction = new Reduction(query.families(), Solver.standard().resources(), Monitor.NONE);
        Request request = Request.of(((Targets.Written) query.targets()).expressions());
        assertEquals(
                reduction.reduce(request, true, Monitor.NONE).table().polynomials(),
                reduction.reduce(request, false, Monitor.NONE).table().polynomials());
    }

    /** The sunrise with three masses has four masters of its own, and the double box two; no identity goes into these counts. */
    @Test
    void criticalPointsConfirmTheMastersOfEachSector() throws IOException {
        assertEquals(
                Map.of("family", "F", "sector", 7, "masters", 4, "points", 4),
                lastCount("family F {"
                        + SUNRISE.replace("s, m;", "s, m, a, b;").replace("k^2 - m, l^2 - m", "k^2 - a, l^2 - b")
                        + "} masters of F;"));
        assertEquals(
                Map.of("family", "Dbox", "sector", 127, "masters", 2, "points", 2),
                lastCount(Files.readString(Lda.CASES.resolve("families/double-box-masters.lda"))));
    }

    private static Object lastCount(String text) {
        List<?> counts = (List<?>) Lda.result(text).get("criticalPoints");
        return counts.get(counts.size() - 1);
    }

    @Test
    void theTadpolesIdentityIsTheTextbookOne() {
        Lda.assertFormulas(
                List.of("(d - 2*a1)*F(a1) - 2*m^2*a1*F(a1 + 1)"),
                value("loops k; parameters m; propagators k^2 - m^2;", "identities of F;"));
    }

    /**
     * The first two counts are those of the literature. At one loop each sector has one master, and the four tadpoles are equal.
     */
    @ParameterizedTest
    @CsvSource({"triple-box, 26", "pentabox, 61", "seven-scales, 12"})
    void largeFamiliesHaveTheirKnownNumberOfMasters(String name, int count) throws IOException {
        String text = Files.readString(Path.of("src/test/resources/benchmark", name + ".lda"));
        assertEquals(
                count,
                ((List<?>) Lda.result(text.substring(0, text.indexOf("reduce"))).get("value")).size());
    }
}
