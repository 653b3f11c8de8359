package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The arithmetic of expanded polynomials. Each operation is tried in machine words, and repeated with long integers if they overflow. */
final class TermArithmetic {
    private TermArithmetic() {}

    /** The sum of terms with distinct exponents and nonzero coefficients. */
    static Terms of(Packing packing, int[][] exponents, BigInteger[] coefficients) {
        TermAccumulator sum = new TermAccumulator(packing, coefficients.length);
        for (int i = 0; i < coefficients.length; i++) {
            long word = packing.word(exponents[i]);
            if (word < 0 || coefficients[i].abs().bitLength() > PackedPolynomial.COEFFICIENT_BITS) {
                return WidePolynomial.sum(exponents, coefficients);
            }
            sum.add(word, coefficients[i].longValue());
        }
        return Objects.requireNonNull(sum.result());
    }

    static Terms plus(Terms a, Terms b) {
        PackedPolynomial sum = a instanceof PackedPolynomial x && b instanceof PackedPolynomial y ? x.plus(y) : null;
        return sum != null ? sum : WidePolynomial.of(a).plus(WidePolynomial.of(b));
    }

    static Terms times(Terms a, Terms b) {
        PackedPolynomial product =
                a instanceof PackedPolynomial x && b instanceof PackedPolynomial y ? x.times(y) : null;
        return product != null ? product : WidePolynomial.of(a).times(WidePolynomial.of(b));
    }

    static @Nullable Terms divideOrNull(Terms a, Terms b) {
        if (a instanceof PackedPolynomial x && b instanceof PackedPolynomial y) {
            PackedDivision division = new PackedDivision(x, y);
            PackedPolynomial quotient = division.quotient();
            if (!division.overflowed()) {
                return quotient;
            }
        }
        return WidePolynomial.of(a).divideOrNull(WidePolynomial.of(b));
    }

    static Terms shifted(Terms terms, int index, int steps) {
        PackedPolynomial result = terms instanceof PackedPolynomial packed ? packed.shifted(index, steps) : null;
        return result != null ? result : WidePolynomial.of(terms).shifted(index, steps);
    }
}
