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

/** A product of atoms with nonzero exponents. */
public record Term(Map<Atom, Integer> powers) {
    public static final Term ONE = new Term(Map.of());

    public Term {
        powers = Collections.unmodifiableMap(new LinkedHashMap<>(powers));
    }

    public static Term of(Atom atom) {
        return atom instanceof Atom.Geometric geometric && geometric.ratio().isOne() ? ONE : new Term(Map.of(atom, 1));
    }

    public boolean isOne() {
        return powers.isEmpty();
    }

    public Term times(Term other) {
        if (isOne() || other.isOne()) {
            return isOne() ? other : this;
        }
        Map<Atom, Integer> product = new LinkedHashMap<>();
        Map<Integer, Coefficient> ratios = new TreeMap<>();
        for (Term term : List.of(this, other)) {
            term.powers.forEach((atom, exponent) -> {
                if (atom instanceof Atom.Geometric geometric) {
                    ratios.merge(geometric.exponent(), geometric.ratio(), Coefficient::times);
                } else {
                    product.merge(atom, exponent, (a, b) -> Shift.checked((long) a + b));
                }
            });
        }
        product.values().removeIf(exponent -> exponent == 0);
        ratios.forEach((variable, ratio) -> product.putAll(of(new Atom.Geometric(ratio, variable)).powers));
        return new Term(product);
    }

    public Term inverse() {
        Map<Atom, Integer> inverse = new LinkedHashMap<>();
        powers.forEach((atom, exponent) -> {
            if (atom instanceof Atom.Geometric geometric) {
                inverse.put(new Atom.Geometric(geometric.ratio().inverse(), geometric.exponent()), 1);
            } else {
                inverse.put(atom, -exponent);
            }
        });
        return new Term(inverse);
    }

    public Term filter(Predicate<Atom> keep) {
        Map<Atom, Integer> kept = new LinkedHashMap<>(powers);
        kept.keySet().removeIf(keep.negate());
        return new Term(kept);
    }

    /** The values of functions among its atoms. */
    public Stream<Atom.Value> values() {
        return powers.keySet().stream().filter(Atom.Value.class::isInstance).map(Atom.Value.class::cast);
    }
}
