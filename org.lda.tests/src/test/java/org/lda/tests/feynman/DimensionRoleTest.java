package org.lda.tests.feynman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.lda.dsl.families.IntegralsQuery;
import org.lda.engine.Meter;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.feynman.calculus.DifferentialEquations;
import org.lda.engine.feynman.calculus.DimensionShift;
import org.lda.engine.feynman.calculus.EquationChecks;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.reduction.LostTerms;
import org.lda.engine.feynman.reduction.ProbedTable;
import org.lda.engine.feynman.reduction.Reduction;
import org.lda.engine.feynman.reduction.Request;
import org.lda.engine.feynman.reduction.Specialisation;
import org.lda.engine.solving.Solver;
import org.lda.tests.support.Lda;

/** The dimension is the parameter that a ring marks as such, wherever it stands. */
class DimensionRoleTest {
    private static final String BUBBLE =
            "family B { loops k; externals p; parameters s, m; kinematics p^2 = s; propagators k^2 - m^2, (k + p)^2 - m^2; } reduce B(2, 1) by B;";

    private final FamilySet first = ((IntegralsQuery) Lda.lastQuery(BUBBLE)).families();
    private final FamilySet last =
            FamilySet.joined(first.members(), first.ring().with(List.of(), List.of("B"), List.of("s", "m", "d")));

    private static ProbedTable reduce(FamilySet families, Request request) {
        return new Reduction(families, Solver.standard().resources(), Meter.NONE).reduce(request, false, Meter.NONE);
    }

    private static LinearPolynomial dotted(FamilySet families) {
        return LinearPolynomial.term(families.ring().variable("d"), new Monomial(0, Shift.of(2, 1)));
    }

    private static DifferentialEquations equations(FamilySet families) {
        List<Monomial> masters = new Reduction(families, Solver.standard().resources(), Meter.NONE).masters(Meter.NONE);
        return DifferentialEquations.ofMasters(
                families, masters, Optional.empty(), request -> reduce(families, request));
    }

    private void assertUnchanged(Function<FamilySet, ProbedTable> question) {
        assertEquals(
                question.apply(first).table().polynomials(),
                question.apply(last).table().polynomials().stream()
                        .map(row -> row.mapCoefficients(value -> Substitution.moved(value, last.ring(), first.ring())))
                        .toList());
    }

    @Test
    void reductionsShiftsAndEquationsDoNotDependOnItsPlace() {
        assertUnchanged(families -> reduce(families, Request.of(List.of(dotted(families)))));
        assertUnchanged(families ->
                reduce(families, Request.of(List.of(new DimensionShift(families).of(dotted(families))))));
        assertUnchanged(families -> equations(families).rows());
        EquationChecks checks = new EquationChecks(equations(last));
        assertTrue(checks.isIntegrable());
        assertEquals(Optional.of(true), checks.scales());
    }

    @Test
    void aNumberForItIsKnownToRiskAPole() {
        DifferenceRing ring = last.ring();
        Specialisation point =
                new Specialisation(List.of(ring.variable("s"), ring.variable("m"), ring.number(4)), Optional.empty());
        ProbedTable table = reduce(last, new Request(List.of(dotted(last)), List.of(), Optional.of(point)));
        assertEquals(
                List.of(LostTerms.Cause.DIMENSION),
                LostTerms.of(table.probe(), last).stream().map(LostTerms::cause).toList());
    }

    @Test
    void aFamilyInARingWithoutOneIsRefused() {
        DifferenceRing unmarked = new DifferenceRing(List.of(), List.of("B"), List.of("d", "s", "m"), Direction.BOTH);
        assertEquals(
                "Exactly one of the parameters [d, s, m] must be the dimension.",
                assertThrows(IllegalArgumentException.class, () -> FamilySet.joined(first.members(), unmarked))
                        .getMessage());
    }
}
