package org.lda.tests.affine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lda.tests.support.Lda.assertFormulas;
import static org.lda.tests.support.Lda.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.answers.Unanswerable;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Shift;
import org.lda.engine.bases.affine.DifferenceSystem;
import org.lda.engine.bases.affine.InverseShifts;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.solving.Solver;
import org.lda.tests.support.RandomSystems;

/** {@code reduce} of expressions that step against a one-sided ring. */
class InverseShiftsTest {
    private static String file(String clauses, String members) {
        return "ring R { functions f; sources g; parameters a; operators X; indices x; " + clauses
                + " } system S in R { " + members + " } ";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            forward  | f(x+1) - 2*f(x) + f(x-1);         | f(x-1)          | 2*f(x) - f(x+1)
            forward  | f(x+1) - 2*f(x) + f(x-1);         | f(x-9) + f(x+2) | 9*f(x) - 7*f(x+1)
            backward | f(x+1) - 2*f(x) + f(x-1);         | f(x+3)          | 4*f(x) - 3*f(x-1)
            forward  | f(x+1) = (x + a)*f(x);            | x*f(x-2)        | x*f(x)/((x+a-1)*(x+a-2))
            forward  | f(x+1) = f(x) + g(x);             | f(x-1)          | f(x) - g(x-1)
            forward  | f(x+1) = f(x) + g(x) + x;         | f(x-2)          | f(x) - g(x-1) - g(x-2) - 2*x + 3
            forward  | f(x+1) = f(x) + g(x);             | g(x-1) + f(x+1) | f(x) + g(x) + g(x-1)
            forward  | f(x+1) = 2*f(x);                  | f(x-1)*f(x+1)   | f(x)^2
            forward  | f(x+1) = f(x-1) + f(x)^2;         | f(x-2)          | f(x) - (f(x+1) - f(x)^2)^2
            forward  | f(x+1)*f(x-1) = x;                | f(x+1)*f(x-1)   | x
            forward  | f(x+2) = f(x+1) + f(x); vanish f(x); | f(x-2)       | -f(x+1)
            """)
    void theAnswerIsInTheMasters(String direction, String members, String expression, String value) {
        assertFormulas(
                List.of(value),
                result(file("shifts " + direction + ";", members) + "reduce " + expression + " by S;")
                        .get("value"));
    }

    @ParameterizedTest
    @CsvSource({"f(x+1) = 0;", "f(x+2) = f(x+1);", "f(x+1) = f(x)^2;"})
    void whatTheEquationsLeaveOpenIsRefused(String equation) {
        Unanswerable refusal =
                assertThrows(Unanswerable.class, () -> result(file("", equation) + "reduce f(x-1) by S;"));
        assertEquals("backward-shift", refusal.code());
        assertTrue(refusal.getMessage().startsWith("f(x-1) steps backwards"), refusal.getMessage());
    }

    @Test
    void aStencilIsSolvedAlongOneIndexOnly() {
        String heat = "ring R { indices t, x; functions u; } system S in R { u(t+1, x) = u(t, x+1) + u(t, x-1); } ";
        assertFormulas(
                List.of("u(t+1, x) - u(t, x+1)"),
                result(heat + "reduce u(t, x-1) by S;").get("value"));
        assertThrows(Unanswerable.class, () -> result(heat + "reduce u(t-1, x) by S;"));
    }

    @Test
    void aCertificateMayStepBack() {
        String file = file("", "f(x+1) = (x + a)*f(x) + g(x) + 1; vanish f(x);");
        Map<String, Object> found = result(file + "reduce f(x-3) by S with certificate;");
        Object operator = ((List<?>) ((List<?>) found.get("certificates")).get(0)).get(0);
        String value = (String) ((List<?>) found.get("value")).get(0);
        assertFormulas(
                List.of("f(x-3) - (" + value + ") - f(x)/((x+a-1)*(x+a-2)*(x+a-3))"),
                result(file + "expand (" + operator + ") @ (f(x+1) - (x + a)*f(x) - g(x) - 1) in S;")
                        .get("value"));
    }

    /** The ring with invertible shifts is the judge of what is true. */
    @Property(seed = "1", tries = 120, shrinking = ShrinkingMode.OFF)
    void anAnswerHoldsWithInvertibleShiftsAndAnEquationAlwaysGivesZero(@ForAll long seed) {
        RandomSystems random = new RandomSystems(seed);
        LinearSystem drawn = random.system();
        DifferenceRing ring = drawn.ring();
        Shift back = random.shift(2).negate();
        List<LinearPolynomial> written = drawn.equations().stream()
                .map(equation -> equation.shifted(back))
                .toList();
        LinearSystem linear = new LinearSystem(ring, drawn.ranking(), written);
        InverseShifts inverse = new InverseShifts(
                new DifferenceSystem(
                        ring,
                        linear.ranking(),
                        linear.equations().stream()
                                .map(DifferencePolynomial::of)
                                .toList()),
                ring.functions().size(),
                (system, expressions) -> Solver.standard()
                        .solve(system.linearised(), Monitor.NONE)
                        .normalForms(
                                expressions.stream()
                                        .map(DifferencePolynomial::linearPart)
                                        .toList(),
                                Monitor.NONE)
                        .polynomials()
                        .stream()
                        .map(DifferencePolynomial::of)
                        .toList(),
                Monitor.NONE);
        LinearPolynomial expression = random.expression().shifted(back);
        List<Optional<DifferencePolynomial>> forms = inverse.normalForms(
                List.of(DifferencePolynomial.of(written.get(0)), DifferencePolynomial.of(expression)));
        assertEquals(Optional.of(DifferencePolynomial.ZERO), forms.get(0), linear::toString);
        Basis oneSided = Solver.standard().solve(linear, Monitor.NONE);
        Basis judge = Solver.standard().solve(new RandomSystems(seed, Direction.BOTH).system(), Monitor.NONE);
        forms.get(1).map(DifferencePolynomial::linearPart).ifPresent(form -> {
            assertEquals(LinearPolynomial.ZERO, judge.normalForm(expression.minus(form)), linear::toString);
            assertEquals(form, oneSided.normalForm(form), linear::toString);
        });
    }
}
