package org.lda.tests.nonlinear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.run.Reports;
import org.lda.dsl.source.SourceFile;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.bases.affine.DifferenceSystem;
import org.lda.engine.bases.nonlinear.StandardBasis;
import org.lda.engine.involutive.Monitor;
import org.lda.tests.support.Lda;

class StandardBasisTest {
    private static final DifferenceRing RING = new DifferenceRing(List.of("x"), List.of("u"), List.of());

    private static String file(String members, String direction) {
        return "ring R { indices x; functions u; shifts " + direction + "; } system S in R {" + members + "} ";
    }

    private static DifferenceSystem system(String members) {
        SourceFile file = Lda.valid(file(members, "forward"));
        return file.program()
                .system((SystemDeclaration) file.model().getStatements().get(1))
                .orElseThrow()
                .differenceSystem();
    }

    /** In rational numbers, where the solution's first value belongs to x = 5. */
    private static Coefficient valueOn(List<Coefficient> solution, DifferencePolynomial polynomial) {
        return polynomial
                .mapCoefficients(coefficient -> Substitution.valueAt(coefficient, List.of(RING.number(5))))
                .substituted(monomial -> DifferencePolynomial.constant(
                        solution.get(monomial.shift().get(0))))
                .terms()
                .getOrDefault(DifferencePolynomial.Product.ONE, RING.number(0));
    }

    /** Each recurrence is below*u(x+2) = above. Complete or not, a basis must hold for what iterating it gives. */
    @Property(seed = "1", tries = 40)
    void elementsAndRemaindersHoldOnIteratedSolutions(
            @ForAll @IntRange(max = 3) int divisor,
            @ForAll @IntRange(max = 5) int dividend,
            @ForAll @IntRange(min = 2, max = 9) int start) {
        String below = List.of("u(x)", "u(x+1)", "x*u(x)", "(u(x) + 1)").get(divisor);
        String above = List.of("1", "x*u(x+1)", "u(x+1) + 1", "u(x)", "u(x+1)^2", "2*u(x+1) + x")
                .get(dividend);
        StandardBasis basis = StandardBasis.of(system(below + "*u(x+2) = " + above + ";"), 4, Monitor.NONE);
        List<DifferencePolynomial> parts = system(below + "; " + above + "; u(x+5)*u(x+3)*u(x)^2*u(x+1) + x*u(x+4);")
                .equations();
        List<Coefficient> solution = new ArrayList<>(List.of(RING.number(start), RING.number(3)));
        for (int i = 0; i < 9; i++) {
            solution.add(valueOn(solution, parts.get(1).shifted(Shift.of(i)))
                    .times(valueOn(solution, parts.get(0).shifted(Shift.of(i))).inverse()));
        }
        assertFalse(basis.elements().isEmpty());
        basis.elements()
                .forEach(element -> assertTrue(valueOn(solution, element).isZero()));
        assertEquals(valueOn(solution, parts.get(2)), valueOn(solution, basis.remainder(parts.get(2), Monitor.NONE)));
    }

    /** A pair that was wrongly skipped would leave some such combination with a remainder. */
    @Property(seed = "2", tries = 100)
    void aCompleteBasisReducesCombinationsOfShiftsToZero(
            @ForAll @IntRange(max = 3) int choice, @ForAll @Size(6) List<@IntRange(max = 4) Integer> steps) {
        DifferenceSystem system = system(List.of(
                        "u(x)*u(x+2) = x*u(x+1);",
                        "u(x)*u(x+1) = 1;",
                        "u(x)*u(x+2) = 2*u(x+1);",
                        "u(x+1)^2 = u(x); u(x)*u(x+1)*u(x+2) = u(x);")
                .get(choice));
        StandardBasis basis = StandardBasis.of(system, StandardBasis.DEFAULT_BOUND, Monitor.NONE);
        assertTrue(basis.isComplete());
        List<DifferencePolynomial> factors = steps.stream()
                .map(each -> DifferencePolynomial.term(RING.number(1), RING.monomial("u", each)))
                .toList();
        DifferencePolynomial combination = system.equations()
                .get(0)
                .shifted(Shift.of(steps.get(0)))
                .times(factors.get(1))
                .times(factors.get(2))
                .minus(system.equations()
                        .get(system.equations().size() - 1)
                        .shifted(Shift.of(steps.get(3)))
                        .times(factors.get(4))
                        .times(factors.get(5)));
        assertEquals(DifferencePolynomial.ZERO, basis.remainder(combination, Monitor.NONE));
    }

    /** Lyness's recurrence has the period 5, wherever it divides by nothing that is zero. */
    @ParameterizedTest
    @CsvSource({"forward, +", "backward, -"})
    void theBasisKnowsLynessPeriod(String direction, String sign) {
        String text = file("u(x)*u(x+2) = u(x+1) + 1; bound 25;", direction)
                + "reduce u(x+1)*u(x+2)*u(x+3)*(u(x+5) - u(x)) by S;";
        assertEquals(List.of("0"), Lda.result(text.replace("x+", "x" + sign)).get("value"));
    }

    @Test
    void anElementMeetsItsOwnShiftsInTwoIndices() {
        Lda.assertFormulas(
                List.of("0"),
                Lda.result(
                                "ring R { indices x, y; functions u; } system S in R { u(x+1, y)*u(x, y+1) = 1; } reduce u(x+2, y) - u(x, y+2) by S;")
                        .get("value"));
    }

    @Test
    void anInfiniteBasisStopsAndNothingClaimsMore() {
        String file = file("u(x)*u(x+2) = u(x+1)^2; bound 3;", "forward");
        Result basis = Lda.answer(file + "standard basis of S;", -1);
        assertTrue(!basis.isComplete() && basis.text().summary().startsWith("incomplete"));
        Result remainder = Lda.answer(file + "reduce u(x+9) by S;", -1);
        assertTrue(!remainder.isComplete() && Reports.text(remainder.text()).contains("incomplete"));
        assertEquals(
                false,
                Lda.result(file("u(x)*u(x+2) = u(x+1)^2;", "forward") + "standard basis of S;")
                        .get("complete"));
    }

    @Test
    void aLinearSystemReducesProductsFactorByFactor() {
        Lda.assertFormulas(
                List.of("(x*u(x) + 1)^2*(u(x) - 1)/(x - 1)"),
                Lda.result(file("u(x+1) = x*u(x) + 1;", "both") + "reduce u(x+1)^2*u(x-1) by S;")
                        .get("value"));
    }

    @Test
    void contradictoryEquationsHaveNoSolution() {
        assertEquals(
                false,
                Lda.result(file("u(x)*u(x+1) = 1; u(x+2)^2 = 0;", "forward") + "standard basis of S;")
                        .get("solvable"));
    }
}
