package org.lda.engine.schemes.stability;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.real.Projection;
import org.lda.engine.schemes.stages.Scheme;

/** The linear equations with constant coefficients that stand for a scheme, placed on its finest grid. */
final class Linearisation {
    private final Scheme scheme;
    private final List<LinearPolynomial> equations;
    private final boolean isRefined;
    private final List<Integer> refinement;

    private Linearisation(Scheme scheme, List<LinearPolynomial> equations) {
        this.scheme = scheme;
        this.equations = equations;
        isRefined = scheme.isRefined();
        refinement = scheme.refinement();
    }

    /** Linearises a scheme. The result is empty if the scheme divides by zero on a constant state. */
    static Optional<Linearisation> of(Scheme scheme) {
        return new FrozenCoefficients(scheme).equations().map(equations -> new Linearisation(scheme, equations));
    }

    /** Computes the symbol, which exists only if there are as many independent equations as unknowns. */
    Optional<Symbol> symbol(Projection projection) {
        List<String> unknowns = equations.stream()
                .flatMap(equation -> equation.terms().keySet().stream())
                .map(this::name)
                .distinct()
                .sorted()
                .toList();
        if (unknowns.size() != equations.size() || unknowns.isEmpty()) {
            return Optional.empty();
        }
        return Symbol.of(
                equations,
                FrozenCoefficients.ring(scheme.ring()),
                monomial -> unknowns.indexOf(name(monomial)),
                this::position,
                projection);
    }

    /**
     * Tells whether the values of the parameters have removed the newest time level, by comparing with the general
     * scheme in which they have none.
     */
    boolean endsBefore(Linearisation general, Symbol own, Projection projection) {
        return general.equations.size() == equations.size()
                && general.refinement.equals(refinement)
                && general.symbol(projection)
                        .filter(symbol -> general.newestLevel(symbol) > newestLevel(own))
                        .isPresent();
    }

    /** Tells whether the steps can shrink without changing the equations, so that no term is of lower order. */
    boolean dependsOnRatiosAlone() {
        List<Grading.Shrinking> ways = Grading.ofSteps(scheme.ring());
        return ways.isEmpty()
                || ways.stream()
                        .anyMatch(
                                way -> equations.stream().allMatch(equation -> isHomogeneous(equation, way.grading())));
    }

    private static boolean isHomogeneous(LinearPolynomial equation, Grading grading) {
        Collection<Coefficient> coefficients = equation.terms().values();
        return coefficients.stream()
                        .allMatch(each ->
                                grading.isHomogeneous(each.numerator()) && grading.isHomogeneous(each.denominator()))
                && coefficients.stream()
                                .map(each ->
                                        grading.lowestOrder(each.numerator()) - grading.lowestOrder(each.denominator()))
                                .distinct()
                                .count()
                        == 1;
    }

    /**
     * Returns the highest power of z in the determinant of the equations as they are written. The symbol has shifted
     * each equation to start at z^0, so those shifts are added back.
     */
    private long newestLevel(Symbol symbol) {
        return symbol.inTime(symbol.determinant()).degree()
                + equations.stream()
                        .mapToLong(equation -> equation.terms().keySet().stream()
                                .mapToInt(monomial -> position(monomial).get(Scheme.TIME))
                                .min()
                                .orElseThrow())
                        .sum();
    }

    private String name(Monomial monomial) {
        return isRefined
                ? GridFunction.of(scheme.ring(), monomial.function()).name()
                : scheme.ring().functions().get(monomial.function());
    }

    private Shift position(Monomial monomial) {
        return !isRefined
                ? monomial.shift()
                : Shift.tabulate(
                        refinement.size(),
                        index -> Shift.checked(GridFunction.of(scheme.ring(), monomial.function())
                                .position(monomial.shift(), index)
                                .multiply(refinement.get(index))
                                .longValue()));
    }
}
