package org.lda.dsl.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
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

    String applied(String function, List<String> arguments) {
        return function + "(" + String.join(", ", arguments) + ")";
    }

    String differentiation() {
        return "diff";
    }
}
