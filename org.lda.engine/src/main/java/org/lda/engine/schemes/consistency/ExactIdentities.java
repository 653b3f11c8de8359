package org.lda.engine.schemes.consistency;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;
import org.lda.engine.bases.differential.CharacteristicSet;
import org.lda.engine.bases.nonlinear.StandardBasis;
import org.lda.engine.schemes.limits.Expansion;

/**
 * The combinations of a scheme's equations that are exactly zero, and the relations among the limits to which they
 * tend.
 */
final class ExactIdentities {
    /** The search shifts an equation by at most this many steps in all. */
    private static final int WIDEST = 4;

    private final Combinations combinations;
    private final SyzygyModule reached;

    ExactIdentities(Combinations combinations, CharacteristicSet limits) {
        this.combinations = combinations;
        reached = new SyzygyModule(limits, combinations);
    }

    void add(DifferencePolynomial identity) {
        reached.add(combinations.expander.of(identity).part(0));
    }

    boolean tendTo(DifferencePolynomial relation) {
        return reached.contains(relation);
    }

    /**
     * Searches for identities that tend to all these relations, and tells whether it found them. It uses linear algebra
     * on more and more shifts and multiples of the equations.
     */
    boolean search(List<DifferencePolynomial> relations) {
        long degree = combinations.equations.stream()
                .mapToLong(DifferencePolynomial::degree)
                .max()
                .orElse(0);
        Set<Shift> shifts = new LinkedHashSet<>(List.of(combinations.jets.ring.noShift()));
        for (int radius = 1; radius <= WIDEST; radius++) {
            for (Shift shift : List.copyOf(shifts)) {
                IntStream.range(0, shift.size())
                        .forEach(index -> Stream.of(1, -1)
                                .forEach(side -> shifts.add(shift.with(index, shift.get(index) + side))));
            }
            List<DifferencePolynomial> shifted = shifts.stream()
                    .flatMap(shift -> IntStream.range(0, combinations.equations.size())
                            .mapToObj(i -> combinations.symbols.of(i, shift)))
                    .toList();
            Set<DifferencePolynomial> factors = nonlinearFactors(shifted);
            Set<DifferencePolynomial> rows = new LinkedHashSet<>(shifted);
            for (int done = 0; done < degree; done++) {
                if (done > 0) {
                    List.copyOf(rows)
                            .forEach(row -> factors.forEach(factor -> rows.add(combinations.jets.times(row, factor))));
                }
                if (reach(relations, rows)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Set<DifferencePolynomial> nonlinearFactors(List<DifferencePolynomial> shifted) {
        return shifted.stream()
                .flatMap(each -> combinations.value(each).filter(product -> product.degree() > 1).monomials().stream())
                .sorted(Ranking.standard(combinations.jets.ring))
                .map(combinations.jets::of)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private boolean reach(List<DifferencePolynomial> relations, Set<DifferencePolynomial> rows) {
        LinearDependencies dependencies = new LinearDependencies(combinations.jets);
        Map<DifferencePolynomial.Product, DifferencePolynomial> byLeader = new HashMap<>();
        return rows.stream()
                .flatMap(row -> dependencies.add(combinations.value(row), row).stream())
                .anyMatch(identity -> reached.add(newLimit(identity, byLeader))
                        && relations.stream().allMatch(this::tendTo));
    }

    /**
     * Subtracts earlier identities from a new one until its limit has a leading term that none of theirs has. This
     * ends, because the new identity is independent of them.
     */
    private DifferencePolynomial newLimit(
            DifferencePolynomial identity, Map<DifferencePolynomial.Product, DifferencePolynomial> byLeader) {
        DifferencePolynomial rest = identity;
        while (true) {
            Expansion expansion = combinations.expander.of(rest);
            DifferencePolynomial limit = expansion.part(0);
            DifferencePolynomial.Product leader = StandardBasis.descending(
                            limit, Ranking.standard(combinations.jets.ring))
                    .get(0);
            rest = rest.times(combinations
                    .scaling(expansion)
                    .dividedBy(combinations.expander.mesh().inIndices(limit.coefficient(leader))));
            DifferencePolynomial earlier = byLeader.putIfAbsent(leader, rest);
            if (earlier == null) {
                return limit;
            }
            rest = rest.minus(earlier);
        }
    }
}
