package org.lda.tests.schemes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.schemes.AmplificationCurves;
import org.lda.dsl.schemes.StableRegion;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Lda;

class PicturesTest {
    private static Result of(String operator) {
        return Lda.answer(StabilityTest.LINE + "system S in R { (" + operator + ") @ u(t, x); } stability of S;", -1);
    }

    /** The factor is 1 - 4*r*sin(k/2)^2. */
    @Test
    void theCurveIsTheModulusOfTheAmplificationFactor() {
        List<Double> moduli = of("T - 1 - 0.4*(X - 2 + 1/X)")
                .figures(AmplificationCurves.class)
                .get(0)
                .curves()
                .get(0)
                .moduli()
                .get(0);
        IntStream.range(0, moduli.size())
                .forEach(i -> assertEquals(
                        Math.abs(1 - 1.6 * Math.pow(Math.sin(Math.PI / 2 * i / (moduli.size() - 1)), 2)),
                        moduli.get(i),
                        1e-3));
    }

    @Test
    void curvesAreDrawnOnBothSidesOfTheLimit() {
        List<AmplificationCurves.Curves> all = of("T - 1 + nu*(1 - 1/X)")
                .figures(AmplificationCurves.class)
                .get(0)
                .curves();
        assertEquals(
                Set.of(true, false),
                all.stream().map(AmplificationCurves.Curves::isStable).collect(Collectors.toSet()));
        all.forEach(curves ->
                assertEquals(curves.isStable(), Collections.max(curves.moduli().get(0)) <= 1, curves.setting()));
    }

    /** Between the parabola nu^2 = 2*r and r = 1/2 lies an area of 2/3. */
    @Test
    void theRegionHasItsArea() {
        StableRegion region = of("T - 1 + nu/2*(X - 1/X) - r*(X - 2 + 1/X)")
                .figures(StableRegion.class)
                .get(0);
        int cells = region.runs().stream()
                .mapToInt(row -> IntStream.range(0, row.size())
                        .map(i -> i % 2 == 0 ? -row.get(i) : row.get(i))
                        .sum())
                .sum();
        double whole = (region.across().to() - region.across().from())
                * (region.up().to() - region.up().from());
        assertEquals(2.0 / 3, whole * cells / StableRegion.COLUMNS / StableRegion.ROWS, 0.01);
    }

    @Test
    void theCommandLineSavesThemAll(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.lda"),
                StabilityTest.LINE
                        + "system S in R { v(t+1/2, x+1/2) - v(t-1/2, x+1/2) = nu*(X - 1) @ u(t, x); (T - 1) @ u(t, x) = r*(1 - 1/X) @ v(t+1/2, x+1/2) - r*u(t, x); } stability of S;");
        assertEquals(0, Cli.call("run", file, "--svg", folder).status());
        assertTrue(Files.readString(folder.resolve("result1-amplification.svg")).contains(">wave number k_x<"));
        assertTrue(Files.readString(folder.resolve("result1-stable-region.svg")).contains(">nu<"));
        assertTrue(Files.readString(folder.resolve("result1-stencil.svg")).contains(">t-1/2<"));
        assertTrue(Files.readString(folder.resolve("result1-stencil-1.svg")).contains(">x-1/2<"));
    }
}
