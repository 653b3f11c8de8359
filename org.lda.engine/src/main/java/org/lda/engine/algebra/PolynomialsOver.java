package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lda.engine.Internal;
import org.lda.engine.algebra.generic.Ring;

/** The ring of polynomials over any other ring. A polynomial is a map from exponents to coefficients that are not zero. */
@Internal
public record PolynomialsOver<T>(Ring<T> coefficients, int variables) implements Ring<Map<Shift, T>> {
    public Map<Shift, T> constant(T value) {
        return term(value, Shift.none(variables));
    }

    /** A coefficient times the first power of one variable. */
    public Map<Shift, T> linear(T coefficient, int variable) {
        return term(coefficient, Shift.none(variables).with(variable, 1));
    }

    private Map<Shift, T> term(T coefficient, Shift exponents) {
        return coefficients.isZero(coefficient) ? Map.of() : Map.of(exponents, coefficient);
    }

    @Override
    public Map<Shift, T> of(BigInteger integer) {
        return constant(coefficients.of(integer));
    }

    @Override
    public Map<Shift, T> plus(Map<Shift, T> a, Map<Shift, T> b) {
        return sum(List.of(a, b));
    }

    @Override
    public Map<Shift, T> sum(List<Map<Shift, T>> terms) {
        Map<Shift, T> sum = new LinkedHashMap<>();
        terms.forEach(each -> each.forEach((exponents, value) -> sum.merge(exponents, value, coefficients::plus)));
        sum.values().removeIf(coefficients::isZero);
        return sum;
    }

    @Override
    public Map<Shift, T> negate(Map<Shift, T> a) {
        Map<Shift, T> negated = new LinkedHashMap<>(a);
        negated.replaceAll((exponents, value) -> coefficients.negate(value));
        return negated;
    }

    @Override
    public Map<Shift, T> times(Map<Shift, T> a, Map<Shift, T> b) {
        Map<Shift, T> product = new LinkedHashMap<>();
        a.forEach((first, x) -> b.forEach(
                (second, y) -> product.merge(first.plus(second), coefficients.times(x, y), coefficients::plus)));
        product.values().removeIf(coefficients::isZero);
        return product;
    }

    @Override
    public boolean isZero(Map<Shift, T> a) {
        return a.isEmpty();
    }
}
