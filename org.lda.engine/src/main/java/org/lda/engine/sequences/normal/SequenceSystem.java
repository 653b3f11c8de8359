package org.lda.engine.sequences.normal;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Generator;

/**
 * The equations and initial values that define some sequences. The ring's indices are the first integer variables of
 * the field.
 *
 * @param unknowns the number of functions to be solved for, which the ring lists before its sources; see {@link
 *     #isUnknown}
 */
public record SequenceSystem(
        CoefficientField field, DifferenceRing ring, Ranking ranking, int unknowns, List<Equation> equations) {
    /**
     * An argument of a function in an equation. It is the integer {@code offset} if it is fixed, and else its index
     * plus that.
     */
    public record Argument(boolean isFixed, int offset) {}

    /** An equation, given as a formula that is zero, with a list of the values of functions that occur in it. */
    public record Equation(String text, Formula formula, List<Call> calls) {
        /** Whether the equation gives initial or boundary values. */
        public boolean isInitial() {
            return calls.stream().anyMatch(call -> call.arguments.stream().anyMatch(Argument::isFixed));
        }

        /** Whether the equation is stated for every value of an index. */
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

    /**
     * Returns where a function starts along an index. That is at its lowest initial value; without one, at the lowest
     * of any function; and without any, at 0.
     */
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

    String text(Generator.Value value) {
        return ring.functions().get(value.function())
                + value.arguments().stream()
                        .map(argument -> String.valueOf(argument.constant()))
                        .collect(Collectors.joining(", ", "(", ")"));
    }
}
