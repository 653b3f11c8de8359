package org.lda.dsl.printing;

import java.util.List;
import org.lda.dsl.formula.ExpandedPolynomial;
import org.lda.dsl.formula.Tree;

/** A nonzero coefficient as it is printed: its sign, and the factors of its numerator and its denominator. */
record Factors(boolean isNegative, List<Tree> above, List<Tree> below) {
    Tree.Summand times(List<Tree> operands) {
        return times(operands, List.of());
    }

    Tree.Summand times(List<Tree> operands, List<Tree> divisors) {
        boolean isAlone = operands.isEmpty() && divisors.isEmpty() && below.isEmpty() && above.size() == 1;
        if (isNegative
                && isAlone
                && above.get(0) instanceof ExpandedPolynomial sum
                && sum.polynomial().size() > 1) {
            // The sign goes into the terms, so that they need no brackets.
            return new Factors(
                            false,
                            List.of(new ExpandedPolynomial(
                                    sum.variables(), sum.polynomial().negate())),
                            below)
                    .times(operands);
        }
        return new Tree.Summand(isNegative, new Tree.Multiple(above, below, operands, divisors));
    }
}
