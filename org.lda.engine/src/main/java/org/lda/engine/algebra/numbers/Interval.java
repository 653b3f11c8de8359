package org.lda.engine.algebra.numbers;

import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;

/** The real numbers between two fractions, both included. A sum or a product holds those of all its operands' numbers. */
public record Interval(BigFraction lower, BigFraction upper) {
    static Interval of(BigFraction point) {
        return new Interval(point, point);
    }

    public boolean isPoint() {
        return lower.equals(upper);
    }

    boolean holdsZero() {
        return lower.getNumerator().signum() <= 0 && upper.getNumerator().signum() >= 0;
    }

    Interval plus(Interval other) {
        return new Interval(lower.add(other.lower), upper.add(other.upper));
    }

    Interval times(Interval other) {
        List<BigFraction> corners = List.of(
                lower.multiply(other.lower),
                lower.multiply(other.upper),
                upper.multiply(other.lower),
                upper.multiply(other.upper));
        return new Interval(Collections.min(corners), Collections.max(corners));
    }
}
