package org.lda.engine.sequences;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lda.engine.sequences.terms.Formula;

/**
 * The tree behind an {@link Expression}. Unlike a {@link Formula} it refers to variables by name, so it needs no ring.
 */
sealed interface Node {
    enum Kind {
        INDEX("an index"),
        PARAMETER("a parameter"),
        BASE("the base of q-shifts");

        final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    record Literal(BigInteger value) implements Node {}

    record Symbol(Kind kind, String name) implements Node {}

    record Plus(List<Node> parts) implements Node {}

    record Times(List<Node> parts) implements Node {}

    /** A divisor. It occurs only as a factor of a product, and never as the first. */
    record Reciprocal(Node divisor) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(divisor);
        }
    }

    record Power(Node base, Node exponent) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(base, exponent);
        }
    }

    record Special(Formula.Builtin function, List<Node> parts) implements Node {}

    record Sum(Node summand, String variable, Node from, Node to) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(summand, new Symbol(Kind.INDEX, variable), from, to);
        }
    }

    default List<Node> parts() {
        return List.of();
    }

    /** Returns this node and all the nodes within it. */
    default Stream<Node> all() {
        return Stream.concat(Stream.of(this), parts().stream().flatMap(Node::all));
    }

    default int depth() {
        int deepest = 0;
        for (Node part : parts()) {
            deepest = Math.max(deepest, part.depth());
        }
        return deepest + 1;
    }

    /** Puts the sign into a leading number if there is one, so that it prints as a person would write it. */
    default Node negate() {
        List<Node> factors = new ArrayList<>(this instanceof Times ? parts() : List.of(this));
        if (factors.get(0) instanceof Literal literal) {
            factors.set(0, new Literal(literal.value.negate()));
        } else {
            factors.add(0, number(-1));
        }
        return times(factors);
    }

    static Node number(long value) {
        return new Literal(BigInteger.valueOf(value));
    }

    /** Adds terms. Sums among them are spliced in, so that a sum built in a loop does not grow deep. */
    static Node plus(List<Node> terms) {
        List<Node> flat = terms.stream()
                .flatMap(term -> term instanceof Plus ? term.parts().stream() : Stream.of(term))
                .toList();
        return flat.isEmpty() ? number(0) : flat.size() == 1 ? flat.get(0) : new Plus(flat);
    }

    /** Multiplies factors, and splices in those that are products. */
    static Node times(List<Node> factors) {
        List<Node> flat = factors.stream()
                .flatMap(factor -> factor instanceof Times ? factor.parts().stream() : Stream.of(factor))
                .toList();
        return flat.isEmpty() ? number(1) : flat.size() == 1 ? flat.get(0) : new Times(flat);
    }
}
