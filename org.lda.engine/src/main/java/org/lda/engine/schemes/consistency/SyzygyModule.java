package org.lda.engine.schemes.consistency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.bases.differential.CharacteristicSet;
import org.lda.engine.bases.differential.RittReduction;

/**
 * A module of syzygies, which are relations among the limits. Their coefficients are taken on the general solution of
 * the limits.
 */
final class SyzygyModule {
    private final Comparator<Monomial> ranking;
    private final Combinations combinations;
    private CharacteristicSet set;

    /**
     * Makes the module without any relation. The set of the limits must be prime, so that multiplying by a nonzero
     * remainder does no harm.
     */
    SyzygyModule(CharacteristicSet limits, Combinations combinations) {
        this.combinations = combinations;
        ranking = combinations.above(limits.ranking());
        set = of(limits.equations().stream());
    }

    /**
     * Chooses a few relations of low order that generate all those among the limits. Each is exactly zero when the
     * limits are put in the place of their symbols.
     */
    static List<DifferencePolynomial> generators(
            CharacteristicSet set, List<DifferencePolynomial> limits, Combinations combinations) {
        SyzygyModule none = new SyzygyModule(set, combinations);
        List<DifferencePolynomial> proper =
                set.syzygies().stream().filter(each -> !none.contains(each)).toList();
        SyzygyModule all = new SyzygyModule(set, combinations);
        proper.forEach(all::add);
        SyzygyModule taken = new SyzygyModule(set, combinations);
        List<DifferencePolynomial> generators = new ArrayList<>();
        Stream.of(all.set.equations(), proper.stream().map(none.set::remainder).toList(), proper)
                .flatMap(List::stream)
                .filter(each -> each.monomials().stream().anyMatch(combinations.symbols::isSymbol)
                        && combinations
                                .replaced(
                                        each,
                                        (equation, orders) ->
                                                combinations.jets.derivative(limits.get(equation), orders))
                                .isZero())
                .forEach(each -> {
                    if (taken.add(each)) {
                        generators.add(each);
                    }
                });
        return generators;
    }

    boolean contains(DifferencePolynomial relation) {
        return set.remainder(relation).isZero();
    }

    /** Adds a relation, and tells whether the module has grown. */
    boolean add(DifferencePolynomial relation) {
        boolean isNew = !contains(relation);
        if (isNew) {
            set = of(Stream.concat(set.equations().stream(), Stream.of(relation)));
        }
        return isNew;
    }

    private CharacteristicSet of(Stream<DifferencePolynomial> equations) {
        return CharacteristicSet.of(equations.map(RittReduction.Consequence::of).toList(), ranking, combinations.jets);
    }
}
