package org.lda.tests.feynman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.tests.support.Gammas;
import org.lda.tests.support.Lda;

class CutsTest {
    private static final String KITE = """
    family F { loops k, l; externals p; parameters s, m; kinematics p^2 = s; symmetries off;
        propagators k^2 - m, l^2, (k - l)^2 - m, (k - p)^2, (l - p)^2 - m; %s }
    """;

    /** A cut is a discontinuity, so it keeps the ratios of the bubble's powers. */
    @Test
    void twoParticlePhaseSpaceHasTheBubblesRatios() {
        Lda.assertFormulas(
                List.of(Gammas.bubble("1", 2, "1", 1) + "/s^3*F(1, 1)", "0"),
                Lda.values(
                        "family F { loops k; externals p; parameters s; kinematics p^2 = s; propagators k^2, (k + p)^2; cut 1, 2; } reduce F(3, 2), F(3, 0) by F;"));
    }

    /** The masters may differ: a magic relation that loses its highest term to the cut removes another. */
    @Property(tries = 12, seed = "14")
    void aReductionWithoutCutsHoldsOnEveryCut(
            @ForAll @Size(min = 1, max = 3) Set<@IntRange(min = 1, max = 5) Integer> cut,
            @ForAll @Size(5) List<@IntRange(min = 0, max = 2) Integer> powers) {
        String target = "F(2, 1, 1, 1, 1) + F(" + joined(powers) + ")";
        String uncut =
                Lda.values(KITE.formatted("") + "reduce " + target + " by F;").get(0);
        List<String> onCut =
                Lda.values(KITE.formatted("cut " + joined(cut) + ";") + "reduce " + target + ", " + uncut + " by F;");
        assertEquals(onCut.get(0), onCut.get(1));
        assertNotEquals(uncut, onCut.get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        cut 1;    | false
        cut 1, 2; | true
        cut 3;    | true
        """)
    void symmetriesMapCutLinesOnlyOntoCutLines(String cut, boolean areEqual) {
        List<String> difference = Lda.values(
                "family F { loops k, l; externals p; parameters s, m; kinematics p^2 = s; propagators k^2 - m, l^2 - m, (k + l + p)^2; numerators k*p, l*p; "
                        + cut + "} reduce F(2, 1, 1, 0, 0) - F(1, 2, 1, 0, 0) by F;");
        assertEquals(areEqual, difference.equals(List.of("0")));
    }

    /** On the cut k^2 = a, so the other lines are numbers. */
    @Test
    void aLineThatDependsOnTheCutIsAConstant() {
        Lda.assertFormulas(
                List.of("F(1, 0, 0)/(a*(a - b))"),
                Lda.values(
                        "family F { loops k; parameters a, b; propagators k^2 - a, k^2 - b, k^2; cut 1; } reduce F(1, 1, 1) by F;"));
    }

    private static String joined(Collection<Integer> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
}
