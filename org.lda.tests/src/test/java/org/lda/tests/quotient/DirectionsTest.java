package org.lda.tests.quotient;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.lda.tests.support.Lda.assertFormulas;
import static org.lda.tests.support.Lda.result;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.answers.Unanswerable;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Shift;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Division;
import org.lda.engine.involutive.ExactBasis;
import org.lda.tests.support.Lda;
import org.lda.tests.support.RandomSystems;

/** Backward and invertible shifts, and the choice of masters. */
class DirectionsTest {
    private static final String FIBONACCI =
            "ring R { indices n; functions f; shifts both; } system S in R { f(n+2) = f(n+1) + f(n); ";

    @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
    void withInvertibleShiftsAnEquationHoldsShiftedAnyWay(@ForAll long seed) {
        RandomSystems random = new RandomSystems(seed, Direction.BOTH);
        LinearSystem system = random.system();
        Basis basis = ExactBasis.of(system, Division.JANET_LIKE);
        for (LinearPolynomial equation : system.equations()) {
            assertEquals(
                    LinearPolynomial.ZERO,
                    basis.normalForm(equation.shifted(random.shift(3).minus(random.shift(4)))));
        }
        // And nothing else does: far enough forward, each element follows from the one-sided system.
        Basis oneSided = ExactBasis.of(new RandomSystems(seed).system(), Division.JANET_LIKE);
        for (LinearPolynomial element : basis.reducedBasis()) {
            LinearPolynomial rest = oneSided.normalForm(
                    element.shifted(element.shiftInto(oneSided.system().ring())));
            for (int round = 0; round < 30 && !rest.isZero(); round++) {
                rest = oneSided.normalForm(
                        rest.shifted(Shift.tabulate(system.ring().indices().size(), index -> 1)));
            }
            assertEquals(LinearPolynomial.ZERO, rest, system::toString);
        }
    }

    @Test
    void preferredMastersCarryTheFibonacciNumbers() {
        String system = FIBONACCI + "prefer f(n+6), f(n+5); }";
        assertEquals(
                List.of("f(n+5)", "f(n+6)"), result(system + "masters of S;").get("value"));
        assertFormulas(
                List.of("5*f(n+6) + 3*f(n+5)", "13*f(n+6) - 21*f(n+5)"),
                result(system + "reduce f(n+10), f(n-2) by S;").get("value"));
    }

    @Test
    void aPartialPreferenceIsFilledInFromTheLowest() {
        assertEquals(
                List.of("f(n)", "f(n-4)"),
                result(FIBONACCI + "prefer f(n-4); } masters of S;").get("value"));
    }

    @Test
    void aPreferenceNeverBringsBackAVanishingMaster() {
        assertEquals(
                List.of("f(n+4)"),
                result(FIBONACCI + "vanish f(n+1); prefer f(n+4); } masters of S;")
                        .get("value"));
        assertThrows(
                Unanswerable.class, () -> result(FIBONACCI + "vanish f(n); prefer f(n+3), f(n+4); } masters of S;"));
    }

    @Test
    void aDependentPreferenceShowsTheRelation() {
        String text = FIBONACCI + "prefer f(n+1), f(n+3), f(n+4); } masters of S;";
        assertEquals(
                "The masters in 'prefer' are not independent: f(n+4) - 2*f(n+3) + f(n+1) = 0.",
                assertThrows(Unanswerable.class, () -> result(text)).getMessage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            backward | f(n-1-j) for all j      | f(n) + f(n-3) + f(n-1) | f(n)            | false
            backward | f(n-1+j) for all j      | f(n) + f(n-3) + f(n-1) | f(n-3)          | true
            backward | f(n-1+j) for all j >= 0 | f(n) + f(n-3) + f(n-1) | f(n-3)          | false
            forward  | f(n+1-j) for all j      | f(n) + f(n+3) + f(n+1) | f(n+3)          | false
            both     | f(n+2*j) for all j      | f(n-2) + f(n+1) + f(n+4) | f(n+1)        | false
            both     | f(n-1-j) for all j      | f(n-2) + f(n+1)        | 0               | true
            both     | f(n-1-j) for all j >= 0 | f(n-2) + f(n+1)        | f(n+1)          | false
            both     | f(n-1+j) for all j ≥ 0  | f(n-2) + f(n+1)        | f(n-2)          | false
            """)
    void theSignOfAVariableCountsOrIsWarnedOf(
            String direction, String pattern, String sum, String rest, boolean warns) {
        String file = "ring R { indices n; functions f; shifts " + direction + "; } system S in R { vanish " + pattern
                + "; } reduce " + sum + " by S;";
        assertEquals(List.of(rest), result(file).get("value"));
        assertEquals(
                warns,
                Lda.valid(file).diagnostics().stream()
                        .anyMatch(each -> each.code().equals("backward-shift")));
    }

    @ParameterizedTest
    @CsvSource({"forward", "backward", "both"})
    void aPrintedConeOrRelationReadsBackAsItself(String direction) {
        String system = "ring R { indices x, y; functions f; shifts " + direction
                + "; } system S in R { f(x+1, y+1) = f(x, y); ";
        List<String> cones = formulas(system + "} masters of S;");
        for (String cone : cones) {
            String without = system + "vanish " + cone + "; } ";
            assertEquals(
                    cones.stream().filter(other -> !other.equals(cone)).toList(), formulas(without + "masters of S;"));
            assertEquals(List.of(cone), formulas(without + "relations of S;"));
            assertEquals(
                    cone.endsWith(">= 0"),
                    List.of("naturals")
                            .equals(result(without + "relations of S;").get("ranges")));
        }
    }

    private static List<String> formulas(String file) {
        return Lda.answer(file, -1).text().entries().stream()
                .map(Printed.Entry::formula)
                .toList();
    }

    @Test
    void conesAndPatternsRunInTheRingsDirection() {
        String system = " } system S in R { f(x+1, y) = f(x, y); ";
        String backward = "ring R { indices x, y; functions f; shifts backward;" + system;
        assertEquals(List.of("f(x, y-j2)"), result(backward + "} masters of S;").get("value"));
        assertEquals(
                List.of("f(x, y)", "f(x, y-1)"),
                result(backward + "vanish f(x, y-2-j) for all j; } masters of S;")
                        .get("value"));
        String both = "ring R { indices x, y; functions f; shifts both;" + system;
        assertEquals(
                List.of("f(x, y-j2)", "f(x, y+1+j2)"),
                result(both + "} masters of S;").get("value"));
        assertEquals(
                List.of(),
                result(both + "vanish f(x, y+j) for all j; } masters of S;").get("value"));
    }
}
