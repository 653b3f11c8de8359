package org.lda.engine.sequences;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.lda.engine.sequences.terms.Formula;

/** Writes a {@link Node} in the syntax of {@code .lda} files. */
final class NodeText {
    private NodeText() {}

    static String of(Node node) {
        if (node instanceof Node.Literal literal) {
            return literal.value().toString();
        } else if (node instanceof Node.Symbol symbol) {
            return symbol.name();
        } else if (node instanceof Node.Plus) {
            return sum(node.parts());
        } else if (node instanceof Node.Times) {
            return product(node.parts());
        } else if (node instanceof Node.Power power) {
            return atomic(power.base()) + "^" + atomic(power.exponent());
        }
        return (node instanceof Node.Special special ? name(special.function()) : "sum")
                + node.parts().stream().map(NodeText::of).collect(Collectors.joining(", ", "(", ")"));
    }

    static String name(Formula.Builtin function) {
        return function.name().toLowerCase(Locale.ROOT);
    }

    private static String sum(List<Node> terms) {
        StringBuilder text = new StringBuilder(of(terms.get(0)));
        for (Node term : terms.subList(1, terms.size())) {
            String own = of(term);
            text.append(own.startsWith("-") ? " - " + own.substring(1) : " + " + own);
        }
        return text.toString();
    }

    private static String product(List<Node> factors) {
        String first = factors.get(0) instanceof Node.Literal ? of(factors.get(0)) : factor(factors.get(0));
        String rest = factors.stream()
                .skip(1)
                .map(each -> each instanceof Node.Reciprocal reciprocal
                        ? "/" + factor(reciprocal.divisor())
                        : "*" + factor(each))
                .collect(Collectors.joining());
        boolean isOnlySign = rest.startsWith("*") && (first.equals("1") || first.equals("-1"));
        return isOnlySign ? first.replace("1", "") + rest.substring(1) : first + rest;
    }

    private static String factor(Node node) {
        return node instanceof Node.Power ? of(node) : atomic(node);
    }

    /** Writes a node with brackets unless it binds more tightly than every operator. */
    private static String atomic(Node node) {
        boolean needsBrackets = node instanceof Node.Plus
                || node instanceof Node.Times
                || node instanceof Node.Power
                || (node instanceof Node.Literal literal && literal.value().signum() < 0);
        return needsBrackets ? "(" + of(node) + ")" : of(node);
    }
}
