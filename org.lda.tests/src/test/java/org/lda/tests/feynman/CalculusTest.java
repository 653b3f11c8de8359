package org.lda.tests.feynman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.families.FamilyMastersQuery;
import org.lda.dsl.lda.Command;
import org.lda.dsl.model.Models;
import org.lda.dsl.source.SourceFile;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.feynman.calculus.DifferentialEquations;
import org.lda.engine.feynman.calculus.EquationChecks;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.reduction.ProbedTable;
import org.lda.engine.feynman.reduction.Reduction;
import org.lda.engine.feynman.reduction.Table;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.solving.Solver;
import org.lda.tests.support.Gammas;
import org.lda.tests.support.Lda;

class CalculusTest {
    private static final String MASSLESS =
            "family F { loops k; externals p; parameters s; kinematics p^2 = s; propagators k^2, (k + p)^2; }";
    private static final String BUBBLE =
            "family B { loops k; externals p; parameters s, m; kinematics p^2 = s; propagators k^2 - m, (k + p)^2 - m; }\n";
    private static final String BOX = """
    family F { loops k; externals p, q, r; parameters s, t;
        kinematics p^2 = 0, q^2 = 0, r^2 = 0, (p + q)^2 = s, (q + r)^2 = t, (p + r)^2 = -s - t;
        propagators k^2, (k + p)^2, (k + p + q)^2, (k + p + q + r)^2; }
    """;

    /** The bubble is (-s)^(d/2 - a - b) times Gamma functions. */
    @Property(tries = 12, seed = "14")
    void theMasslessBubblesDerivativeAndShift(
            @ForAll @IntRange(min = 1, max = 4) int a, @ForAll @IntRange(min = 1, max = 4) int b) {
        String integral = "F(" + a + ", " + b + ")";
        String value = Gammas.bubble("1", a - 1, "1", b - 1) + "/s^" + (a + b - 2) + "*F(1, 1)";
        Lda.assertFormulas(
                List.of("(d/2 - " + (a + b) + ")/s*" + value),
                Lda.values(MASSLESS + "derivative of " + integral + " in s by F;"));
        Lda.assertFormulas(
                List.of(value + "/(-s)*" + Gammas.rising("d/2 - " + a, -1) + "*" + Gammas.rising("d/2 - " + b, -1) + "*"
                        + Gammas.rising(a + b + " - d/2", 1) + "/" + Gammas.rising("d - " + (a + b), -2)),
                Lda.values(MASSLESS + "dimension shift of " + integral + " by F;"));
    }

    /** A tadpole at d - 2 is -(d - 2)/(2*m) times itself. */
    @Test
    void theShiftOfTwoTadpolesIsTheProductOfTheirs() {
        Lda.assertFormulas(
                List.of("(d - 2)^2/(4*a*b)*F(1, 1, 0)"),
                Lda.values(
                        "family F { loops k, l; parameters a, b; propagators (k + l)^2 - a, l^2 - b; numerators k*l; } dimension shift of F(1, 1, 0) by F;"));
    }

    @Test
    void aMassDerivativeIsADotAndCoefficientsAreDifferentiatedToo() {
        assertEquals(
                Lda.values(BUBBLE + "reduce s*B(1, 1) + s*m*(B(2, 1) + B(1, 2)) by B;"),
                Lda.values(BUBBLE + "derivative of s*m*B(1, 1) in m by B;"));
    }

    /** With q = p the Gram matrix has no inverse, and the integral is still the bubble. */
    @Test
    void singularKinematicsHaveDerivatives() {
        Lda.assertFormulas(
                List.of("(d/2 - 2)/s*F(1, 1, 0)"),
                Lda.values(
                        "family F { loops k; externals p, q; parameters s; kinematics p^2 = s, q^2 = s, p*q = s; propagators k^2, (k + p)^2; numerators k*q; } derivative of F(1, 1, 0) in s by F;"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        F;                                                                   | false
        s*F(1, 0, 2, 0), t*F(0, 1, 0, 2), (d - 4)*s*t*F(1, 1, 1, 1) by F;    | true
        s*F(1, 0, 2, 0), t*F(0, 1, 0, 2), s*t*F(1, 1, 1, 1) by F;            | false
        s*F(1, 0, 2, 0), t*F(0, 1, 0, 2), e*s*t*F(1, 1, 1, 1) by F at d = 4 - 2*e; | true
        """)
    void onlyTheCanonicalBasisOfTheBoxIsInEpsilonForm(String basis, boolean isCanonical) {
        Map<String, Object> result = Lda.result(BOX + "differential equations of " + basis);
        assertEquals(
                List.of(true, true, isCanonical),
                Stream.of("integrable", "scaling", "epsilonForm")
                        .map(result::get)
                        .toList());
    }

    @Test
    void aBasisIsWrittenWithTheNameThatStandsForTheDimension() {
        assertEquals(
                List.of("eps*B(2, 0)"),
                Lda.values(BUBBLE + "differential equations of eps*B(2, 0) by B at d = 4 - 2*eps;"));
    }

    @Test
    void theChecksNoticeAWrongMatrix() {
        SourceFile file = Lda.valid(BOX + "masters of F;");
        FamilySet box = ((FamilyMastersQuery) file.program()
                        .query(Models.statements(file.model(), Command.class).get(0))
                        .orElseThrow())
                .families();
        Reduction reduction = new Reduction(box, Solver.standard().resources(), Monitor.NONE);
        EquationChecks checks = new EquationChecks(DifferentialEquations.ofMasters(
                box, reduction.masters(Monitor.NONE), Optional.empty(), request -> {
                    ProbedTable right = reduction.reduce(request, false, Monitor.NONE);
                    List<LinearPolynomial> rows = new ArrayList<>(right.table().polynomials());
                    rows.set(2, rows.get(2).times(box.ring().number(2)));
                    return new ProbedTable(new Table.Expanded(rows), right.probe());
                }));
        assertFalse(checks.isIntegrable());
        assertEquals(Optional.of(false), checks.scales());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        B(1, 0), B(1, 1), B(0, 2) | dependent: element 1 (B(1, 0)), element 3 (B(0, 2)) are related
        B(1, 0), B(0, 0)          | element 2 (B(0, 0)) is zero
        B(1, 1)                   | incomplete: the derivatives of element 1 (B(1, 1)) also need B(1, 0)
        """)
    void theFaultyElementsOfABasisAreNamed(String basis, String words) {
        String message = Lda.failure(BUBBLE + "differential equations of " + basis + " by B;");
        assertTrue(message.contains(words), message);
    }
}
