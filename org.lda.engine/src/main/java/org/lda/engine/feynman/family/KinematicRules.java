package org.lda.engine.feynman.family;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.generic.Echelon;

/** Solves linear equations among the scalar products of external momenta, such as (p1 + p2)^2 = s, for those products. */
public final class KinematicRules {
    private final DifferenceRing ring;
    private final List<String> loops;
    private final List<String> externals;
    private final Echelon<ScalarProduct, Coefficient> rules;

    public KinematicRules(DifferenceRing ring, List<String> loops, List<String> externals) {
        this.ring = ring;
        this.loops = loops;
        this.externals = externals;
        rules = new Echelon<>(Comparator.naturalOrder(), RationalFunctions.over(ring));
    }

    /** Says that a sum of scalar products is zero. If the other rules contradict that, it returns what would have to be zero. */
    public Optional<Polynomial> add(Map<ScalarProduct, Coefficient> sum) {
        Map<ScalarProduct, Coefficient> rest = rules.add(sum);
        return Optional.ofNullable(rest.get(ScalarProduct.ONE))
                .filter(constant -> rest.size() == 1)
                .map(Coefficient::numerator);
    }

    /** Scalar products whose values would complete the rules. */
    public List<ScalarProduct> undetermined() {
        return externalProducts().stream()
                .filter(product -> !rules.isPivot(product))
                .toList();
    }

    /** No product may be {@linkplain #undetermined undetermined}. */
    public Kinematics solution() {
        Map<ScalarProduct, Coefficient> values = new TreeMap<>();
        externalProducts()
                .forEach(product -> values.put(
                        product,
                        rules.reduce(Map.of(product, ring.number(1))).getOrDefault(ScalarProduct.ONE, ring.number(0))));
        return new Kinematics(ring, loops, externals, Collections.unmodifiableMap(values));
    }

    /** Writes each product in the names of its momenta, as in "k*p" or "p^2". */
    public List<String> written(List<ScalarProduct> products) {
        List<String> names = Stream.concat(loops.stream(), externals.stream()).toList();
        return products.stream()
                .map(product -> names.get(product.first())
                        + (product.first() == product.second() ? "^2" : "*" + names.get(product.second())))
                .toList();
    }

    private List<ScalarProduct> externalProducts() {
        int all = loops.size() + externals.size();
        return ScalarProduct.all(loops.size(), all, all);
    }
}
