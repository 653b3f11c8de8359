package org.lda.engine.schemes.consistency;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.bases.differential.CharacteristicSet;
import org.lda.engine.bases.differential.Jets;
import org.lda.engine.bases.differential.RittReduction;
import org.lda.engine.factoring.FunctionFactors;
import org.lda.engine.schemes.limits.Limit;

/** The general solution of some differential equations, as a test of which polynomials vanish on it. */
final class GeneralSolution {
    final CharacteristicSet set;

    /** The polynomials that {@link #satisfies} has had to assume to be nonzero. */
    final Set<DifferencePolynomial> provisos = new LinkedHashSet<>();

    private final List<DifferencePolynomial> equations;

    /**
     * Completes the equations. Each carries its {@linkplain EquationSymbols symbol} along, so that their syzygies come
     * out too.
     */
    GeneralSolution(List<DifferencePolynomial> equations, int unknowns, Jets jets) {
        this.equations = equations;
        set = CharacteristicSet.simplest(
                IntStream.range(0, equations.size())
                        .mapToObj(i -> new RittReduction.Consequence(
                                equations.get(i), new EquationSymbols(jets.ring).of(i, jets.ring.noShift())))
                        .toList(),
                unknowns,
                Consistency.BUDGET,
                jets);
    }

    boolean satisfies(DifferencePolynomial polynomial) {
        if (isSumOfEquations(set.jets().fraction(polynomial).numerator())) {
            return true;
        }
        Optional<Set<DifferencePolynomial>> multipliers = set.division().annihilates(polynomial);
        multipliers.ifPresent(all -> all.forEach(each -> provisos.addAll(FunctionFactors.of(each, set.jets().budget))));
        return multipliers.isPresent();
    }

    /**
     * Returns a bound on the degree of these functions, if in every solution all of them are polynomials in the
     * coordinates.
     */
    Optional<Integer> degree(Set<Integer> functions) {
        int highest = 0;
        for (int function : functions) {
            int degree = 0;
            for (int index = 0; index < set.jets().ring.indices().size(); index++) {
                OptionalInt order = vanishingOrder(function, index);
                if (order.isEmpty()) {
                    return Optional.empty();
                }
                degree += order.getAsInt() - 1;
            }
            highest = Math.max(highest, degree);
        }
        return Optional.of(highest);
    }

    /** Finds the lowest derivative of a function along one index that is zero in every solution. */
    private OptionalInt vanishingOrder(int function, int index) {
        DifferenceRing ring = set.jets().ring;
        IntFunction<Monomial> derivative =
                order -> new Monomial(function, ring.noShift().with(index, order));
        if (!GridFunction.of(ring, function).dependsOn(index)) {
            return OptionalInt.of(1);
        }
        return set.leaders().stream().noneMatch(leader -> leader.divides(derivative.apply(Limit.HIGHEST_ORDER)))
                ? OptionalInt.empty()
                : IntStream.rangeClosed(1, Limit.HIGHEST_ORDER)
                        .filter(order -> set.remainder(set.jets().of(derivative.apply(order)))
                                .isZero())
                        .findFirst();
    }

    /**
     * Tells whether a polynomial is a linear combination of the equations themselves, in which case it follows without
     * any proviso.
     */
    private boolean isSumOfEquations(DifferencePolynomial polynomial) {
        LinearDependencies dependencies = new LinearDependencies(set.jets());
        equations.forEach(equation -> dependencies.add(equation, DifferencePolynomial.ZERO));
        return dependencies.add(polynomial, DifferencePolynomial.ZERO).isPresent();
    }
}
