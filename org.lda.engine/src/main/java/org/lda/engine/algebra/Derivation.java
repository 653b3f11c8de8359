package org.lda.engine.algebra;

import java.util.HashMap;
import java.util.Map;
import org.lda.engine.Internal;

/** Differentiation, where the shift of a monomial counts its derivatives, and an index is a coordinate. */
@Internal
public final class Derivation {
    private Derivation() {}

    /** Differentiates along each index as often as the orders say. */
    public static DifferencePolynomial of(DifferencePolynomial polynomial, Shift orders) {
        DifferencePolynomial result = polynomial;
        for (int index = 0; index < orders.size(); index++) {
            for (int done = 0; done < orders.get(index); done++) {
                result = along(result, Shift.none(orders.size()).with(index, 1), index);
            }
        }
        return result;
    }

    private static DifferencePolynomial along(DifferencePolynomial polynomial, Shift step, int index) {
        Map<DifferencePolynomial.Product, Coefficient> sum = new HashMap<>();
        polynomial.terms().forEach((product, coefficient) -> {
            if (coefficient.dependsOn(index)) {
                sum.merge(product, coefficient.derivative(index), Coefficient::plus);
            }
            product.powers()
                    .forEach((monomial, exponent) -> sum.merge(
                            product.with(monomial, exponent - 1)
                                    .times(DifferencePolynomial.Product.of(monomial.shifted(step))),
                            coefficient.times(
                                    Coefficient.of(coefficient.numerator().number(exponent))),
                            Coefficient::plus));
        });
        return new DifferencePolynomial(sum);
    }
}
