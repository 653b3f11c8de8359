package org.lda.engine.schemes.stages;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.lda.engine.Meter;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.bases.affine.DifferenceSystem;
import org.lda.engine.bases.affine.Unit;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Criterion;
import org.lda.engine.involutive.Division;
import org.lda.engine.involutive.ExactBasis;
import org.lda.engine.involutive.Leaders;
import org.lda.engine.involutive.Monitor;

/**
 * Eliminates the intermediate functions of a linear multi-stage scheme. The result is as few equations as possible and
 * not a whole basis, because a fault that shows only in a consequence makes a scheme weakly consistent, whereas one in
 * an equation makes it inconsistent. The elimination is that of Gerdt, Blinkov and Mozzhilkin, <i>Gröbner Bases and
 * Generation of Difference Schemes for Partial Differential Equations</i>.
 */
public final class Stages {
    private Stages() {}

    /**
     * Returns a linear scheme without its stages. A nonlinear one stays as it is, and loses them in {@link
     * StageSeries}.
     */
    public static Scheme eliminated(Scheme scheme, Monitor monitor) {
        Set<Integer> stages = scheme.stages();
        return stages.isEmpty() || !scheme.isAffine()
                ? scheme
                : new Scheme(
                        scheme.ring(),
                        eliminated(scheme.equations(), stages, scheme.ring(), monitor).stream()
                                .map(equation -> DifferenceFraction.of(
                                        GridFunction.normalised(equation, scheme.ring()), scheme.ring()))
                                .toList(),
                        scheme.unknowns(),
                        stages);
    }

    /**
     * Tells whether substitution leaves a stage in a linear scheme. The equations that remain then come from a basis,
     * and so have an arbitrary scale.
     */
    public static boolean areImplicit(Scheme scheme, Meter meter) {
        Set<Integer> stages = scheme.stages();
        return scheme.isAffine()
                && substituted(scheme.equations(), stages, meter).stream().anyMatch(each -> holds(each, stages));
    }

    /**
     * Warns if an equation takes a stage from one time to the next, so that the stage needs initial values of its own.
     */
    public static Optional<String> caveat(Scheme scheme) {
        boolean areCarried = scheme.stages().stream()
                .anyMatch(stage -> scheme.equations().stream().anyMatch(equation -> advances(equation, stage, scheme)));
        return areCarried
                ? Optional.of("A stage is carried from step to step, so its initial values start modes of their own."
                        + " The scheme follows its limit only if those die out or start small.")
                : Optional.empty();
    }

    private static boolean advances(DifferencePolynomial equation, int stage, Scheme scheme) {
        IntSummaryStatistics own = levels(equation, monomial -> monomial.function() == stage);
        return own.getMin() < own.getMax()
                && own.getMax() == levels(equation, scheme::isUnknown).getMax();
    }

    private static IntSummaryStatistics levels(DifferencePolynomial equation, Predicate<Monomial> counts) {
        return equation.monomials().stream()
                .filter(counts)
                .mapToInt(monomial -> monomial.shift().get(Scheme.TIME))
                .summaryStatistics();
    }

    private static List<DifferencePolynomial> eliminated(
            List<DifferencePolynomial> scheme, Set<Integer> stages, DifferenceRing ring, Monitor monitor) {
        List<DifferencePolynomial> equations = substituted(scheme, stages, monitor);
        return equations.stream().anyMatch(equation -> holds(equation, stages))
                ? implicit(equations, stages, ring, monitor)
                : equations;
    }

    private static List<DifferencePolynomial> substituted(
            List<DifferencePolynomial> scheme, Set<Integer> stages, Meter meter) {
        List<DifferencePolynomial> equations = new ArrayList<>(scheme);
        for (Optional<Definition> next = definition(equations, stages);
                next.isPresent();
                next = definition(equations, stages)) {
            meter.checkCancelled();
            equations.remove(next.get().equation());
            equations.replaceAll(next.get()::substitutedIn);
        }
        equations.removeIf(equation -> equation.isZero());
        return equations;
    }

    /** An equation that holds a stage at one point only, and so gives its value at every point. */
    private record Definition(DifferencePolynomial equation, Monomial stage) {
        DifferencePolynomial substitutedIn(DifferencePolynomial other) {
            LinearPolynomial linear = other.linearPart();
            DifferencePolynomial monic =
                    equation.times(equation.linearPart().coefficient(stage).inverse());
            DifferencePolynomial rest = other;
            for (Monomial monomial : linear.terms().keySet()) {
                if (monomial.function() == stage.function()) {
                    rest = rest.minus(
                            monic.shifted(monomial.shift().minus(stage.shift())).times(linear.coefficient(monomial)));
                }
            }
            return rest;
        }
    }

    private static Optional<Definition> definition(List<DifferencePolynomial> equations, Set<Integer> stages) {
        for (DifferencePolynomial equation : equations) {
            for (int stage : new TreeSet<>(stages)) {
                List<Monomial> own = equation.monomials().stream()
                        .filter(monomial -> monomial.function() == stage)
                        .toList();
                if (own.size() == 1) {
                    return Optional.of(new Definition(equation, own.get(0)));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Eliminates implicit stages. It keeps the equations without stages, and adds the elements of an elimination basis,
     * lowest first, that these do not yet imply.
     */
    private static List<DifferencePolynomial> implicit(
            List<DifferencePolynomial> equations, Set<Integer> stages, DifferenceRing ring, Monitor monitor) {
        DifferenceSystem system = DifferenceSystem.forward(ring, equations);
        LinearSystem linear = system.eliminating(stages).linearised();
        Basis basis = basis(linear, monitor);
        Leaders free = Unit.proper(basis.leaders(), linear.ring()).only(leader -> !stages.contains(leader.function()));
        List<DifferencePolynomial> kept = new ArrayList<>(
                equations.stream().filter(equation -> !holds(equation, stages)).toList());
        if (Unit.vanishesIn(basis)) {
            kept.add(DifferencePolynomial.constant(ring.number(1)));
        }
        for (LinearPolynomial element : basis.elements(free, monitor)) {
            DifferencePolynomial candidate = Unit.polynomial(element, linear.ring());
            LinearSystem earlier =
                    DifferenceSystem.forward(ring, List.copyOf(kept)).linearised(List.of(candidate));
            if (!basis(earlier, monitor)
                    .normalForm(Unit.linear(candidate, earlier.ring()))
                    .isZero()) {
                kept.add(candidate);
            }
        }
        return kept;
    }

    private static Basis basis(LinearSystem system, Monitor monitor) {
        return ExactBasis.of(system, Division.JANET_LIKE, EnumSet.allOf(Criterion.class), monitor);
    }

    private static boolean holds(DifferencePolynomial equation, Set<Integer> stages) {
        return equation.monomials().stream().anyMatch(monomial -> stages.contains(monomial.function()));
    }
}
