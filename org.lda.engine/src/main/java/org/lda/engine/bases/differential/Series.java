package org.lda.engine.bases.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lda.engine.algebra.DifferencePolynomial;

/** A power series whose coefficients are differential polynomials. Each is computed once, when it is asked for. */
public final class Series {
    private final Jets jets;
    private final IntFunction<DifferencePolynomial> rule;
    private final List<DifferencePolynomial> parts = new ArrayList<>();

    /** The rule may ask this series for its lower parts. */
    public Series(Jets jets, IntFunction<DifferencePolynomial> rule) {
        this.jets = jets;
        this.rule = rule;
    }

    public static Series constant(Jets jets, DifferencePolynomial value) {
        return new Series(jets, order -> order == 0 ? value : DifferencePolynomial.ZERO);
    }

    public DifferencePolynomial part(int order) {
        while (parts.size() <= order) {
            DifferencePolynomial next = jets.normal(rule.apply(parts.size()));
            parts.add(next);
        }
        return parts.get(order);
    }

    public Series plus(Series other) {
        return new Series(jets, order -> part(order).plus(other.part(order)));
    }

    public Series times(DifferencePolynomial factor) {
        return new Series(jets, order -> jets.times(part(order), factor));
    }

    public Series times(Series other) {
        return new Series(
                jets,
                order -> DifferencePolynomial.sum(IntStream.rangeClosed(0, order)
                        .mapToObj(own -> jets.times(part(own), other.part(order - own)))
                        .toList()));
    }

    public Series derivative(int index) {
        return new Series(jets, order -> jets.derivative(part(order), index));
    }

    /** Of one whose part 0 is not zero. */
    public Series inverse() {
        DifferencePolynomial first = jets.reciprocal(part(0));
        Series tail = after(1).times(first.times(jets.ring.number(-1)));
        Series[] product = {tail};
        Series inverse = new Series(jets, order -> order == 0 ? first : product[0].part(order - 1));
        product[0] = tail.times(inverse);
        return inverse;
    }

    /** Without its first parts. */
    public Series after(int count) {
        return count == 0 ? this : new Series(jets, order -> part(order + count));
    }
}
