package org.lda.tests.schemes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.lda.Command;
import org.lda.dsl.model.Models;
import org.lda.dsl.schemes.ModifiedQuery;
import org.lda.dsl.source.SourceFile;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.schemes.accuracy.ModifiedEquation;
import org.lda.tests.support.Lda;

class ModifiedEquationsTest {
    private static final String RING =
            "ring R { indices t, x; steps tau, h; operators T, X; functions w, u; parameters tau, h, a, r; } ";
    private static final int ORDER = 2;

    /** The steps are these multiples of the factor e with which they shrink. */
    private static final int TAU = 2;

    private static final int H = 3;

    /** A power series in t, x and e, up to the total degree that the order determines. */
    private record Jet(Map<List<Integer>, BigFraction> terms) {
        static final Jet ZERO = new Jet(Map.of());

        static Jet of(BigFraction number, int t, int x, int e) {
            return t + x + e > ORDER + 1 || number.equals(BigFraction.ZERO)
                    ? ZERO
                    : new Jet(Map.of(List.of(t, x, e), number));
        }

        Jet plus(Jet other) {
            Map<List<Integer>, BigFraction> sum = new HashMap<>(terms);
            other.terms.forEach((powers, number) -> sum.merge(powers, number, BigFraction::add));
            sum.values().removeIf(BigFraction.ZERO::equals);
            return new Jet(sum);
        }

        Jet map(BiFunction<List<Integer>, BigFraction, Jet> term) {
            return terms.entrySet().stream()
                    .map(each -> term.apply(each.getKey(), each.getValue()))
                    .reduce(ZERO, Jet::plus);
        }

        Jet times(Jet other) {
            return map((p, a) -> other.map(
                    (q, b) -> of(a.multiply(b), p.get(0) + q.get(0), p.get(1) + q.get(1), p.get(2) + q.get(2))));
        }

        Jet alongX(int times) {
            return times == 0
                    ? this
                    : map((p, a) -> of(a.multiply(p.get(1)), p.get(0), p.get(1) - 1, p.get(2)))
                            .alongX(times - 1);
        }

        Jet integral() {
            return map((p, a) -> of(a.divide(p.get(0) + 1), p.get(0) + 1, p.get(1), p.get(2)));
        }

        /** At a point of the grid. */
        Jet at(List<Integer> point) {
            return map((p, a) -> of(
                    a.multiply((long) (Math.pow(point.get(0) * TAU, p.get(0)) * Math.pow(point.get(1) * H, p.get(1)))),
                    0,
                    0,
                    p.get(0) + p.get(1) + p.get(2)));
        }
    }

    /** A multiple of a product of values, each at its steps in t and x. */
    private record Flux(int number, List<List<Integer>> points) {
        Flux back() {
            return new Flux(
                    -number,
                    points.stream()
                            .map(point -> List.of(point.get(0), point.get(1) - 1))
                            .toList());
        }

        String text() {
            return number
                    + points.stream()
                            .map(point -> "*u(t+" + point.get(0) + ", x+(" + point.get(1) + "))")
                            .collect(Collectors.joining());
        }
    }

    /** Picard's iteration solves the modified equation, and the solution goes into the scheme. */
    @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
    void aSolutionOfTheModifiedEquationSolvesTheSchemeUpToItsOrder(@ForAll long seed) {
        Random random = new Random(seed);
        List<Flux> fluxes = Stream.generate(() -> new Flux(
                        1 + random.nextInt(5),
                        Stream.generate(() -> List.of(random.nextInt(2), random.nextInt(3) - 1))
                                .limit(1 + random.nextInt(3))
                                .toList()))
                .limit(1 + random.nextInt(3))
                .flatMap(flux -> Stream.of(flux, flux.back()))
                .toList();
        String text = RING + "system S in R { u(t+1, x) - u(t, x) + tau/h*("
                + fluxes.stream().map(Flux::text).collect(Collectors.joining(" + "))
                + "); } modified equations of S to order " + ORDER + ";";
        SourceFile file = Lda.valid(text);
        ModifiedQuery query = (ModifiedQuery) file.program()
                .query(Models.statements(file.model(), Command.class).get(0))
                .orElseThrow();
        List<DifferenceFraction> parts = ModifiedEquation.of(
                        query.written().scheme(), query.mesh(), ORDER, Monitor.NONE)
                .get(0)
                .parts();
        Jet start = IntStream.rangeClosed(0, ORDER + 1)
                .mapToObj(power -> Jet.of(new BigFraction(1 + random.nextInt(1_000)), 0, power, 0))
                .reduce(Jet.ZERO, Jet::plus);

        assertEquals(
                Jet.ZERO, residual(fluxes, solution(parts, start, query.mesh().ring())), text);
        assertEquals(
                parts.get(ORDER).isZero(),
                residual(
                                fluxes,
                                solution(
                                        parts.subList(0, ORDER),
                                        start,
                                        query.mesh().ring()))
                        .equals(Jet.ZERO),
                text);
    }

