package org.lda.tests.feynman;

import static org.lda.tests.support.Gammas.bubble;
import static org.lda.tests.support.Gammas.rising;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.tests.support.Lda;

/** Reductions against integrals that are known in Gamma functions. */
class ClosedFormsTest {
    private static final String MASSLESS = "externals p; parameters s; kinematics p^2 = s;";

    private static void assertReduces(String family, Map<String, String> values) {
        Object found = Lda.result("family F {" + family + "} reduce " + String.join(", ", values.keySet()) + " by F;")
                .get("value");
        Lda.assertFormulas(List.copyOf(values.values()), found);
    }

    @ParameterizedTest
    @CsvSource({"k^2 + m^2, 1", "m^2 - k^2, 1", "k^2 - m^2, -1", "-k^2 - m^2, -1"})
    void theMassiveTadpoleInEverySignConvention(String propagator, int sign) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int a = -3; a <= 40; a++) {
            values.put(
                    "F(" + a + ")",
                    a <= 0
                            ? "0"
                            : rising("1 - d/2", a - 1) + "/" + rising("1", a - 1) + "/(" + sign + "*m^2)^" + (a - 1)
                                    + "*F(1)");
        }
        assertReduces("loops k; parameters m; propagators " + propagator + ";", values);
    }

    @Test
    void theMasslessBubble() {
        Map<String, String> values = new LinkedHashMap<>();
        for (int a = -2; a <= 10; a++) {
            for (int b = -2; b <= 10; b++) {
                values.put(
                        "F(" + a + ", " + b + ")",
                        a <= 0 || b <= 0 ? "0" : bubble("1", a - 1, "1", b - 1) + "/s^" + (a + b - 2) + "*F(1, 1)");
            }
        }
        assertReduces("loops k; " + MASSLESS + "propagators k^2, (k + p)^2;", values);
    }

    /** The inner bubble leaves a power of (k + l)^2, which the numerator changes. */
    @Property(tries = 25, seed = "5")
    void theMasslessSunriseWithDotsAndANumerator(
            @ForAll @IntRange(min = 1, max = 5) int a,
            @ForAll @IntRange(min = 1, max = 5) int b,
            @ForAll @IntRange(min = 1, max = 5) int c,
            @ForAll @IntRange(min = -4, max = 0) int n,
            @ForAll boolean usesSymmetries) {
        assertReduces(
                "loops k, l; " + MASSLESS
                        + "propagators k^2, l^2, (k + l - p)^2; numerators (k + l)^2, k*p; symmetries "
                        + (usesSymmetries ? "on;" : "off;"),
                Map.of(
                        "F(" + a + ", " + b + ", " + c + ", " + n + ", 0)",
                        bubble("1", a - 1, "1", b - 1) + "*" + bubble("2 - d/2", a + b + n - 2, "1", c - 1) + "*s^4/s^"
                                + (a + b + c + n + 1) + "*F(1, 1, 1, 0, 0)"));
    }

    /** It is Gamma(a + 2b - d) Gamma(d/2 - b)/(Gamma(a) Gamma(b)), times (2w)^(-a - 2b). */
    @Test
    void theBubbleWithALinearPropagator() {
        Map<String, String> values = new LinkedHashMap<>();
        for (int a = 1; a <= 6; a++) {
            for (int b = 1; b <= 6; b++) {
                int steps = a + 2 * b - 3;
                values.put(
                        "F(" + a + ", " + b + ")",
                        rising("3 - d", steps) + "*" + rising("d/2 - 1", 1 - b) + "/" + rising("1", a - 1) + "/"
                                + rising("1", b - 1) + "/(2*w)^" + steps + "*F(1, 1)");
            }
        }
        assertReduces("loops k; externals v; parameters w; kinematics v^2 = 1; propagators 2*w - 2*k*v, -k^2;", values);
    }

    /** Integration by parts alone would leave it as a master. */
    @Test
    void aBubbleAtZeroMomentumIsADifferenceOfTadpoles() {
        assertReduces(
                "loops k; externals p; parameters a, b; kinematics p^2 = 0; propagators k^2 - a, (k + p)^2 - b;",
                Map.of("F(1, 1)", "(F(1, 0) - F(0, 1))/(a - b)"));
    }

    /** With q = 2p, the combination D1 - 2*D2 + D3 is the constant 2s - a + 2b - c. */
    @Test
    void aCollinearTriangleFallsIntoPartialFractions() {
        assertReduces(
                "loops k; externals p, q; parameters s, a, b, c; kinematics p^2 = s, p*q = 2*s, q^2 = 4*s; propagators k^2 - a, (k + p)^2 - b, (k + q)^2 - c;",
                Map.of("F(1, 1, 1)", "(F(0, 1, 1) - 2*F(1, 0, 1) + F(1, 1, 0))/(2*s - a + 2*b - c)"));
    }
}
