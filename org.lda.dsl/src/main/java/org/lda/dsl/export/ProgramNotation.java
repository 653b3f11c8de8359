package org.lda.dsl.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.lda.dsl.notation.Comparison;
import org.lda.dsl.notation.Notation;

/** Formulas for a computer algebra system, with its safe names. */
class ProgramNotation implements Notation {
    final Names names;

    ProgramNotation(Names names) {
        this.names = names;
    }

    @Override
    public String name(String name) {
        return names.of(name, Names.Role.SYMBOL);
    }

    @Override
    public String call(String function, List<String> arguments) {
        return applied(names.of(function, Names.Role.FUNCTION), arguments);
    }

    @Override
    public String derivative(String function, List<String> coordinates, List<Integer> orders) {
        List<String> arguments = new ArrayList<>(
                List.of(call(function, coordinates.stream().map(this::name).toList())));
        IntStream.range(0, orders.size())
                .forEach(index ->
                        arguments.addAll(Collections.nCopies(orders.get(index), name(coordinates.get(index)))));
        return arguments.size() == 1 ? arguments.get(0) : applied(differentiation(), arguments);
    }

    @Override
    public String power(String base, int exponent) {
        return base + "^" + (exponent < 0 ? "(" + exponent + ")" : String.valueOf(exponent));
    }

    /** In Maple's signs. */
    @Override
    public String compared(String left, Comparison comparison, String right) {
        return left + " " + (comparison == Comparison.UNEQUAL ? "<>" : comparison.sign) + " " + right;
    }

    @Override
    public String between(String lower, Comparison first, String middle, Comparison second, String upper) {
        return junction("And", List.of(compared(lower, first, middle), compared(middle, second, upper)));
    }

    @Override
    public String alternatives(List<List<String>> statements) {
        return junction(
                "Or", statements.stream().map(all -> junction("And", all)).toList());
    }

    /** The program's own name for And, Or or a comparison. */
    String logical(String function) {
        return function;
    }

    private String junction(String function, List<String> statements) {
        return statements.size() == 1 ? statements.get(0) : applied(logical(function), statements);
    }

    String applied(String function, List<String> arguments) {
        return function + "(" + String.join(", ", arguments) + ")";
    }

    String differentiation() {
        return "diff";
    }
}
