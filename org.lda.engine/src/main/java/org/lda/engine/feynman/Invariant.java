package org.lda.engine.feynman;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lda.engine.Arguments;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.feynman.family.ScalarProduct;

/**
 * A sum of scalar products and a constant, such as (k - p)^2 - m^2. It is immutable, and starts from
 * {@link Momentum#squared} or {@link Momentum#dot}. Its coefficients are rational functions of the family's parameters.
 */
public final class Invariant {
    /** The product of some momenta, which are two or none, and of some factors. The ring is not known before the family is. */
    private record Term(List<String> momenta, long multiple, List<Coefficient> factors) {}

    private final List<Term> terms;

    private Invariant(Stream<Term> terms) {
        this.terms = terms.toList();
    }

    static Invariant product(Map<String, Long> first, Map<String, Long> second) {
        return new Invariant(first.entrySet().stream()
                .flatMap(a -> second.entrySet().stream()
                        .map(b -> new Term(
                                List.of(a.getKey(), b.getKey()),
                                Math.multiplyExact(a.getValue(), b.getValue()),
                                List.of()))));
    }

    public Invariant plus(Invariant other) {
        return new Invariant(
                Stream.concat(terms.stream(), Arguments.present(other, "The other invariant").terms.stream()));
    }

    public Invariant minus(Invariant other) {
        return plus(Arguments.present(other, "The other invariant").negate());
    }

    public Invariant plus(Coefficient constant) {
        return plus(
                new Invariant(Stream.of(new Term(List.of(), 1, List.of(Arguments.present(constant, "The constant"))))));
    }

    public Invariant minus(Coefficient constant) {
        return plus(Arguments.present(constant, "The constant").negate());
    }

    public Invariant negate() {
        return new Invariant(
                terms.stream().map(term -> new Term(term.momenta, Math.negateExact(term.multiple), term.factors)));
    }

    public Invariant times(Coefficient factor) {
        Arguments.present(factor, "The factor");
        return new Invariant(terms.stream()
                .map(term -> new Term(
                        term.momenta,
                        term.multiple,
                        Stream.concat(term.factors.stream(), Stream.of(factor)).toList())));
    }

    /** The coefficient of each scalar product, for a family with this ring and these momenta. */
    Map<ScalarProduct, Coefficient> in(DifferenceRing ring, List<String> momenta) {
        Map<ScalarProduct, Coefficient> sum = new TreeMap<>();
        for (Term term : terms) {
            term.momenta.forEach(name -> Arguments.require(
                    momenta.contains(name),
                    "The momentum " + name + " is neither a loop nor an external momentum of the family."));
            term.factors.forEach(factor -> check(factor, ring));
            sum.merge(
                    term.momenta.isEmpty()
                            ? ScalarProduct.ONE
                            : ScalarProduct.of(
                                    momenta.indexOf(term.momenta.get(0)), momenta.indexOf(term.momenta.get(1))),
                    term.factors.stream().reduce(ring.number(term.multiple), Coefficient::times),
                    Coefficient::plus);
        }
        sum.values().removeIf(Coefficient::isZero);
        return sum;
    }

    private static void check(Coefficient factor, DifferenceRing ring) {
        Arguments.require(
                factor.numerator().variableCount() == ring.variableCount(),
                "A coefficient is from another ring. Take parameters and numbers from the ring of the family's builder.");
        Arguments.require(
                !factor.dependsOn(ring.dimension()),
                ring.variableName(ring.dimension())
                        + " is the dimension, so it cannot stand in a propagator or in the kinematics.");
    }
}
