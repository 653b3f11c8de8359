package org.lda.engine.algebra.generic;

import java.util.List;

/** Evaluates a polynomial in one variable over any ring, with one product for each coefficient. */
public final class Horner {
    private Horner() {}

    /** Returns the value at a point. The coefficients run from the constant one to the leading one. */
    public static <T> T valueAt(Ring<T> ring, List<T> coefficients, T point) {
        if (coefficients.isEmpty()) {
            return ring.zero();
        }
        T value = coefficients.get(coefficients.size() - 1);
        for (int power = coefficients.size() - 2; power >= 0; power--) {
            value = ring.plus(ring.times(value, point), coefficients.get(power));
        }
        return value;
    }
}
