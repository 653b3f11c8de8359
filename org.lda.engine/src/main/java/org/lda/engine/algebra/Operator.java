package org.lda.engine.algebra;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** A difference operator: a sum of shifts, each with its nonzero coefficient on the left. */
public record Operator(Map<Shift, Coefficient> terms) {
    public Operator {
        Map<Shift, Coefficient> nonzero = new HashMap<>(terms);
        nonzero.values().removeIf(Coefficient::isZero);
        terms = Collections.unmodifiableMap(nonzero);
    }

    /** Composition, which does not commute: {@code X*x} is {@code (x+1)*X}. */
    public Operator times(Operator right) {
        Map<Shift, Coefficient> product = new HashMap<>();
        terms.forEach((shift, coefficient) -> right.terms.forEach((rightShift, rightCoefficient) -> product.merge(
                shift.plus(rightShift), coefficient.times(rightCoefficient.shifted(shift)), Coefficient::plus)));
        return new Operator(product);
    }

    public DifferencePolynomial applyTo(DifferencePolynomial operand) {
        Map<DifferencePolynomial.Product, Coefficient> sum = new HashMap<>();
        terms.forEach((shift, coefficient) -> operand.shifted(shift)
                .terms()
                .forEach((product, factor) -> sum.merge(product, coefficient.times(factor), Coefficient::plus)));
        return new DifferencePolynomial(sum);
    }
}
