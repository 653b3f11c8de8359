package org.lda.engine.schemes.consistency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.bases.differential.CharacteristicSet;
import org.lda.engine.bases.differential.RittReduction;

/** A module of relations among the limits, with coefficients on the general solution. */
final class SyzygyModule {
    private final Comparator<Monomial> ranking;
    private final Combinations combinations;
    private CharacteristicSet set;

    /** Without any. The set of the limits must be prime, so that it does no harm to multiply by what it leaves. */
    SyzygyModule(CharacteristicSet limits, Combinations combinations) {
        this.combinations = combinations;
        ranking = combinations.above(limits.ranking());
        set = of(limits.equations().stream());
    }

    /** Few of low order that generate those of the limits. Each is exactly zero with the limits in the place of the tags. */
    static List<DifferencePolynomial> generators(CharacteristicSet set, List<DifferencePolynomial> limits, Combinations combinations) {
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
                        && combinations.replaced(each, (equation, orders) -> combinations.jets.derivative(limits.get(equation), orders))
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

    /** Whether it is new. */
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
