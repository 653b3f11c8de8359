package org.lda.dsl.notation;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.dsl.model.Builtin;

/** The signs of a written form of mathematics; by default LDA's own, so that formulas are valid input again. {@link Printer} decides what goes where. */
public interface Notation {
    Notation TEXT = new Notation() {};

    /** Of anything but a function. */
    default String name(String name) {
        return name;
    }

    default String call(String function, List<String> arguments) {
        return name(function) + "(" + String.join(", ", arguments) + ")";
    }

    /** A function of the coordinates, differentiated so many times along each. */
    default String derivative(String function, List<String> coordinates, List<Integer> orders) {
        String along = IntStream.range(0, orders.size())
                .mapToObj(index -> (", " + coordinates.get(index)).repeat(orders.get(index)))
                .collect(Collectors.joining());
        return along.isEmpty() ? function : "diff(" + function + along + ")";
    }

    /** A finished formula, differentiated once. */
    default String derivativeOf(String formula, String variable) {
        return "diff(" + formula + ", " + name(variable) + ")";
    }

    default String power(String base, int exponent) {
        return base + "^" + exponent;
    }

    default String symbolicPower(String base, String exponent) {
        return base + "^" + (exponent.matches("[\\p{L}\\p{N}_]+") ? exponent : group(exponent));
    }

    /** Whether a coefficient can hold q^n. If not, that gets a name of its own. */
    default boolean hasPowersInCoefficients() {
        return true;
    }

    default String builtin(Builtin function, List<String> arguments) {
        return call(function.word(), arguments);
    }

    default String product(List<String> factors) {
        return String.join("*", factors);
    }

    /** The factors of a coefficient, from those of its numerator and its denominator. None stands for 1. */
    default List<String> coefficient(List<String> above, List<String> below) {
        return below.isEmpty() ? above : List.of(fraction(above.isEmpty() ? "1" : product(above), below));
    }

    /** The numerator is a finished product; the denominator has one factor or more. */
    default String fraction(String numerator, List<String> denominator) {
        return numerator + "/" + (denominator.size() == 1 ? denominator.get(0) : group(product(denominator)));
    }

    /** Of two finished formulas with functions, each of which may be known to need no brackets. */
    default String quotient(String above, boolean isAboveBare, String below, boolean isBelowBare) {
        return fraction(isAboveBare ? above : group(above), List.of(isBelowBare ? below : group(below)));
    }

    /** The terms after the first start with their signs. */
    default String sum(List<String> terms) {
        return String.join(" ", terms);
    }

    /** Between an operator and what it acts on. */
    default String application() {
        return " @ ";
    }

    default String group(String sum) {
        return "(" + sum + ")";
    }

    default String compared(String left, Comparison comparison, String right) {
        return left + " " + comparison.sign + " " + right;
    }

    /** As in "0 <= r < 1". */
    default String between(String lower, Comparison first, String middle, Comparison second, String upper) {
        return compared(compared(lower, first, middle), second, upper);
    }

    /** That all statements of one of the lists hold. */
    default String alternatives(List<List<String>> statements) {
        return statements.stream()
                .map(all -> all.size() > 1 && statements.size() > 1
                        ? group(String.join(words("and"), all))
                        : String.join(words("and"), all))
                .collect(Collectors.joining(words("or")));
    }

    /** Words between formulas. */
    default String words(String words) {
        return " " + words + " ";
    }

    default String label(String text) {
        return text + ": ";
    }
}
