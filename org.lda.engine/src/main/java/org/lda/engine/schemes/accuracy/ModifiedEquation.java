package org.lda.engine.schemes.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.generic.Series;
import org.lda.engine.bases.differential.Composition;
import org.lda.engine.bases.differential.Jets;
import org.lda.engine.bases.differential.UnsolvedException;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.schemes.limits.Expander;
import org.lda.engine.schemes.limits.Expansion;
import org.lda.engine.schemes.limits.Mesh;
import org.lda.engine.schemes.stages.Scheme;
import org.lda.engine.schemes.stages.StageSeries;
import org.lda.engine.schemes.stages.Stages;

/**
 * The differential equation that an unknown of a scheme obeys up to some order in the steps, written without higher
 * derivatives in time. See Warming and Hyett, <i>The modified equation approach to the stability and accuracy analysis
 * of finite-difference methods</i>.
 *
 * @param derivative the left side, which is the unknown's highest derivative in time in the limit
 * @param parts the right side, by orders from 0
 * @param dissipation the lowest terms of the error that damp or amplify a wave on a constant state
 * @param dispersion the lowest terms of the error that change the speed of such a wave
 */
public record ModifiedEquation(
        Monomial derivative,
        List<DifferenceFraction> parts,
        DifferenceFraction dissipation,
        DifferenceFraction dispersion) {

    /**
     * Finds an equation for each unknown that is no stage. It throws {@link UnsolvedException} if the scheme is no
     * evolution.
     */
    public static List<ModifiedEquation> of(Scheme written, Mesh mesh, int order, Monitor monitor) {
        Scheme scheme = Stages.eliminated(written, monitor);
        return Accuracy.withinBudget(mesh, scheme.stages(), monitor, expander -> {
            Jets jets = expander.jets();
            List<Expansion> equations = StageSeries.eliminated(scheme, expander);
            List<Monomial> leaders = leaders(scheme, equations, expander);
            Composition solution = solution(equations, leaders, jets);
            return namedOnlyIfScalar(
                    leaders.stream()
                            .map(leader -> of(
                                    leader,
                                    IntStream.rangeClosed(0, order)
                                            .mapToObj(solution.of(jets.of(leader))::coefficient)
                                            .toList(),
                                    scheme,
                                    jets))
                            .toList(),
                    scheme);
        });
    }

    /** Solves the scheme for each unknown's highest derivative in time, as a series in the steps. */
    static Composition solution(List<Expansion> equations, List<Monomial> leaders, Jets jets) {
        return Composition.solving(
                        equations.stream()
                                .map(equation -> Series.of(jets, equation::part))
                                .toList(),
                        leaders,
                        jets)
                .orElseThrow(
                        () -> new UnsolvedException(
                                "The limits of the equations cannot be solved for the derivatives along "
                                        + jets.ring.indices().get(Scheme.TIME)
                                        + ": they must be linear in the highest of each unknown, determine it, and hold no further derivative of it."));
    }

    /**
     * Drops the dissipation and dispersion of a coupled system, in which one equation's terms say nothing of a wave:
     * those of Yee's scheme on whole indices cancel between its equations. They are kept if each unknown has the same
     * operator on itself.
     */
    private static List<ModifiedEquation> namedOnlyIfScalar(List<ModifiedEquation> system, Scheme scheme) {
        if (system.stream()
                .allMatch(each -> each.parts.stream().allMatch(part -> each.holdsOnlyItself(part, scheme)))) {
            return system;
        }
        Predicate<Function<ModifiedEquation, DifferenceFraction>> isScalar =
                terms -> system.stream().allMatch(each -> each.holdsOnlyItself(terms.apply(each), scheme))
                        && system.stream()
                                        .map(each -> each.writtenFor(
                                                system.get(0).derivative.function(), terms.apply(each), scheme))
                                        .distinct()
                                        .count()
                                == 1;
        DifferenceFraction none = DifferenceFraction.of(DifferencePolynomial.ZERO, scheme.ring());
        return system.stream()
                .map(each -> new ModifiedEquation(
                        each.derivative,
                        each.parts,
                        isScalar.test(ModifiedEquation::dissipation) ? each.dissipation : none,
                        isScalar.test(ModifiedEquation::dispersion) ? each.dispersion : none))
                .toList();
    }

    private boolean holdsOnlyItself(DifferenceFraction terms, Scheme scheme) {
        return Stream.of(terms.numerator(), terms.denominator())
                .flatMap(part -> part.monomials().stream())
                .noneMatch(each -> scheme.isUnknown(each) && each.function() != derivative.function());
    }

    /**
     * Puts another unknown in the place of this equation's own, so that the operators of two equations can be compared.
     */
    private List<DifferencePolynomial> writtenFor(int standIn, DifferenceFraction terms, Scheme scheme) {
        return Stream.of(terms.numerator(), terms.denominator())
                .map(part -> part.substituted(each -> DifferencePolynomial.term(
                        scheme.ring().number(1),
                        each.function() == derivative.function() ? new Monomial(standIn, each.shift()) : each)))
                .toList();
    }

    /** Finds the highest derivative in time of each unknown, and checks that the scheme is an evolution for them. */
    static List<Monomial> leaders(Scheme scheme, List<Expansion> equations, Expander expander) {
        DifferenceRing ring = scheme.ring();
        String time = ring.indices().get(Scheme.TIME);
        List<Monomial> derivatives = equations.stream()
                .flatMap(equation -> expander.jets().monomials(equation.part(0)).stream())
                .toList();
        List<Monomial> leaders = new ArrayList<>();
        for (String name : scheme.occurring().stream()
                .filter(function -> !scheme.stages().contains(function))
                .map(function -> GridFunction.of(ring, function).name())
                .distinct()
                .toList()) {
            int function = GridFunction.named(ring, name).get(0);
            int highest = derivatives.stream()
                    .filter(each -> each.function() == function)
                    .mapToInt(each -> each.shift().get(Scheme.TIME))
                    .max()
                    .orElse(0);
            if (highest == 0) {
                throw new UnsolvedException(
                        "Modified equations are for evolutions, but the limits hold no derivative of " + name
                                + " along " + time + ". If it is a helper, declare 'stages " + name
                                + ";' in the ring; if it is given, make it a source.");
            }
            Monomial leader = new Monomial(function, ring.noShift().with(Scheme.TIME, highest));
            if (highest > 1
                    && equations.stream()
                            .map(equation -> equation.part(0))
                            .anyMatch(limit ->
                                    limit.degree(leader) > 0 && expander.mesh().holdsSmall(limit))) {
                throw new UnsolvedException("The order of the limit along " + time
                        + " depends on the ratios of the steps. Tie them, as in 'set tau = r*h^2;'.");
            }
            leaders.add(leader);
        }
        if (leaders.size() != equations.size()) {
            throw new UnsolvedException("Modified equations need one equation for each unknown, but there are "
                    + equations.size() + " for " + leaders.size() + ".");
        }
        return leaders;
    }

    private static ModifiedEquation of(Monomial leader, List<DifferencePolynomial> parts, Scheme scheme, Jets jets) {
        // Where even derivatives couple the unknowns, as in Schrödinger's equation, parity does not tell the two apart.
        boolean isCoupled = waveTerms(parts.get(0), leader, 1, scheme).monomials().stream()
                .anyMatch(each ->
                        scheme.isUnknown(each) && !each.shift().isNone() && each.function() != leader.function());
        IntFunction<DifferenceFraction> lowest = parity -> jets.fraction(parts.stream()
                .skip(1)
                .map(part -> waveTerms(part, leader, parity, scheme))
                .filter(terms -> !isCoupled && !terms.isZero())
                .findFirst()
                .orElse(DifferencePolynomial.ZERO));
        return new ModifiedEquation(
                leader, parts.stream().map(jets::fraction).toList(), lowest.apply(1), lowest.apply(0));
    }

    /**
     * Selects the terms that act on a wave about a constant state. Each has a single derivative, which is of an unknown
     * and of order 2 or more, and whose order differs from the leader's by the given parity.
     */
    private static DifferencePolynomial waveTerms(
            DifferencePolynomial part, Monomial leader, int parity, Scheme scheme) {
        return part.filter(product -> {
            List<Monomial> derivatives = product.powers().keySet().stream()
                    .filter(factor -> !factor.shift().isNone())
                    .toList();
            if (derivatives.size() != 1
                    || product.exponent(derivatives.get(0)) > 1
                    || !scheme.isUnknown(derivatives.get(0))) {
                return false;
            }
            Shift orders = derivatives.get(0).shift();
            int order = IntStream.range(0, orders.size()).map(orders::get).sum();
            return order > 1 && (order + leader.shift().get(Scheme.TIME)) % 2 == parity;
        });
    }
}
