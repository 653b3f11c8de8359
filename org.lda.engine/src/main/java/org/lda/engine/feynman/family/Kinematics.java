package org.lda.engine.feynman.family;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;

/**
 * The momenta of a family, and the value of each product of two external ones.
 *
 * @param ring has no indices; its functions are families, and it knows which of its parameters is the dimension
 */
public record Kinematics(
        DifferenceRing ring, List<String> loops, List<String> externals, Map<ScalarProduct, Coefficient> products) {
    public Kinematics {
        int dimension = ring.dimension();
        if (products.values().stream().anyMatch(value -> value.dependsOn(dimension))) {
            throw new IllegalArgumentException("The dimension " + ring.variableName(dimension)
                    + " cannot be the value of a scalar product, nor a part of one.");
        }
    }

    public int momenta() {
        return loops.size() + externals.size();
    }

    public String name(int momentum) {
        return momentum < loops.size() ? loops.get(momentum) : externals.get(momentum - loops.size());
    }

    /** The value of the scalar product of two external momenta. */
    public Coefficient product(int first, int second) {
        return Objects.requireNonNull(products.get(ScalarProduct.of(first, second)));
    }

    /** The scalar products that hold a loop momentum. A family has as many independent denominators. */
    public List<ScalarProduct> unknownProducts() {
        return ScalarProduct.all(0, loops.size(), momenta());
    }

    /** Puts in the values for the products of external momenta, and drops the terms that are zero. */
    public SortedMap<ScalarProduct, Coefficient> evaluated(Map<ScalarProduct, Coefficient> sum) {
        SortedMap<ScalarProduct, Coefficient> result = new TreeMap<>();
        sum.forEach((product, factor) -> {
            Coefficient value = products.get(product);
            result.merge(
                    value == null ? product : ScalarProduct.ONE,
                    value == null ? factor : factor.times(value),
                    Coefficient::plus);
        });
        result.values().removeIf(Coefficient::isZero);
        return result;
    }
}
