package org.lda.engine.algebra.generic;

import java.math.BigInteger;
import java.util.List;

/**
 * The arithmetic of a commutative ring whose elements are immutable. It is an object apart from the elements, because it
 * may hold what they share: a prime, a number of variables, or the meter that is charged for each product.
 */
public interface Ring<T> {
    T of(BigInteger integer);

    T plus(T a, T b);

    T negate(T a);

    T times(T a, T b);

    /** True only if the element is known to be zero. Algorithms use it to skip terms and to choose pivots. */
    boolean isZero(T a);

    default T of(long integer) {
        return of(BigInteger.valueOf(integer));
    }

    default T zero() {
        return of(0);
    }

    default T one() {
        return of(1);
    }

    default T minus(T a, T b) {
        return plus(a, negate(b));
    }

    /** A ring overrides this if it can add many terms faster than two at a time. */
    default T sum(List<T> terms) {
        return terms.stream().reduce(this::plus).orElseGet(this::zero);
    }

    /** The form of an element in which {@link #isZero} is reliable. Most rings keep every element in that form. */
    default T normal(T a) {
        return a;
    }
}
