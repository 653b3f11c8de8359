package org.lda.engine.feynman;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lda.engine.Arguments;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.feynman.family.ScalarProduct;

/**
 * A sum of scalar products and a constant, such as (k - p)^2 - m^2. It is immutable, and starts from
 * {@link Momentum#squared}, {@link Momentum#dot}, {@link #scale} or {@link #number}. It knows momenta and scales only by
 * name, so several families may share it. What is wrong with one is reported when a family is built.
 */
public final class Invariant {
    /** Gives the coefficient of each scalar product, once the family's ring and momenta are known. */
    private interface Terms {
        Map<ScalarProduct, Coefficient> in(DifferenceRing ring, List<String> momenta);
    }

    private final Terms terms;

    private Invariant(Terms terms) {
        this.terms = terms;
    }

    /** The mass or the invariant that a family declares under this name. */
    public static Invariant scale(String name) {
        Arguments.name(name);
        return new Invariant((ring, momenta) -> {
            Arguments.require(ring.parameters().contains(name), name + " is none of the family's scales.");
            Arguments.require(
                    !name.equals(ring.variableName(ring.dimension())),
                    name + " is the dimension, so it cannot stand in a propagator or in the kinematics.");
            return Map.of(ScalarProduct.ONE, ring.variable(name));
        });
    }

    public static Invariant number(long value) {
        return new Invariant((ring, momenta) -> Map.of(ScalarProduct.ONE, ring.number(value)));
    }

    /** The scalar product of two momenta, each given by the factors of its names. */
    static Invariant product(Map<String, Long> first, Map<String, Long> second) {
        return new Invariant((ring, momenta) -> {
            Map<ScalarProduct, Coefficient> sum = new TreeMap<>();
            first.forEach((a, x) -> second.forEach((b, y) -> sum.merge(
                    ScalarProduct.of(position(a, momenta), position(b, momenta)),
                    ring.number(x).times(ring.number(y)),
                    Coefficient::plus)));
            return sum;
        });
    }

    public Invariant plus(Invariant other) {
        Arguments.present(other, "The other invariant");
        return new Invariant((ring, momenta) -> {
            Map<ScalarProduct, Coefficient> sum = in(ring, momenta);
            other.in(ring, momenta).forEach((product, factor) -> sum.merge(product, factor, Coefficient::plus));
            return sum;
        });
    }

    public Invariant minus(Invariant other) {
        return plus(Arguments.present(other, "The other invariant").negate());
    }

    public Invariant negate() {
        return times(number(-1));
    }

    /** At least one of the two factors must be free of momenta. */
    public Invariant times(Invariant other) {
        Arguments.present(other, "The other invariant");
        return new Invariant((ring, momenta) -> {
            Map<ScalarProduct, Coefficient> product = new TreeMap<>();
            Map<ScalarProduct, Coefficient> others = other.in(ring, momenta);
            in(ring, momenta)
                    .forEach((a, x) -> others.forEach((b, y) -> {
                        Arguments.require(
                                a.equals(ScalarProduct.ONE) || b.equals(ScalarProduct.ONE),
                                "At most two momenta can be multiplied.");
                        product.merge(a.equals(ScalarProduct.ONE) ? b : a, x.times(y), Coefficient::plus);
                    }));
            return product;
        });
    }

    /** The divisor must be free of momenta, and not zero. */
    public Invariant dividedBy(Invariant divisor) {
        return times(Arguments.present(divisor, "The divisor").pow(-1));
    }

    /** The base must be free of momenta. */
    public Invariant pow(int exponent) {
        return new Invariant((ring, momenta) -> {
            Map<ScalarProduct, Coefficient> base = in(ring, momenta);
            Arguments.require(
                    base.keySet().stream().allMatch(ScalarProduct.ONE::equals),
                    "A scalar product can neither divide nor be raised to a power.");
            Arguments.require(exponent >= 0 || !base.isEmpty(), "An invariant divides by zero.");
            return Map.of(
                    ScalarProduct.ONE,
                    base.getOrDefault(ScalarProduct.ONE, ring.number(0)).pow(exponent));
        });
    }

    /** The nonzero coefficient of each scalar product, for a family with this ring and these momenta. */
    Map<ScalarProduct, Coefficient> in(DifferenceRing ring, List<String> momenta) {
        Map<ScalarProduct, Coefficient> sum = new TreeMap<>(terms.in(ring, momenta));
        sum.values().removeIf(Coefficient::isZero);
        return sum;
    }

    private static int position(String name, List<String> momenta) {
        Arguments.require(
                momenta.contains(name),
                "The momentum " + name + " is neither a loop nor an external momentum of the family.");
        return momenta.indexOf(name);
    }
}
