package org.lda.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.schemes.ConsistencyResult;
import org.lda.engine.schemes.DifferenceScheme;
import org.lda.engine.schemes.Expression;
import org.lda.engine.schemes.LimitResult;
import org.lda.engine.schemes.StabilityResult;
import org.lda.tests.support.Lda;

/** The Java face of schemes, against textbook values and against the language. */
class DifferenceSchemeTest {
    private static final DifferenceRing RING =
            new DifferenceRing(List.of("t", "x"), List.of("u", "v"), List.of("a", "b", "tau", "h"));
    private static final Expression U = Expression.of(RING, "u");
    private static final Expression V = Expression.of(RING, "v");
    private static final Expression A = Expression.of(RING, "a");
    private static final Expression B = Expression.of(RING, "b");
    private static final Expression TAU = Expression.of(RING, "tau");
    private static final Expression H = Expression.of(RING, "h");
    private static final Expression ZERO = Expression.of(RING, 0);
    private static final Expression HEAT = U.derivative("t").minus(A.times(U.derivative("x", 2)));
    private static final Expression ADVECTION = U.derivative("t").plus(A.times(U.derivative("x")));

    private static Expression at(Expression value, int t, int x) {
        return value.shifted("t", t).shifted("x", x);
    }

    private static Expression rate(Expression value) {
        return at(value, 1, 0).minus(value).dividedBy(TAU);
    }

    private static Expression backward(Expression value) {
        return value.minus(at(value, 0, -1)).dividedBy(H);
    }

    private static Expression central(Expression value) {
        return at(value, 0, 1).minus(at(value, 0, -1)).dividedBy(H.times(2));
    }

    private static Expression second(Expression value) {
        return backward(at(backward(value), 0, 1));
    }

    private static DifferenceScheme.Builder grid() {
        return DifferenceScheme.in(RING).step("t", TAU).step("x", H);
    }

    private static DifferenceScheme scheme(Expression... equations) {
        DifferenceScheme.Builder builder = grid();
        Stream.of(equations).forEach(equation -> builder.equation(equation, ZERO));
        return builder.build();
    }

    private static DifferenceScheme heat() {
        return scheme(rate(U).minus(A.times(second(U))));
    }

    private static DifferenceScheme duFortFrankel() {
        return scheme(at(U, 1, 0)
                .minus(at(U, -1, 0))
                .dividedBy(TAU.times(2))
                .minus(A.times(at(U, 0, 1)
                                .minus(at(U, 1, 0))
                                .minus(at(U, -1, 0))
                                .plus(at(U, 0, -1)))
                        .dividedBy(H.pow(2))));
    }

    @Test
    void theExplicitHeatSchemeHasItsTextbookProperties() {
        LimitResult limit = heat().limits().get(0);
        assertEquals(HEAT, limit.value());
        assertEquals(OptionalInt.of(1), limit.order());
        assertEquals(List.of(TAU, H.pow(2)), limit.accuracy());
        assertEquals(
                TAU.times(U.derivative("t", 2))
                        .dividedBy(2)
                        .minus(A.times(H.pow(2)).times(U.derivative("x", 4)).dividedBy(12)),
                limit.error());
        assertEquals(RING.variable("a").negate(), limit.value().terms().get(U.derivative("x", 2)));
        assertEquals(
                ConsistencyResult.Verdict.STRONG,
                heat().consistencyWith(List.of(HEAT)).verdict());
        assertEquals(
                ConsistencyResult.Verdict.INCONSISTENT,
                heat().consistencyWith(List.of(ADVECTION)).verdict());
        StabilityResult stability = heat().stability();
        assertEquals(
                "0 <= a*tau/h^2 <= 1/2", stability.boundedRange().orElseThrow().toString());
        assertEquals(StabilityResult.Verdict.STABLE, stability.verdictAt(Map.of("a", 1, "tau", 0.005, "h", 0.1)));
        assertEquals(
                StabilityResult.Verdict.UNSTABLE,
                stability.verdictAt(Map.of("a", 1, "tau", 0.00500000000001, "h", 0.1)));
        Coefficient sixth = RING.number(6).inverse();
        assertTrue(stability
                .boundedRange()
                .orElseThrow()
                .containsFractions(Map.of("a", RING.number(3), "tau", sixth, "h", RING.number(1))));
    }

