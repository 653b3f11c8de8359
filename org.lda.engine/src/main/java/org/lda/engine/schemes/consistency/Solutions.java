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
import org.lda.engine.bases.differential.Ritt;
import org.lda.engine.factoring.FunctionFactors;
import org.lda.engine.schemes.limits.Limit;

/** The general solutions of some differential equations, and what vanishes on them. */
final class Solutions {
    final CharacteristicSet set;

    /** What {@link #satisfy} has had to take for nonzero. */
    final Set<DifferencePolynomial> provisos = new LinkedHashSet<>();

    private final List<DifferencePolynomial> equations;

    /** Each equation gets a tag: a function of its own after the ring's, in which its relations are written. */
    Solutions(List<DifferencePolynomial> equations, int unknowns, Jets jets) {
        this.equations = equations;
        set = CharacteristicSet.simplest(
                IntStream.range(0, equations.size())
                        .mapToObj(i -> new Ritt.Consequence(
                                equations.get(i),
                                jets.of(new Monomial(jets.ring.functions().size() + i, jets.ring.noShift()))))
                        .toList(),
                unknowns,
                Consistency.BUDGET,
                jets);
    }

    boolean satisfy(DifferencePolynomial polynomial) {
        if (isSumOfEquations(set.jets().fraction(polynomial).numerator())) {
            return true;
        }
        Optional<Set<DifferencePolynomial>> multipliers = set.division().annihilates(polynomial);
        multipliers.ifPresent(all -> all.forEach(each -> provisos.addAll(FunctionFactors.of(each, set.jets().budget))));
        return multipliers.isPresent();
    }

    /** If all of them are polynomials in the coordinates, a bound on their degree. */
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

    /** Such a sum follows without any proviso. */
    private boolean isSumOfEquations(DifferencePolynomial polynomial) {
        Span span = new Span(set.jets());
        equations.forEach(equation -> span.add(equation, DifferencePolynomial.ZERO));
        return span.add(polynomial, DifferencePolynomial.ZERO).isPresent();
    }
}
