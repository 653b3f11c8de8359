package org.lda.engine.schemes.consistency;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lda.engine.Budget;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Criterion;
import org.lda.engine.involutive.ExactBasis;
import org.lda.engine.involutive.Leaders;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.schemes.limits.Mesh;

/**
 * Computes the limits of all consequences of a linear scheme with constant coefficients. With 1 + step*D for each
 * shift, the scheme is a module over the polynomials in the derivatives D and the shrinking factor e. Its saturation by
 * e, taken at e = 0, holds those limits. The saturation is by elimination, as in Cox, Little and O'Shea, <i>Ideals,
 * Varieties, and Algorithms</i>.
 */
final class Saturation {
    /** The work allowed for a linear basis, in products of machine words. */
    static final long BUDGET = 300_000_000;

    private final Mesh mesh;

    /**
     * The ring whose indices count the powers of the operators: a D for each index of the mesh, then e and its inverse.
     */
    private final DifferenceRing operators;

    /** The position of e among those indices. */
    private final int factor;

    /** The position of the inverse of e, which is eliminated. */
    private final int inverse;

    Saturation(Mesh mesh) {
        this.mesh = mesh;
        DifferenceRing ring = mesh.ring();
        // No user can declare these names, so they clash with none of the ring's.
        List<String> indices = new ArrayList<>(ring.indices());
        factor = indices.size();
        indices.add("shrinking factor");
        inverse = indices.size();
        indices.add("inverse factor");
        operators = ring.forward().with(indices, ring.functions(), ring.parameters());
    }

    /** Returns generators of the limits in the scheme's ring, which must shift forward. */
    List<LinearPolynomial> limits(LinearSystem scheme, Monitor monitor) {
        DifferenceRing ring = scheme.ring();
        List<LinearPolynomial> equations = new ArrayList<>(
                scheme.equations().stream().map(this::substituted).toList());
        for (int function = 0; function < ring.functions().size(); function++) {
            Monomial plain = new Monomial(function, operators.noShift());
            equations.add(LinearPolynomial.term(
                            operators.number(1),
                            plain.shifted(operators.noShift().with(factor, 1).with(inverse, 1)))
                    .minus(LinearPolynomial.term(operators.number(1), plain)));
        }
        Ranking ranking = new Ranking(
                Ranking.oneBlock(ring.functions().size()),
                List.of(List.of(inverse), Ranking.oneBlock(inverse).get(0)));
        Basis basis = ExactBasis.within(
                        BUDGET,
                        new LinearSystem(operators, ranking, equations),
                        EnumSet.allOf(Criterion.class),
                        monitor)
                .orElseThrow(Budget::spent);
        Leaders saturated = basis.leaders().only(leader -> leader.shift().get(inverse) == 0);
        return basis.elements(saturated, monitor).stream()
                .map(element -> element.filter(monomial -> monomial.shift().get(factor) == 0)
                        .renamed(monomial -> new Monomial(
                                monomial.function(),
                                Shift.tabulate(ring.indices().size(), monomial.shift()::get)))
                        .mapCoefficients(coefficient -> Substitution.moved(coefficient, operators, ring)))
                .filter(limit -> !limit.isZero())
                .toList();
    }

    /** Writes an equation in the operators D and e, without denominators and without a common power of e. */
    private LinearPolynomial substituted(LinearPolynomial equation) {
        Coefficient e = operators.variable(factor);
        // A single small parameter is the factor itself. If there are several, each stays as a multiple of e, because
        // their ratios matter.

        List<Coefficient> values = IntStream.range(0, mesh.ring().variableCount())
                .mapToObj(variable -> {
                    Coefficient own = operators.variable(mesh.ring().variableName(variable));
                    return mesh.small().equals(List.of(variable))
                            ? e
                            : mesh.small().contains(variable) ? e.times(own) : own;
                })
                .toList();
        Map<Integer, Coefficient> byFunction = new HashMap<>();
        equation.terms().forEach((monomial, coefficient) -> {
            Coefficient term = Substitution.valueAt(coefficient, values);
            for (int index = 0; index < mesh.steps().size(); index++) {
                Coefficient shift = operators
                        .number(1)
                        .plus(Substitution.valueAt(mesh.steps().get(index), values)
                                .times(values.get(index)));
                term = term.times(shift.pow(monomial.shift().get(index)));
            }
            byFunction.merge(monomial.function(), term, Coefficient::plus);
        });
        Coefficient common = Coefficient.of(RationalFunctions.commonDenominator(byFunction.values()));
        Map<Monomial, Coefficient> terms = new HashMap<>();
        int[] powers = IntStream.range(0, operators.indices().size()).toArray();
        byFunction.forEach((function, sum) -> sum.times(common)
                .numerator()
                .coefficientsIn(powers)
                .forEach((exponents, coefficient) ->
                        terms.put(new Monomial(function, exponents), Coefficient.of(coefficient))));
        int spare = terms.keySet().stream()
                .mapToInt(monomial -> monomial.shift().get(factor))
                .min()
                .orElse(0);
        return new LinearPolynomial(terms).shifted(operators.noShift().with(factor, -spare));
    }
}
