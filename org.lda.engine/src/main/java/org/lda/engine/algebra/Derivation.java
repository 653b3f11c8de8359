package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Differentiation, where the shift of a monomial counts its derivatives, and an index is a coordinate. */
public final class Derivation {
    private Derivation() {}

    /** So many times along each index. */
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
                sum.merge(product, of(coefficient, index), Coefficient::plus);
            }
            product.powers()
                    .forEach((monomial, exponent) -> sum.merge(
                            product.with(monomial, exponent - 1)
                                    .times(DifferencePolynomial.Product.of(monomial.shifted(step))),
                            coefficient.times(Coefficient.of(Polynomial.constant(
                                    coefficient.numerator().variableCount(), BigInteger.valueOf(exponent)))),
                            Coefficient::plus));
        });
        return new DifferencePolynomial(sum);
    }

    /** By a variable. */
    public static Coefficient of(Coefficient coefficient, int variable) {
        Polynomial above = coefficient.numerator();
        Polynomial below = coefficient.denominator();
        return Coefficient.of(
                of(above, variable)
                        .times(below)
                        .plus(above.times(of(below, variable)).negate()),
                below.times(below));
    }

    public static Polynomial of(Polynomial polynomial, int variable) {
        List<int[]> exponents = new ArrayList<>();
        List<BigInteger> coefficients = new ArrayList<>();
        polynomial.forEachTerm((term, number) -> {
            if (term[variable] > 0) {
                coefficients.add(number.multiply(BigInteger.valueOf(term[variable]--)));
                exponents.add(term);
            }
        });
        return Polynomial.of(
                polynomial.variableCount(), exponents.toArray(int[][]::new), coefficients.toArray(BigInteger[]::new));
    }
}
