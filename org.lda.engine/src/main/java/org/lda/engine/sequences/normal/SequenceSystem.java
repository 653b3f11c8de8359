package org.lda.engine.sequences.normal;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.sequences.terms.Atom;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Scalars;

/**
 * Equations that define sequences, each a formula that is zero. The ring's indices are the first integer variables.
 *
 * @param unknowns the number of functions that are no sources
 */
public record SequenceSystem(
        Scalars scalars, DifferenceRing ring, Ranking ranking, int unknowns, List<Equation> equations) {
    /** An argument of a function in an equation: its index plus an integer, or an integer alone. */
    public record Argument(boolean isFixed, int offset) {}

    /** A formula that is zero, with the arguments of each value of a function in it. */
    public record Equation(String text, Formula formula, List<Call> calls) {
        /** Whether it gives initial or boundary values. */
        public boolean isInitial() {
            return calls.stream().anyMatch(call -> call.arguments.stream().anyMatch(Argument::isFixed));
        }

        /** Whether it is stated for every value of an index. */
        boolean runsAlong(int index) {
            return calls.stream().anyMatch(call -> !call.arguments.get(index).isFixed);
        }
    }

    public record Call(int function, List<Argument> arguments) {}

    /** Whether the equations are to be solved for a function. The other functions are sources, which are given. */
    public boolean isUnknown(int function) {
        return function < unknowns;
    }

    public int indices() {
        return ring.indices().size();
    }

    /** Where a function starts along an index: at its lowest initial value, else at that of any function, else at 0. */
    public int start(int function, int index) {
        return fixed(call -> call.function == function, index)
                .min()
                .orElseGet(() -> fixed(call -> true, index).min().orElse(0));
    }

    IntStream fixed(Predicate<Call> of, int index) {
        return equations.stream()
                .flatMap(equation -> equation.calls.stream())
                .filter(of)
                .map(call -> call.arguments.get(index))
                .filter(Argument::isFixed)
                .mapToInt(Argument::offset);
    }

    String text(Atom.Value value) {
        return ring.functions().get(value.function())
                + value.arguments().stream()
                        .map(argument -> String.valueOf(argument.constant()))
                        .collect(Collectors.joining(", ", "(", ")"));
    }
}
