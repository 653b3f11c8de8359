package org.lda.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.feynman.FamilyBuilder;
import org.lda.engine.feynman.Integral;
import org.lda.engine.feynman.IntegralFamily;
import org.lda.engine.feynman.IntegralTable;
import org.lda.engine.feynman.Invariant;
import org.lda.engine.feynman.Momentum;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.solving.Solver;
import org.lda.tests.support.Lda;

class IntegralFamilyTest {
    private static final Momentum K = Momentum.named("k");
    private static final Momentum L = Momentum.named("l");
    private static final Momentum P = Momentum.named("p");

    private final FamilyBuilder builder = IntegralFamily.builder("F", "d", "s", "m");
    private final Invariant mass = Invariant.scale("m").pow(2);

    private FamilyBuilder oneLoop() {
        return IntegralFamily.builder("F", "d", "s", "m")
                .loops("k")
                .externals("p")
                .kinematics(P.squared(), Invariant.scale("s"));
    }

    private FamilyBuilder bubble() {
        return oneLoop().propagator(K.squared()).propagator(K.plus(P).squared());
    }

    private static void assertRefused(String cause, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(cause), message);
    }

    /** By its closed form in Gamma functions, a dot on the massless bubble gives the factor -(d - 3)/s. */
    @ParameterizedTest
    @EnumSource(Solver.Method.class)
    void theBubbleHasItsClosedForm(Solver.Method method) {
        IntegralFamily family =
                bubble().build(new Solver(method, Solver.standard().criteria(), 1));
        IntegralTable table =
                family.reduce(List.of(family.integral(2, 1), family.integral(2, 0), family.integral(2, 1)));
        DifferenceRing ring = family.ring();
        assertEquals(List.of(family.integral(1, 1)), family.masters());
        assertEquals(
                Map.of(
                        family.integral(1, 1),
                        ring.number(3).minus(ring.variable("d")).dividedBy(ring.variable("s"))),
                table.row(family.integral(2, 1)));
        assertEquals("F(2,1) = ((3-d)/(s))*F(1,1)\nF(2,0) = 0", table.toString());
        assertEquals(method == Solver.Method.EXACT, table.isExact());
        assertEquals(List.of(), table.doubtfulMasters());
        assertEquals(Map.of(), family.reduce(List.of()).rows());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "cut 1, 2, 3;", "symmetries off;", "prefer F(2, 1, 1, 0, 0);"})
    void theSunriseAgreesWithTheLanguage(String clause) {
        builder.loops("k", "l")
                .externals("p")
                .kinematics(P.times(2).squared(), Invariant.scale("s").times(Invariant.number(4)))
                .numerator(K.dot(P));
        Stream.of(K, L, P.minus(K).minus(L))
                .map(momentum -> momentum.squared().minus(mass))
                .forEach(clause.startsWith("cut") ? builder::cutPropagator : builder::propagator);
        builder.numerator(L.dot(P)
                .times(Invariant.number(6))
                .dividedBy(Invariant.number(3))
                .negate());
        if (clause.startsWith("symmetries")) {
            builder.withoutSymmetries();
        } else if (clause.startsWith("prefer")) {
            builder.prefer(2, 1, 1, 0, 0);
        }
        IntegralFamily family = builder.build();
        Lda.assertFormulas(
                Lda.values("family F { loops k, l; externals p; parameters s, m; kinematics p^2 = s;"
                        + " propagators k^2 - m^2, l^2 - m^2, (p - k - l)^2 - m^2; numerators k*p, -2*l*p; " + clause
                        + " } reduce F(1, 2, 2, 0, -1) by F;"),
                List.of(family.reduce(List.of(family.integral(1, 2, 2, 0, -1)))
                        .toString()
                        .replaceFirst(".* = ", "")));
    }

    /** A dot on the tadpole gives the factor (d - 2)/(2*m^2). */
    @Test
    void familiesThatListTheirScalesInAnotherOrderCanShareAPropagator() {
        for (FamilyBuilder each : List.of(builder, IntegralFamily.builder("F", "d", "m", "s"))) {
            IntegralFamily tadpole =
                    each.loops("k").propagator(K.squared().minus(mass)).build();
            assertEquals(
                    "F(2) = ((-2+d)/(2*m^2))*F(1)",
                    tadpole.reduce(List.of(tadpole.integral(2))).toString());
        }
    }

    @Test
    void wrongFamiliesAreRefusedWithTheCause() {
        assertRefused("Give the dimension first", () -> IntegralFamily.builder("F", "s", "d"));
        assertRefused("names must differ", () -> IntegralFamily.builder("F", "d", "s", "s"));
        assertRefused("A name is null", () -> IntegralFamily.builder("F", null));
        assertRefused("The name s is already taken", () -> builder.loops("s"));
        assertRefused("needs loop momenta and propagators", builder::build);
        assertRefused("Add the numerators k*p.", oneLoop().propagator(K.squared())::build);
        assertRefused("The momentum l is neither", bubble().numerator(L.dot(P))::build);
        assertRefused("Denominator 3 holds no loop momentum", bubble().propagator(P.squared())::build);
        assertRefused("do not fix", bubble().externals("q")::build);
        assertRefused("contradictory", bubble().kinematics(P.squared(), mass)::build);
        assertRefused("A loop momentum is integrated over", bubble().kinematics(K.dot(P), mass)::build);
        assertRefused("d is the dimension", bubble().propagator(K.squared().minus(Invariant.scale("d")))::build);
        assertRefused(
                "w is none of the family's scales",
                bubble().propagator(K.squared().minus(Invariant.scale("w")))::build);
        assertRefused("'m^2' is not a name", () -> IntegralFamily.builder("F", "d", "m^2"));
        assertRefused("At most two momenta", bubble().propagator(K.squared().times(P.squared()))::build);
        assertRefused("can neither divide", bubble().propagator(K.squared().dividedBy(P.squared()))::build);
        assertRefused("divides by zero", bubble().propagator(K.squared().dividedBy(mass.minus(mass)))::build);
        assertRefused(
                "[3, 4] are linearly dependent",
                bubble().cutPropagator(K.dot(P)).cutPropagator(K.dot(P).minus(mass))::build);
        assertRefused(
                "Propagator 1 is zero on the cut",
                bubble().cutPropagator(K.squared().negate())::build);
    }

    @Test
    void wrongQuestionsAreRefusedWithTheCause() {
        IntegralFamily family = oneLoop()
                .propagator(K.squared().minus(mass))
                .numerator(K.dot(P))
                .build();
        assertRefused("F(1) needs 2 powers", () -> family.integral(1));
        assertRefused("positive power of a numerator", () -> family.integral(1, 1));
        assertRefused("no integral of the family F", () -> family.reduce(List.of(new Integral("G", List.of(1, 0)))));
        assertRefused("nor hold a null", () -> family.reduce(Arrays.asList((Integral) null)));
        assertRefused("not among the targets", () -> family.reduce(List.of()).row(family.integral(1, 0)));
        assertRefused(
                "[F(1,0)] are zero or linearly dependent", bubble().prefer(1, 0).build()::masters);
        assertRefused(
                "does not regulate",
                bubble().propagator(K.dot(P)).propagator(K.dot(P).negate()).build()::masters);
        assertThrows(LimitExceededException.class, () -> family.integral(Integer.MAX_VALUE, 0));
    }

    @Test
    void aCancelledFamilyAnswersTheNextQuestion() {
        IntegralFamily family = bubble().build();
        assertThrows(
                CancellationException.class,
                () -> family.masters(new Monitor() {
                    @Override
                    public boolean isCancelled() {
                        return true;
                    }
                }));
        assertEquals(List.of(family.integral(1, 1)), family.masters());
    }
}