    private static Jet solution(List<DifferenceFraction> parts, Jet start, DifferenceRing ring) {
        List<Coefficient> values =
                Stream.of(0, 0, TAU, H, 0, 0).map(ring::number).toList();
        Jet solution = start;
        for (int round = 0; round <= ORDER; round++) {
            Jet slope = Jet.ZERO;
            for (int order = 0; order < parts.size(); order++) {
                for (var term : parts.get(order).numerator().terms().entrySet()) {
                    Coefficient number = Substitution.valueAt(term.getValue(), values);
                    Jet product = Jet.of(
                            new BigFraction(
                                    number.numerator().leadingCoefficient(),
                                    number.denominator().leadingCoefficient()),
                            0,
                            0,
                            order);
                    for (var power : term.getKey().powers().entrySet()) {
                        assertEquals(0, power.getKey().shift().get(0));
                        product =
                                Collections.nCopies(
                                                power.getValue(),
                                                solution.alongX(
                                                        power.getKey().shift().get(1)))
                                        .stream()
                                        .reduce(product, Jet::times);
                    }
                    slope = slope.plus(product);
                }
            }
            solution = start.plus(slope.integral());
        }
        return solution;
    }

    private static Jet residual(List<Flux> fluxes, Jet solution) {
        return fluxes.stream()
                .map(flux -> flux.points.stream()
                        .map(solution::at)
                        .reduce(Jet.of(new BigFraction(flux.number * TAU, H), 0, 0, 0), Jet::times))
                .reduce(
                        solution.at(List.of(1, 0))
                                .plus(solution.at(List.of(0, 0)).times(Jet.of(BigFraction.MINUS_ONE, 0, 0, 0))),
                        Jet::plus);
    }

    /** From the table of Warming and Hyett, with nu = a*tau/h. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        Lax and Wendroff | T - 1 + nu/2*(X - 1/X) - nu^2/2*(X - 2 + 1/X)      | -a*h^3/8*nu*(1 - nu^2)*uxxxx            | -a*h^2/6*(1 - nu^2)*uxxx
        Lax, Friedrichs  | T - (X + 1/X)/2 + nu/2*(X - 1/X)                   | a*h/2*(1/nu - nu)*uxx                   | a*h^2/3*(1 - nu^2)*uxxx
        leapfrog         | T - 1/T + nu*(X - 1/X)                             | 0                                       | a*h^2/6*(nu^2 - 1)*uxxx
        Beam and Warming | T - 1 + nu/2*(3 - 4/X + X^-2) - nu^2/2*(1 - 1/X)^2 | -h^4/(8*tau)*nu*(1 - nu)^2*(2 - nu)*uxxxx | a*h^2/6*(1 - nu)*(2 - nu)*uxxx
        trapezoidal      | T - 1 + nu/4*(T + 1)*(X - 1/X)                     | 0                                       | -(a^3*tau^2/12 + a*h^2/6)*uxxx
        """)
    void theLeadingDissipationAndDispersionAreTheKnownOnes(
            String name, String operator, String dissipation, String dispersion) {
        UnaryOperator<String> inSteps = text -> text.replace("nu", "(a*tau/h)");
        Map<String, Object> result = Lda.result(RING + "system S in R { (" + inSteps.apply(operator)
                + ") @ u(t, x); } modified equations of S to order 3;");
        Lda.assertFormulas(List.of(inSteps.apply(dissipation)), plain(result.get("dissipation")));
        Lda.assertFormulas(List.of(inSteps.apply(dispersion)), plain(result.get("dispersion")));
    }

    /** Its dispersion relation is sin(omega*tau/2) = nu*sin(k*h/2). */
    @Test
    void eachFieldOfYeesSchemeHasItsEquation() {
        Map<String, Object> result = Lda.result(
                RING + "system S in R { (1 - 1/T) @ w(t+1/2, x+1/2)/tau = (X - 1) @ u(t, x)/h;"
                        + " (T - 1) @ u(t, x)/tau = (1 - 1/X) @ w(t+1/2, x+1/2)/h; } modified equations of S to order 2;");
        assertEquals(List.of("diff(w, t)", "diff(u, t)"), result.get("derivatives"));
        Lda.assertFormulas(
                List.of("ux + (h^2 - tau^2)/24*uxxx", "wx + (h^2 - tau^2)/24*wxxx"), plain(result.get("value")));
    }

