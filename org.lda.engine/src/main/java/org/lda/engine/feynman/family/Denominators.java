package org.lda.engine.feynman.family;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.generic.Echelon;

/** The change of basis from scalar products to a family's denominators, as far as these are given. */
public final class Denominators {
    /** A sum of denominators has each under its position, and its constant term under this key. */
    static final int CONSTANT = -1;

    /** A denominator takes part in the elimination as a product with this first factor, below all others. */
    private static final int MARK = -2;

    private final Kinematics kinematics;
    private final Echelon<ScalarProduct, Coefficient> echelon;
    private final SortedMap<Integer, SortedMap<Integer, Coefficient>> relations = new TreeMap<>();
    private int count;

    public Denominators(Kinematics kinematics) {
        this.kinematics = kinematics;
        echelon = new Echelon<>(Comparator.naturalOrder(), RationalFunctions.over(kinematics.ring()));
    }

    static Denominators of(Family family) {
        Denominators all = new Denominators(family.kinematics());
        family.denominators().forEach(all::add);
        return all;
    }

    /**
     * In the basis that suits a sector: its lines, and then the others from the last to the first, since the last is the
     * simplest numerator.
     */
    public static Denominators of(Family family, int sector) {
        IntPredicate isLine = position -> position < family.propagators() && (sector >> position & 1) != 0;
        Denominators all = new Denominators(family.kinematics());
        IntStream.concat(
                        IntStream.range(0, family.size()).filter(isLine),
                        IntStream.iterate(family.size() - 1, position -> position >= 0, position -> position - 1)
                                .filter(isLine.negate()))
                .forEach(position -> all.add(position, family.denominators().get(position)));
        return all;
    }

    /** Empty if the denominator is independent; else the positions of those, itself last, that combine to a constant. */
    public List<Integer> add(Map<ScalarProduct, Coefficient> denominator) {
        return add(count++, denominator);
    }

    private List<Integer> add(int position, Map<ScalarProduct, Coefficient> denominator) {
        Map<ScalarProduct, Coefficient> row = kinematics.evaluated(denominator);
        row.put(new ScalarProduct(MARK, position), kinematics.ring().number(-1));
        NavigableMap<ScalarProduct, Coefficient> rest = echelon.reduce(row);
        if (rest.lastKey().first() < 0) {
            relations.put(position, byPosition(rest));
            return List.copyOf(byPosition(rest).tailMap(0).keySet());
        }
        echelon.add(rest);
        return List.of();
    }

    /** Whether a denominator is zero wherever all these are. */
    public boolean vanishesWith(Map<ScalarProduct, Coefficient> denominator) {
        return echelon.reduce(kinematics.evaluated(denominator)).keySet().stream()
                .allMatch(product -> product.first() == MARK);
    }

    /** The positions of those that depend on the ones that were added before them, ascending. */
    public List<Integer> spare() {
        return List.copyOf(relations.keySet());
    }

    /** The sum of a spare denominator and independent ones that is zero. */
    SortedMap<Integer, Coefficient> relation(int spare) {
        return Objects.requireNonNull(relations.get(spare));
    }

    /** Scalar products that would complete the denominators. */
    public List<ScalarProduct> missing() {
        return kinematics.unknownProducts().stream()
                .filter(product -> !echelon.isPivot(product))
                .toList();
    }

    /** A sum of scalar products in terms of the complete denominators. */
    SortedMap<Integer, Coefficient> express(Map<ScalarProduct, Coefficient> sum) {
        return byPosition(echelon.reduce(kinematics.evaluated(sum)));
    }

    private static SortedMap<Integer, Coefficient> byPosition(Map<ScalarProduct, Coefficient> marks) {
        SortedMap<Integer, Coefficient> result = new TreeMap<>();
        marks.forEach((product, factor) -> result.put(product.second(), factor));
        return result;
    }
}
