package org.lda.engine.schemes.consistency;

import java.util.Map;
import java.util.Optional;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.bases.differential.CharacteristicSet;
import org.lda.engine.bases.differential.RittReduction;
import org.lda.engine.schemes.limits.Expansion;

/**
 * Follows a relation among the limits onto the grid. With differences for its derivatives, it is a consequence of the
 * scheme whose limit is of a higher order. As long as that limit follows from the equations' limits, it is cancelled in
 * turn. If it does not, it obstructs the lifting of solutions.
 */
final class Obstruction {
    final DifferencePolynomial relation;
    private final Combinations combinations;
    private final CharacteristicSet limits;
    private final FiniteDifferences differences;
    DifferencePolynomial combination;

    /** How many limits have been cancelled, each of a higher order than the last. */
    int order;

    private DifferencePolynomial value;

    /**
     * Starts with the differences that leave the fewest terms, which are the scheme's own if it uses any throughout.
     */
    Obstruction(DifferencePolynomial relation, Combinations combinations, CharacteristicSet limits) {
        this.relation = relation;
        this.combinations = combinations;
        this.limits = limits;
        differences = FiniteDifferences.all(combinations.expander.mesh()).stream()
                .map(each -> Map.entry(
                        each,
                        combinations
                                .value(each.of(relation, combinations.jets.budget))
                                .terms()
                                .size()))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        combination = differences.of(relation, combinations.jets.budget);
        value = combinations.value(combination);
    }

    boolean isIdentity() {
        return value.isZero();
    }

    /**
     * Cancels limits up to an order. It stops early, and returns the combination, if that has a limit which does not
     * follow.
     */
    Optional<DifferencePolynomial> advance(int last) {
        for (; order < last && !isIdentity(); order++) {
            Expansion expansion = combinations.expander.of(value);
            DifferencePolynomial scaled = combination.times(combinations.scaling(expansion));
            RittReduction.Division division = limits.division().divide(RittReduction.Consequence.of(expansion.part(0)));
            DifferencePolynomial next = division.multipliers().stream()
                    .map(this::onGrid)
                    .reduce(scaled, combinations.jets::times)
                    .plus(onGrid(division.remainder().combination()));
            if (!division.isExact()) {
                return Optional.of(
                        division.remainder().value().terms().size()
                                        < expansion.part(0).terms().size()
                                ? next
                                : scaled);
            }
            value = combinations.value(next);
            combination = next;
        }
        return Optional.empty();
    }

    private DifferencePolynomial onGrid(DifferencePolynomial differential) {
        return differences.of(differential, combinations.jets.budget);
    }
}
