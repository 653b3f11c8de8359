package org.lda.engine.schemes.consistency;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.Budget;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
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
 * The limits of all consequences of a linear scheme with constant coefficients. With 1 + step*D for each shift, it is a
 * module over polynomials in the D and the shrinking factor e. Its saturation by e, at e = 0, holds those limits. The
 * saturation is by elimination, as in Cox, Little and O'Shea, <i>Ideals, Varieties, and Algorithms</i>.
 */
final class Saturation {
    /** The work allowed for a linear basis, in products of machine words. */
    static final long BUDGET = 300_000_000;

    private Saturation() {}

    /** Generators, in the scheme's ring, which must shift forward. */
    static List<LinearPolynomial> limits(LinearSystem scheme, Mesh mesh, Monitor monitor) {
        DifferenceRing ring = scheme.ring();
        int indices = ring.indices().size();
        // The D are the first operators; then come e, and its inverse, which is eliminated.
        DifferenceRing operators = ring.forward()
                .with(
                        Stream.concat(ring.indices().stream(), Stream.of("#e", "#1/e"))
                                .toList(),
                        ring.functions(),
                        ring.parameters());
        List<LinearPolynomial> equations = new ArrayList<>(scheme.equations().stream()
                .map(equation -> substituted(equation, mesh, operators))
                .toList());
        for (int function = 0; function < ring.functions().size(); function++) {
            Monomial plain = new Monomial(function, operators.noShift());
            equations.add(LinearPolynomial.term(
                            operators.number(1),
                            plain.shifted(operators.noShift().with(indices, 1).with(indices + 1, 1)))
                    .minus(LinearPolynomial.term(operators.number(1), plain)));
        }
        Ranking ranking = new Ranking(
                Ranking.oneBlock(ring.functions().size()),
                List.of(List.of(indices + 1), Ranking.oneBlock(indices + 1).get(0)));
        Basis basis = ExactBasis.within(
                        BUDGET,
                        new LinearSystem(operators, ranking, equations),
                        EnumSet.allOf(Criterion.class),
                        monitor)
                .orElseThrow(Budget::spent);
        Leaders saturated = basis.leaders().only(leader -> leader.shift().get(indices + 1) == 0);
        return basis.elements(saturated, monitor).stream()
                .map(element -> element.filter(monomial -> monomial.shift().get(indices) == 0)
                        .renamed(monomial ->
                                new Monomial(monomial.function(), Shift.tabulate(indices, monomial.shift()::get)))
                        .mapCoefficients(coefficient -> Substitution.moved(coefficient, operators, ring)))
                .filter(limit -> !limit.isZero())
                .toList();
    }

    private static LinearPolynomial substituted(LinearPolynomial equation, Mesh mesh, DifferenceRing operators) {
        int indices = mesh.steps().size();
        Coefficient factor = operators.variable("#e");
        // A single small parameter is the factor itself. Several stay, for their ratios.

        List<Coefficient> values = IntStream.range(0, mesh.ring().variableCount())
                .mapToObj(variable -> {
                    Coefficient own = operators.variable(mesh.ring().variableName(variable));
                    return mesh.small().equals(List.of(variable))
                            ? factor
                            : mesh.small().contains(variable) ? factor.times(own) : own;
                })
                .toList();
        Map<Integer, Coefficient> byFunction = new HashMap<>();
        equation.terms().forEach((monomial, coefficient) -> {
            Coefficient term = Substitution.valueAt(coefficient, values);
            for (int index = 0; index < indices; index++) {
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
        byFunction.forEach((function, sum) -> sum.times(common).numerator().forEachTerm((exponents, number) -> {
            Monomial monomial = new Monomial(function, Shift.of(Arrays.copyOf(exponents, indices + 2)));
            Arrays.fill(exponents, 0, indices + 2, 0);
            terms.merge(
                    monomial,
                    Coefficient.of(Polynomial.of(exponents.length, new int[][] {exponents}, new BigInteger[] {number})),
                    Coefficient::plus);
        }));
        int spare = terms.keySet().stream()
                .mapToInt(monomial -> monomial.shift().get(indices))
                .min()
                .orElse(0);
        return new LinearPolynomial(terms).shifted(operators.noShift().with(indices, -spare));
    }
}
