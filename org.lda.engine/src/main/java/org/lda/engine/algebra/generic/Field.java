package org.lda.engine.algebra.generic;

/** A ring in which every element but zero has an inverse. */
public interface Field<T> extends Ring<T> {
    /** Throws if the element is zero. */
    T inverse(T a);

    default T divide(T a, T b) {
        return times(a, inverse(b));
    }
}
