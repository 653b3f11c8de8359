package org.lda.dsl.printing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;

/**
 * What is sure about the integer variables at a place in a formula. Other programs differ from LDA on reversed sums,
 * fractional bounds and binomials of negative integers, so an export must guard those unless they cannot occur.
 *
 * @param integers how many of the variables are integers; the rest are parameters
 * @param naturals those that are never negative
 */
record IntegerRanges(int integers, List<Integer> naturals) {
    /** Inside a sum over a variable; its lower bound is empty if it is no polynomial. */
    IntegerRanges within(int variable, Optional<Coefficient> from) {
        List<Integer> inner = new ArrayList<>(naturals);
        inner.removeIf(each -> each == variable);
        if (from.filter(this::isNonnegative).isPresent()) {
            inner.add(variable);
        }
        return new IntegerRanges(integers, inner);
    }

    boolean isWhole(Coefficient value) {
        return value.denominator().isOne() && !holdsParameter(value);
    }

    /** Parameters are generic, so a value that holds one is no integer. */
    boolean mayBeNegativeInteger(Coefficient value) {
        return !holdsParameter(value) && !isNonnegative(value) && (isWhole(value) || !value.isNumber());
    }

    boolean mayBeReversed(Coefficient from, Coefficient to) {
        Coefficient length = to.minus(from);
        return !isNonnegative(
                isWhole(from) || isWhole(to)
                        ? length.plus(Coefficient.of(length.numerator().one()))
                        : length);
    }

    private boolean holdsParameter(Coefficient value) {
        return IntStream.range(integers, value.numerator().variableCount()).anyMatch(value::dependsOn);
    }

    private boolean isNonnegative(Coefficient value) {
        boolean[] arePositive = {true};
        value.numerator().forEachTerm((term, number) -> arePositive[0] &= number.signum() > 0);
        return arePositive[0]
                && value.denominator().isConstant()
                && IntStream.range(0, value.numerator().variableCount())
                        .filter(value::dependsOn)
                        .allMatch(naturals::contains);
    }
}
