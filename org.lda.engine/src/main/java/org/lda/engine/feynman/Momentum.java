package org.lda.engine.feynman;

import java.util.Map;
import java.util.TreeMap;
import org.lda.engine.Arguments;

/** An integer combination of named momenta, such as k - p. It is immutable. */
public final class Momentum {
    private final Map<String, Long> factors;

    private Momentum(Map<String, Long> factors) {
        this.factors = factors;
    }

    /** The momentum that a family declares under this name, among its loops or its externals. */
    public static Momentum named(String name) {
        return new Momentum(Map.of(Arguments.name(name), 1L));
    }

    public Momentum plus(Momentum other) {
        Map<String, Long> sum = new TreeMap<>(factors);
        Arguments.present(other, "The other momentum")
                .factors
                .forEach((name, factor) -> sum.merge(name, factor, Math::addExact));
        return new Momentum(sum);
    }

    public Momentum minus(Momentum other) {
        return plus(Arguments.present(other, "The other momentum").times(-1));
    }

    public Momentum times(int factor) {
        Map<String, Long> multiple = new TreeMap<>(factors);
        multiple.replaceAll((name, own) -> Math.multiplyExact(own, factor));
        return new Momentum(multiple);
    }

    /** The scalar product with another momentum. */
    public Invariant dot(Momentum other) {
        return Invariant.product(factors, Arguments.present(other, "The other momentum").factors);
    }

    public Invariant squared() {
        return dot(this);
    }
}
