package org.lda.dsl.printing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.RationalFunctions;

/**
 * What is known about the signs of the integer variables at one place in a formula. Other programs differ from LDA on
 * reversed sums, fractional bounds and binomials of negative integers, so an export must guard against these unless
 * they cannot occur.
 *
 * @param integers the number of the ring's indices, which are the variables that take integer values
 * @param naturals the variables that are never negative
 */
record IntegerRanges(int integers, List<Integer> naturals) {
    /**
     * Returns what is known inside a sum over a variable. The lower bound is empty if it is not a rational function.
     */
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

    /** Whether a value can be a negative integer. Parameters are generic, so a value that holds one cannot. */
    boolean mayBeNegativeInteger(Coefficient value) {
        return !holdsParameter(value) && !isNonnegative(value) && (isWhole(value) || !value.isNumber());
    }

    boolean mayBeReversed(Coefficient from, Coefficient to) {
        Coefficient length = to.minus(from);
        return !isNonnegative(
                isWhole(from) || isWhole(to)
                        ? length.plus(RationalFunctions.containing(length).one())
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
