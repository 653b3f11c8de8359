package org.lda.tests.sequences;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** Evaluates a formula at numbers from the schoolbook definitions. It shares no code with what it tests. */
final class Direct {
    private interface Node extends Function<Map<String, BigFraction>, BigFraction> {}

    private static final Pattern TOKEN = Pattern.compile("\\d+|\\w+|\\S");

    private final Deque<String> tokens = new ArrayDeque<>();
    private final Map<String, IntFunction<BigFraction>> sequences;
    private final Node root;

    Direct(String text, Map<String, IntFunction<BigFraction>> sequences) {
        this.sequences = sequences;
        TOKEN.matcher(text).results().forEach(match -> tokens.add(match.group()));
        root = sum();
        assertEquals(List.of(), List.copyOf(tokens), text);
    }

    /** Throws {@link ArithmeticException} where it has no value. */
    BigFraction at(Map<String, BigFraction> names) {
        return root.apply(names);
    }

    static Map<String, BigFraction> with(Map<String, BigFraction> names, String name, int value) {
        Map<String, BigFraction> wider = new HashMap<>(names);
        wider.put(name, new BigFraction(value));
        return wider;
    }

    private boolean accept(String token) {
        return token.equals(tokens.peek()) && tokens.remove() != null;
    }

    private Node sum() {
        Node sum = product(false);
        while ("+".equals(tokens.peek()) || "-".equals(tokens.peek())) {
            accept("+");
            Node left = sum;
            Node right = product(false);
            sum = names -> left.apply(names).add(right.apply(names));
        }
        return sum;
    }

    /** An inverse is taken factor by factor, since that of a factorial can be 0. */
    private Node product(boolean isInverse) {
        Node product = power(isInverse);
        while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
            Node left = product;
            Node right = power(tokens.remove().equals("/") != isInverse);
            product = names -> left.apply(names).multiply(right.apply(names));
        }
        return product;
    }

    private Node power(boolean isInverse) {
        if (accept("-")) {
            Node operand = power(isInverse);
            return names -> operand.apply(names).negate();
        }
        Node base = atom(isInverse);
        if (!accept("^")) {
            return base;
        }
        Node exponent = power(false);
        return names -> power(base.apply(names), integer(exponent.apply(names)));
    }

    private Node atom(boolean isInverse) {
        List<String> ahead = List.copyOf(tokens);
        if (isInverse && ahead.size() > 1 && ahead.subList(0, 2).equals(List.of("(", "factorial"))) {
            accept("(");
            Node inverse = product(true);
            assertEquals(")", tokens.remove());
            return inverse;
        }
        String token = accept("(") ? "" : tokens.remove();
        if (token.equals("sum")) {
            return inverted(loop(), isInverse);
        }
        if (!token.isEmpty() && !accept("(")) {
            return inverted(
                    names -> Character.isDigit(token.charAt(0))
                            ? new BigFraction(new BigInteger(token))
                            : names.get(token),
                    isInverse);
        }
        List<Node> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (accept(","));
        assertEquals(")", tokens.remove());
        Node call = inverted(
                names -> call(
                        token,
                        arguments.stream()
                                .map(argument -> argument.apply(names))
                                .toList()),
                isInverse);
        return isInverse && token.equals("factorial")
                ? names -> integer(arguments.get(0).apply(names)) < 0 ? BigFraction.ZERO : call.apply(names)
                : call;
    }

    private static Node inverted(Node node, boolean isInverse) {
        return isInverse ? names -> power(node.apply(names), -1) : node;
    }

    private Node loop() {
        accept("(");
        Node term = sum();
        accept(",");
        String variable = tokens.remove();
        accept(",");
        Node from = sum();
        accept(",");
        Node to = sum();
        accept(")");
        return names -> IntStream.rangeClosed((int) Math.ceil(from.apply(names).doubleValue()), (int)
                        Math.floor(to.apply(names).doubleValue()))
                .mapToObj(k -> term.apply(with(names, variable, k)))
                .reduce(BigFraction.ZERO, BigFraction::add);
    }

    private BigFraction call(String function, List<BigFraction> arguments) {
        BigFraction x = arguments.get(0);
        return switch (function) {
            case "" -> x;
            case "factorial" -> product(integer(x), i -> new BigFraction(i + 1));
            case "pochhammer" -> product(integer(arguments.get(1)), x::add);
            case "binomial" ->
                integer(arguments.get(1)) < 0
                        ? BigFraction.ZERO
                        : product(integer(arguments.get(1)), i -> x.subtract(i).divide(i + 1));
            case "qpochhammer" ->
                product(
                        integer(arguments.get(2)),
                        i -> BigFraction.ONE.subtract(x.multiply(power(arguments.get(1), i))));
            case "qbinomial" ->
                integer(arguments.get(1)) < 0
                        ? BigFraction.ZERO
                        : product(
                                integer(arguments.get(1)),
                                i -> power(arguments.get(2), integer(x) - i)
                                        .subtract(1)
                                        .divide(power(arguments.get(2), i + 1).subtract(1)));
            default -> sequences.get(function).apply(integer(x));
        };
    }

    private static BigFraction product(int count, IntFunction<BigFraction> factor) {
        BigFraction product = IntStream.range(Math.min(0, count), Math.max(0, count))
                .mapToObj(factor)
                .reduce(BigFraction.ONE, BigFraction::multiply);
        return count < 0 ? power(product, -1) : product;
    }

    private static BigFraction power(BigFraction base, int exponent) {
        if (exponent < 0 && base.equals(BigFraction.ZERO)) {
            throw new ArithmeticException("Division by zero");
        }
        return base.pow(exponent);
    }

    private static int integer(BigFraction value) {
        assertEquals(BigInteger.ONE, value.getDenominator());
        return value.getNumerator().intValueExact();
    }
}
