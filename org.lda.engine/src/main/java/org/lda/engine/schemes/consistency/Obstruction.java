package org.lda.engine.schemes.consistency;

import java.util.Map;
import java.util.Optional;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.bases.differential.CharacteristicSet;
import org.lda.engine.bases.differential.RittReduction;
import org.lda.engine.schemes.limits.Expansion;

/**
 * What becomes of a relation among the limits on the grid. With differences for its derivatives it is a consequence of the
 * scheme, whose limit is of a higher order. While that follows from the equations' limits, it is cancelled in turn.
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

    /** With the differences that leave the fewest terms, which are the scheme's own if any are. */
    Obstruction(DifferencePolynomial relation, Combinations combinations, CharacteristicSet limits) {
        this.relation = relation;
        this.combinations = combinations;
        this.limits = limits;
        differences = FiniteDifferences.all(combinations.expander.mesh()).stream()
                .map(each -> Map.entry(
                        each,
                        combinations.value(each.of(relation, combinations.jets.budget)).terms().size()))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        combination = differences.of(relation, combinations.jets.budget);
        value = combinations.value(combination);
    }

    boolean isIdentity() {
        return value.isZero();
    }

    /** Goes on up to an order, or else to a combination whose limit is new. */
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