    @Test
    void duFortAndFrankelNeedTheRatioOfTheStepsToVanish() {
        LimitResult limit = duFortFrankel().limits().get(0);
        assertEquals(HEAT.plus(A.times(TAU.dividedBy(H).pow(2)).times(U.derivative("t", 2))), limit.value());
        assertEquals(List.of(TAU.dividedBy(H)), limit.conditions());
        assertEquals(HEAT, limit.conditionalValue());
        assertEquals(
                limit.conditions(),
                duFortFrankel().consistencyWith(List.of(HEAT)).conditions());
    }

    @Test
    void aStepMayBeTiedToAnother() {
        Expression step = H.pow(2).dividedBy(A.times(6));
        DifferenceScheme tied = DifferenceScheme.in(RING)
                .step("t", step)
                .step("x", H)
                .equation(at(U, 1, 0).minus(U).dividedBy(step), A.times(second(U)))
                .build();
        assertEquals(OptionalInt.of(4), tied.limits().get(0).order());
        assertEquals(StabilityResult.Verdict.STABLE, tied.stability().verdictAt(Map.of("a", 7, "h", 0.1)));
    }

    @Test
    void macCormacksPredictorIsEliminated() {
        DifferenceScheme scheme = grid().stage("v")
                .equation(V, U.minus(TAU.times(A).times(at(backward(U), 0, 1))))
                .equation(
                        at(U, 1, 0),
                        U.plus(V).minus(TAU.times(A).times(backward(V))).dividedBy(2))
                .build();
        assertEquals(
                List.of(OptionalInt.of(2)),
                scheme.limits().stream().map(LimitResult::order).toList());
        assertEquals(List.of("v"), scheme.consistencyWith(List.of(ADVECTION)).stages());
        assertEquals(
                "-1 <= a*tau/h <= 1",
                scheme.stability().boundedRange().orElseThrow().toString());
        refused("stage v", () -> scheme.consistencyWith(List.of(V.derivative("t"))));
    }

    @Test
    void aRangeThatProvesNothingGivesNoVerdict() {
        StabilityResult burgers = scheme(rate(U).plus(U.times(backward(U)))).stability();
        Map<String, Double> point = Map.of("u", 1.0, "tau", 0.5, "h", 1.0);
        assertTrue(burgers.boundedRange().orElseThrow().contains(point));
        assertEquals(StabilityResult.Verdict.UNDECIDED, burgers.verdictAt(point));
        StabilityResult jordanBlock = scheme(rate(U).plus(backward(U.plus(V))), rate(V).plus(backward(V)))
                .stability();
        assertEquals("not-uniform", jordanBlock.reason());
        assertEquals(StabilityResult.Verdict.UNDECIDED, jordanBlock.verdictAt(point));
    }

    @Test
    void centralAdvectionGrowsUnlessItsSpeedIsZero() {
        StabilityResult found = scheme(rate(U).plus(A.times(central(U)))).stability();
        StabilityResult.Mode mode = found.failingMode().orElseThrow();
        assertEquals(
                Math.hypot(
                        1,
                        mode.parameters().get("a*tau/h")
                                * Math.sin(mode.waveNumbers().get("x"))),
                mode.growth(),
                1e-9);
        assertEquals(StabilityResult.Verdict.UNSTABLE, found.verdictAt(Map.of("a", 1e-9, "tau", 1, "h", 1)));
        assertEquals(StabilityResult.Verdict.STABLE, found.verdictAt(Map.of("a", 0, "tau", 1, "h", 1)));
    }

