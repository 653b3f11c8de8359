package org.lda.tests.feynman;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.text.Diagnostic;
import org.lda.tests.support.Lda;

class SeveralFamiliesTest {
    private static final String BUBBLE =
            "family A { loops k; externals p; parameters s, m; kinematics p^2 = s; propagators k^2 - m, (k + p)^2; }";
    private static final List<String> KITE = List.of("k^2 - m", "l^2", "(k - l)^2 - m", "(k - p)^2", "(l - p)^2");

    /** The copy has its lines shuffled, its loops routed otherwise, and perhaps the opposite signs. */
    @Property(tries = 10, seed = "14")
    void aDisguisedCopyAddsNoMasterAndHasEqualIntegrals(
            @ForAll Random random,
            @ForAll boolean isNegated,
            @ForAll @Size(5) List<@IntRange(min = -1, max = 2) Integer> powers) {
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4));
        Collections.shuffle(order, random);
        String head = " { loops k, l; externals p; parameters s, m; kinematics p^2 = s; propagators ";
        String families = "family A" + head + String.join(", ", KITE) + "; } family B" + head
                + order.stream()
                        .map(KITE::get)
                        .map(line -> (isNegated ? "-(" : "(") + line.replace("k", "(k + l - p)") + ")")
                        .collect(Collectors.joining(", "))
                + "; }";
        String original = powers.stream().map(String::valueOf).collect(Collectors.joining(", ", "A(", ")"));
        String copy = order.stream().map(powers::get).map(String::valueOf).collect(Collectors.joining(", ", "B(", ")"));
        String sign = isNegated && powers.stream().mapToInt(power -> power).sum() % 2 != 0 ? "-" : "";

        assertEquals(Lda.values(families + "masters of A;"), Lda.values(families + "masters of A, B;"));
        assertEquals(
                Lda.values(families + "reduce " + original + " by A;"),
                Lda.values(families + "reduce " + sign + copy + " by A, B;"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        parameters t, m; kinematics p^2 = t; propagators k^2, (k + p)^2 - m;                 | A(1, 0); A(1, 1); B(1, 1)
        parameters s, m; kinematics p^2 = s; propagators k^2, (k + p)^2 - m; cut 2;          | A(1, 0); B(0, 1); A(1, 1); B(1, 1)
        parameters s, m; kinematics p^2 = s; propagators k^2, (k + p)^2 - m; symmetries off; | A(1, 0); B(0, 1); A(1, 1); B(1, 1)
        parameters s, m; kinematics p^2 = s; propagators k^2, (k + p)^2 + m;                 | A(1, 0); B(0, 1); A(1, 1); B(1, 1)
        """)
    void integralsThatDifferStayApart(String clauses, String masters) {
        assertEquals(
                masters,
                String.join(
                        "; ",
                        Lda.values(BUBBLE + "family B { loops k; externals p; " + clauses + "} masters of A, B;")));
    }

    @Test
    void ofEqualMastersTheEarlierFamilysIsKept() {
        assertEquals(
                List.of("T(1)", "A(1, 1)"),
                Lda.values(BUBBLE + "family T { loops k; parameters m; propagators k^2 - m; } masters of T, A;"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        prefer C(1, 1);          | A(1, 0); A(2, 1)
        prefer C(2, 2), C(3, 0); | C(3, 0); A(2, 1)
        """)
    void aLaterPreferenceGivesWayAndDisplacesNoSubsector(String preference, String masters) {
        String bubble =
                " { loops k; externals p; parameters s, m; kinematics p^2 = s; propagators k^2 - m, (k + p)^2 - m; ";
        assertEquals(
                masters,
                String.join(
                        "; ",
                        Lda.values("family A" + bubble + "prefer A(2, 1); } family C" + bubble + preference
                                + "} masters of A, C;")));
    }

    /** All lines of a family have the same i0 as written, which its first square fixes. */
    @Test
    void linearLinesUnderBothSignsOfTheSquaresGetAWarning() {
        String head = " { loops k; externals v; parameters m, w; kinematics v^2 = 1; propagators ";
        String text = "family A" + head + "k^2 - m, 2*k*v + w; } family B" + head
                + "m - k^2, -2*k*v - w; } reduce B(1, 1) by A, B;";
        assertEquals(List.of("A(1, 1)"), Lda.values(text));
        assertEquals(
                List.of("ambiguous"),
                Lda.valid(text).diagnostics().stream().map(Diagnostic::code).toList());
        assertEquals(List.of(), Lda.valid(text.replace("m - k^2", "k^2 - m")).diagnostics());
    }
}
