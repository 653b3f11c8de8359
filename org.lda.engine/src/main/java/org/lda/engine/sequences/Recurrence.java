package org.lda.engine.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A proved recurrence c0(n)*s(n) + c1(n)*s(n+1) + ... = 0 of a {@link Sequence}. It prints as an equation with its range,
 * such as {@code s(n+1) - 2*s(n) = 0 for n >= 0}.
 *
 * @param name the name of the sequence
 * @param index the name of its index
 * @param coefficients c0, c1, ..., which are polynomials in the index, the parameters and the base to the power of the index
 * @param from the least index from which the recurrence holds at every integer
 * @param firstTerms the terms from the index 0 on, and enough of them for the recurrence to give all the others; a term
 *     is empty where the formula has no value
 * @param genericParameters the parameters, all of which are assumed to be generic: the result can fail at a value for
 *     which a term has a pole, or a factorial a negative integer
 */
public record Recurrence(
        String name,
        String index,
        List<Expression> coefficients,
        long from,
        List<Optional<Expression>> firstTerms,
        List<String> genericParameters) {
    public Recurrence {
        coefficients = List.copyOf(coefficients);
        firstTerms = List.copyOf(firstTerms);
        genericParameters = List.copyOf(genericParameters);
    }

    /** Returns the highest shift. The order 0 means that the sequence is zero from the index {@link #from} on. */
    public int order() {
        return coefficients.size() - 1;
    }

    @Override
    public String toString() {
        List<Node> terms = new ArrayList<>();
        for (int shift = order(); shift >= 0; shift--) {
            Node coefficient = coefficients.get(shift).node();
            if (!coefficient.equals(Node.number(0))) {
                // The value of the sequence is only printed, so a symbol can stand for it.
                terms.add(Node.times(List.of(coefficient, new Node.Symbol(Node.Kind.PARAMETER, shifted(shift)))));
            }
        }
        return NodeText.of(Node.plus(terms)) + " = 0" + range(from);
    }

    String shifted(int shift) {
        return name + "(" + index + (shift == 0 ? "" : "+" + shift) + ")";
    }

    String range(long least) {
        return " for " + index + " >= " + least
                + (genericParameters.isEmpty() ? "" : " and generic " + String.join(", ", genericParameters));
    }
}