    /** This step is exact for y' = y^2. */
    @Test
    void aQuotientCanSolveItsEquationToEveryOrder() {
        Map<String, Object> result = Lda.result(
                "ring R { indices t; steps h; functions y; parameters h; } system S in R { y(t+1) = y(t)/(1 - h*y(t)); } modified equations of S to order 5;");
        assertEquals(
                List.of(List.of("y^2"), List.of("h*y(t) - 1")), List.of(result.get("value"), result.get("nonzero")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (X - 2 + 1/X) @ u(t, x);                                           | no derivative of u along t
        (T - 1) @ u(t, x) = tau*w(t, x); (X - 1) @ w(t, x);                | declare 'stages w;'
        ((T - 1) @ u(t, x))^2 = tau^2;                                     | cannot be solved
        (T - 1/T) @ u(t, x)/(2*tau) = (X - T - 1/T + 1/X) @ u(t, x)/h^2;   | Tie them
        (T - 1) @ u(t, x); (X - 1) @ u(t, x);                              | there are 2 for 1
        """)
    void whatIsNoEvolutionIsRefused(String equations, String words) {
        String message = assertThrows(
                        Unanswerable.class,
                        () -> Lda.result(
                                RING + "system S in R {" + equations + "} modified equations of S to order 2;"))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    /** With uxx for diff(u, x, x). */
    static List<String> plain(Object formulas) {
        return ((List<?>) formulas)
                .stream()
                        .map(formula -> Pattern.compile("diff\\(([^)]*)\\)")
                                .matcher((String) formula)
                                .replaceAll(found -> found.group(1).replace(", ", "")))
                        .toList();
    }

    /** The first has the determinant 1, so it damps nothing. In Lax and Friedrichs' scheme each unknown diffuses alike. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        u(t, x) - tau/h*(v(t, x+1) - v(t, x)) | v(t, x) - tau/h*(u(t+1, x) - u(t+1, x-1)) | 0
        (u(t, x+1) + u(t, x-1) - tau/h*(v(t, x+1) - v(t, x-1)))/2 | (v(t, x+1) + v(t, x-1) - tau/h*(u(t, x+1) - u(t, x-1)))/2 | (h^2 - tau^2)/(2*tau)
        """)
    void aCoupledSystemsDissipationIsNamedOnlyIfItIsOneForAll(String nextU, String nextV, String viscosity) {
        Lda.assertFormulas(
                List.of(viscosity + "*diff(u, x, x)", viscosity + "*diff(v, x, x)"),
                Lda.result(
                                "ring G { indices t, x; steps tau, h; functions u, v; parameters tau, h; } system S in G { u(t+1, x) = "
                                        + nextU + "; v(t+1, x) = " + nextV + "; } modified equations of S to order 2;")
                        .get("dissipation"));
    }
}
