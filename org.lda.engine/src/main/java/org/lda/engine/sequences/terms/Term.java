package org.lda.engine.sequences.terms;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Shift;

/** A product of generators, each with a nonzero exponent. */
public record Term(Map<Generator, Integer> powers) {
    public static final Term ONE = new Term(Map.of());

    public Term {
        powers = Collections.unmodifiableMap(new LinkedHashMap<>(powers));
    }

    public static Term of(Generator generator) {
        return generator instanceof Generator.Geometric geometric
                        && geometric.ratio().isOne()
                ? ONE
                : new Term(Map.of(generator, 1));
    }

    public boolean isOne() {
        return powers.isEmpty();
    }

    public Term times(Term other) {
        if (isOne() || other.isOne()) {
            return isOne() ? other : this;
        }
        Map<Generator, Integer> product = new LinkedHashMap<>();
        Map<Integer, Coefficient> ratios = new TreeMap<>();
        for (Term term : List.of(this, other)) {
            term.powers.forEach((generator, exponent) -> {
                if (generator instanceof Generator.Geometric geometric) {
                    ratios.merge(geometric.exponent(), geometric.ratio(), Coefficient::times);
                } else {
                    product.merge(generator, exponent, (a, b) -> Shift.checked((long) a + b));
                }
            });
        }
        product.values().removeIf(exponent -> exponent == 0);
        ratios.forEach((variable, ratio) -> product.putAll(of(new Generator.Geometric(ratio, variable)).powers));
        return new Term(product);
    }

    public Term inverse() {
        Map<Generator, Integer> inverse = new LinkedHashMap<>();
        powers.forEach((generator, exponent) -> {
            if (generator instanceof Generator.Geometric geometric) {
                inverse.put(new Generator.Geometric(geometric.ratio().inverse(), geometric.exponent()), 1);
            } else {
                inverse.put(generator, -exponent);
            }
        });
        return new Term(inverse);
    }

    public Term filter(Predicate<Generator> keep) {
        Map<Generator, Integer> kept = new LinkedHashMap<>(powers);
        kept.keySet().removeIf(keep.negate());
        return new Term(kept);
    }

    /** Returns those of its generators that are values of a system's functions. */
    public Stream<Generator.Value> values() {
        return powers.keySet().stream()
                .filter(Generator.Value.class::isInstance)
                .map(Generator.Value.class::cast);
    }
}