    @Test
    void aDivisorIsReportedEvenIfItCancels() {
        assertEquals(
                List.of(U),
                scheme(rate(U).times(U).dividedBy(U)).limits().get(0).nonzero());
        assertEquals(
                U.derivative("x").times(-1).dividedBy(U.pow(2)),
                Expression.of(RING, 1).dividedBy(U).derivative("x"));
        assertEquals(U.dividedBy(V.minus(U)), U.times(-2).dividedBy(U.minus(V).times(2)));
        assertNotEquals(U.derivative("x"), U.shifted("x", 1));
    }

    private record Problem(DifferenceScheme scheme, List<Expression> pde) {}

    static Stream<Problem> problems() {
        Expression x = Expression.of(RING, "x");
        return Stream.of(
                new Problem(heat(), List.of(HEAT)),
                new Problem(duFortFrankel(), List.of(HEAT)),
                new Problem(scheme(rate(U).plus(A.times(central(U))).minus(B.times(second(U)))), List.of(ADVECTION)),
                new Problem(
                        scheme(rate(U).plus(backward(U)).minus(U)),
                        List.of(U.derivative("t").plus(U.derivative("x")).minus(U))),
                new Problem(
                        scheme(rate(U).plus(backward(U.pow(2)).dividedBy(2))),
                        List.of(U.derivative("t").plus(U.times(U.derivative("x"))))),
                new Problem(
                        scheme(rate(U).minus(backward(U).dividedBy(U.plus(A)))),
                        List.of(U.derivative("t").minus(U.derivative("x").dividedBy(U.plus(A))))),
                new Problem(
                        scheme(rate(U).minus(A.minus(B)
                                .dividedBy(A.plus(B))
                                .times(x)
                                .times(H)
                                .times(backward(U)))),
                        List.of(HEAT)),
                new Problem(
                        scheme(rate(U).plus(backward(V)), rate(V).plus(at(backward(U), 1, 1))),
                        List.of(
                                U.derivative("t").plus(V.derivative("x")),
                                V.derivative("t").plus(U.derivative("x")))),
                new Problem(
                        scheme(rate(U), backward(U).minus(U.pow(2))),
                        List.of(U.derivative("t"), U.derivative("x").minus(U.pow(2)))));
    }

    /** The language reads the text that the face prints, so this tests that text too. */
    @ParameterizedTest
    @MethodSource("problems")
    void theLanguageGivesTheSameAnswers(Problem problem) {
        String file = "ring R { indices t, x; steps tau, h; functions u, v; parameters a, b, tau, h; } system S in R { "
                + problem.scheme + " } pde P in R { "
                + problem.pde.stream().map(each -> each + " = 0;").collect(Collectors.joining(" ")) + " } ";

        Map<String, Object> limits = Lda.result(file + "limit of S;");
        List<LimitResult> own = problem.scheme.limits();
        Lda.assertFormulas(own.stream().map(each -> each.value().toString()).toList(), limits.get("value"));
        Lda.assertFormulas(own.stream().map(each -> each.error().toString()).toList(), limits.get("errors"));
        Lda.assertFormulas(own.stream().map(each -> each.scale().toString()).toList(), limits.get("scales"));
        assertEquals(
                limits.get("orders"),
                own.stream().map(each -> each.order().orElse(0)).toList());

        Map<String, Object> consistency = Lda.result(file + "consistency of S with P;");
        ConsistencyResult compared = problem.scheme.consistencyWith(problem.pde);
        assertEquals(consistency.get("reason"), compared.reason());
        assertTrue(compared.toString().startsWith(consistency.get("value") + ": "), compared::toString);

        Map<String, Object> stability = Lda.result(file + "stability of S;");
        StabilityResult analysed = problem.scheme.stability();
        assertEquals(stability.get("reason"), analysed.reason());
        assertTrue(analysed.toString().startsWith(stability.get("value") + ": "), analysed::toString);
        if (stability.get("condition") instanceof String condition) {
            Lda.assertFormulas(sides(analysed.boundedRange().orElseThrow().toString()), sides(condition));
            assertEquals(
                    comparisons(condition),
                    comparisons(analysed.boundedRange().orElseThrow().toString()));
        }
    }

