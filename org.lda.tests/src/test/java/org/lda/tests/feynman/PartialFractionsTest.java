package org.lda.tests.feynman;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.lda.tests.support.Lda;

class PartialFractionsTest {
    /** Lagrange's formula for one over a product. */
    @Property(tries = 10, seed = "14")
    void tadpolesWithManyMassesSplitAsLagrangeSays(
            @ForAll @Size(min = 2, max = 5) Set<@IntRange(min = 1, max = 30) Integer> distinct) {
        List<Integer> masses = List.copyOf(distinct);
        String expected = masses.stream()
                .map(mass -> integral(masses, other -> other.equals(mass) ? 1 : 0)
                        + masses.stream()
                                .filter(other -> !other.equals(mass))
                                .map(other -> "/((" + mass + " - " + other + ")*m)")
                                .collect(Collectors.joining()))
                .collect(Collectors.joining(" + "));
        Lda.assertFormulas(
                List.of(expected),
                Lda.values("family F { loops k; parameters m; propagators "
                        + masses.stream().map(mass -> "k^2 - " + mass + "*m").collect(Collectors.joining(", "))
                        + "; } reduce " + integral(masses, mass -> 1) + " by F;"));
    }

    /** The halves are families of their own, without dependent lines. */
    @Test
    void aSunriseWithADoubledLineIsWhatSplittingItByHandGives() {
        String head =
                " { loops k, l; externals p; parameters s, m; kinematics p^2 = s; numerators k*p, l*p; propagators l^2, (k + l - p)^2, ";
        assertEquals(
                List.of("0"),
                Lda.values(
                        "family A" + head + "k^2 - m; } family B" + head + "k^2; } family F" + head + "k^2 - m, k^2; }"
                                + "reduce F(2, 1, 2, 1, -1, 0) - A(2, 1, 2, -1, 0)/m + (A(2, 1, 1, -1, 0) - B(2, 1, 1, -1, 0))/m^2 by A, B, F;"));
    }

    /** Here D1 - 2*D2 + D3 = 0, with no constant. The triangle is a bubble's integral over the Feynman parameter of the light-like lines. */
    @Test
    void linesWithAHomogeneousRelationAreSplitToo() {
        String triangle = "(-2*(d - 3)/(d - 4))";
        String family =
                "family F { loops k; externals p, q; parameters s; kinematics p^2 = 0, q^2 = 0, (p + q)^2 = s; propagators k^2, (k + p)^2, (k + 2*p)^2, (k + p + q)^2; }";
        Lda.assertFormulas(
                List.of(triangle + "/s*F(1, 0, 0, 1)", triangle + "*(F(1, 0, 0, 1) - F(0, 0, 1, 1))/(2*s)"),
                Lda.values(family + "reduce F(1, 1, 0, 1), F(1, 0, 1, 1) by F;"));
    }

    private static String integral(List<Integer> masses, UnaryOperator<Integer> power) {
        return masses.stream().map(power).map(String::valueOf).collect(Collectors.joining(", ", "F(", ")"));
    }
}
