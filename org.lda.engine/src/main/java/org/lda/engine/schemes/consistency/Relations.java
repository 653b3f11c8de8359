package org.lda.engine.schemes.consistency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.bases.differential.CharacteristicSet;
import org.lda.engine.bases.differential.Ritt;

/** A module of relations among the limits, with coefficients on the general solution. */
final class Relations {
    private final Comparator<Monomial> ranking;
    private final Tags tags;
    private CharacteristicSet set;

    /** Without any. The set of the limits must be prime, so that it does no harm to multiply by what it leaves. */
    Relations(CharacteristicSet limits, Tags tags) {
        this.tags = tags;
        ranking = tags.above(limits.ranking());
        set = of(limits.equations().stream());
    }

    /** Few of low order that generate those of the limits. Each is exactly zero with the limits in the place of the tags. */
    static List<DifferencePolynomial> generators(CharacteristicSet set, List<DifferencePolynomial> limits, Tags tags) {
        Relations none = new Relations(set, tags);
        List<DifferencePolynomial> proper =
                set.syzygies().stream().filter(each -> !none.contains(each)).toList();
        Relations all = new Relations(set, tags);
        proper.forEach(all::add);
        Relations taken = new Relations(set, tags);
        List<DifferencePolynomial> generators = new ArrayList<>();
        Stream.of(all.set.equations(), proper.stream().map(none.set::remainder).toList(), proper)
                .flatMap(List::stream)
                .filter(each -> each.monomials().stream().anyMatch(tags::isTag)
                        && tags.replaced(each, (equation, orders) -> tags.jets.derivative(limits.get(equation), orders))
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
        return CharacteristicSet.of(equations.map(Ritt.Consequence::of).toList(), ranking, tags.jets);
    }
}