    private static final Pattern JOINT = Pattern.compile(" (and|or|[<>!=]+) ");

    private static List<String> sides(String condition) {
        return JOINT.splitAsStream(condition)
                .map(side -> {
                    // The brackets around an alternative stay on its first and last sides.
                    int unclosed = side.replace(")", "").length()
                            - side.replace("(", "").length();
                    return side.substring(Math.max(0, unclosed), side.length() + Math.min(0, unclosed));
                })
                .toList();
    }

    private static List<String> comparisons(String condition) {
        return JOINT.matcher(condition).results().map(joint -> joint.group(1)).toList();
    }

    @Test
    void wrongUseNamesItsCause() {
        Expression foreign =
                Expression.of(new DifferenceRing(List.of("t", "x"), List.of("w"), List.of("a", "b", "tau", "h")), "w");
        refused("declare w", () -> Expression.of(RING, "w"));
        refused("null", () -> U.plus(null));
        refused("another ring", () -> U.times(foreign));
        refused("another ring", () -> grid().equation(foreign, foreign));
        refused("y is not", () -> U.shifted("y", 1));
        refused("both shifts and derivatives", () -> U.shifted("x", 1).derivative("x"));
        refused("both shifts and derivatives", () -> HEAT.plus(rate(U)));
        refused("zero", () -> U.dividedBy(A.minus(A)));
        refused("not -1", () -> U.derivative("x", -1));
        refused("already has a step", () -> grid().step("x", H));
        refused("only parameters", () -> DifferenceScheme.in(RING).step("x", U));
        refused(
                "x has no step",
                () -> DifferenceScheme.in(RING)
                        .step("t", TAU)
                        .equation(rate(U), U)
                        .build());
        refused(
                "cannot tend to zero",
                () -> DifferenceScheme.in(RING)
                        .step("t", A.times(TAU))
                        .step("x", H)
                        .equation(rate(U), U)
                        .build());
        refused("needs an equation", () -> grid().build());
        refused("derivative", () -> scheme(HEAT));
        refused("any function", () -> scheme(A));
        refused(
                "spacing",
                () -> DifferenceScheme.in(RING).equation(rate(U), U).build().limits());
        refused("any function", () -> heat().consistencyWith(List.of(ZERO)));
        refused("holds a shift", () -> heat().consistencyWith(List.of(rate(U))));
        refused("holds a step", () -> heat().consistencyWith(List.of(HEAT.times(H))));
        refused(
                "cannot be eliminated",
                () -> grid().stage("v")
                        .equation(V.pow(2), U)
                        .equation(rate(U), V.pow(3))
                        .build()
                        .limits());
    }

    @Test
    void aPointMustBeOneAtWhichTheSchemeIsDefined() {
        StabilityResult found = scheme(rate(U).minus(second(U).dividedBy(A))).stability();
        refused("h is missing", () -> found.verdictAt(Map.of("a", 1, "tau", 1)));
        refused("declare c", () -> found.verdictAt(Map.of("c", 1)));
        refused("tau must be positive", () -> found.verdictAt(Map.of("a", -4, "tau", -1, "h", 1)));
        refused("divides by zero", () -> found.verdictAt(Map.of("a", 0, "tau", 1, "h", 1)));
        refused("finite", () -> found.verdictAt(Map.of("a", Double.NaN, "tau", 1, "h", 1)));
    }

    @Test
    void aMonitorCancelsEachQuestionWhileItRuns() {
        List<Consumer<Monitor>> questions =
                List.of(heat()::limits, heat()::stability, monitor -> heat().consistencyWith(List.of(HEAT), monitor));
        for (Consumer<Monitor> question : questions) {
            assertThrows(
                    CancellationException.class,
                    () -> question.accept(new Monitor() {
                        private int asked;

                        @Override
                        public boolean isCancelled() {
                            return ++asked > 3;
                        }
                    }));
        }
    }

    private static void refused(String cause, Executable use) {
        String message = assertThrows(IllegalArgumentException.class, use).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
