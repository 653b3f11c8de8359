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

/** The combinations of a scheme's equations that are exactly zero, and the relations among the limits to which they tend. */
final class ExactIdentities {
    /** How many steps in all an equation is shifted in the search. */
    private static final int WIDEST = 4;

    private final Tags tags;
    private final Relations reached;

    ExactIdentities(Tags tags, CharacteristicSet limits) {
        this.tags = tags;
        reached = new Relations(limits, tags);
    }

    void add(DifferencePolynomial identity) {
        reached.add(tags.expander.of(identity).part(0));
    }

    boolean tendTo(DifferencePolynomial relation) {
        return reached.contains(relation);
    }

    /** By linear algebra on ever more shifts and multiples of the equations, until the identities tend to all of these; false if they do not. */
    boolean search(List<DifferencePolynomial> relations) {
        long degree = tags.equations.stream()
                .mapToLong(DifferencePolynomial::degree)
                .max()
                .orElse(0);
        Set<Shift> shifts = new LinkedHashSet<>(List.of(tags.jets.ring.noShift()));
        for (int radius = 1; radius <= WIDEST; radius++) {
            for (Shift shift : List.copyOf(shifts)) {
                IntStream.range(0, shift.size())
                        .forEach(index -> Stream.of(1, -1)
                                .forEach(side -> shifts.add(shift.with(index, shift.get(index) + side))));
            }
            List<DifferencePolynomial> shifted = shifts.stream()
                    .flatMap(shift -> IntStream.range(0, tags.equations.size()).mapToObj(i -> tags.of(i, shift)))
                    .toList();
            Set<DifferencePolynomial> factors = nonlinearFactors(shifted);
            Set<DifferencePolynomial> rows = new LinkedHashSet<>(shifted);
            for (int done = 0; done < degree; done++) {
                if (done > 0) {
                    List.copyOf(rows).forEach(row -> factors.forEach(factor -> rows.add(tags.jets.times(row, factor))));
                }
                if (reach(relations, rows)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Set<DifferencePolynomial> nonlinearFactors(List<DifferencePolynomial> combinations) {
        return combinations.stream()
                .flatMap(each -> tags.value(each).filter(product -> product.degree() > 1).monomials().stream())
                .sorted(Ranking.standard(tags.jets.ring))
                .map(tags.jets::of)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private boolean reach(List<DifferencePolynomial> relations, Set<DifferencePolynomial> rows) {
        Span span = new Span(tags.jets);
        Map<DifferencePolynomial.Product, DifferencePolynomial> byLeader = new HashMap<>();
        return rows.stream()
                .flatMap(row -> span.add(tags.value(row), row).stream())
                .anyMatch(identity -> reached.add(newLimit(identity, byLeader))
                        && relations.stream().allMatch(this::tendTo));
    }

    /** Subtracts earlier identities until the limit leads with another term than theirs. It is independent of them, so this ends. */
    private DifferencePolynomial newLimit(
            DifferencePolynomial identity, Map<DifferencePolynomial.Product, DifferencePolynomial> byLeader) {
        DifferencePolynomial rest = identity;
        while (true) {
            Expansion expansion = tags.expander.of(rest);
            DifferencePolynomial limit = expansion.part(0);
            DifferencePolynomial.Product leader = StandardBasis.descending(limit, Ranking.standard(tags.jets.ring))
                    .get(0);
            rest = rest.times(tags.scaling(expansion)
                    .times(tags.expander
                            .mesh()
                            .inIndices(limit.coefficient(leader))
                            .inverse()));
            DifferencePolynomial earlier = byLeader.putIfAbsent(leader, rest);
            if (earlier == null) {
                return limit;
            }
            rest = rest.minus(earlier);
        }
    }
}
