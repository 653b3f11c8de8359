package org.lda.engine.algebra;

import cc.redberry.rings.Integers;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import org.jspecify.annotations.Nullable;

/** Conversions between our polynomials and those of the Rings library. */
final class RingsBridge {
    /** Rings' classes initialise each other, so two threads must not start them; this class's lock sees to that. */
    private static final Integers INTEGERS = Rings.Z;

    private RingsBridge() {}

    static java.math.BigInteger integer(BigInteger value) {
        return new java.math.BigInteger(value.toByteArray());
    }

    static MultivariatePolynomial<BigInteger> sum(
            int variables, int[][] exponents, java.math.BigInteger[] coefficients) {
        MultivariatePolynomial<BigInteger> sum = zero(variables);
        for (int i = 0; i < coefficients.length; i++) {
            sum.add(new Monomial<>(exponents[i].clone(), new BigInteger(coefficients[i])));
        }
        return sum;
    }

    static MultivariatePolynomial<BigInteger> unpack(PackedPolynomial packed) {
        MultivariatePolynomial<BigInteger> result = zero(packed.packing.variables());
        for (int i = 0; i < packed.size(); i++) {
            result.add(new Monomial<>(
                    packed.packing.exponents(packed.words[i]), BigInteger.valueOf(packed.coefficients[i])));
        }
        return result;
    }

    /** Null if the polynomial does not fit machine words. */
    static @Nullable PackedPolynomial pack(Packing packing, MultivariatePolynomial<BigInteger> polynomial) {
        if (!polynomial.ordering.equals(MonomialOrder.LEX)) {
            throw new IllegalStateException("Rings changed the order of terms.");
        }
        int position = polynomial.size();
        long[] words = new long[position];
        long[] coefficients = new long[position];
        for (Monomial<BigInteger> term : polynomial) {
            if (term.coefficient.abs().bitLength() > PackedPolynomial.COEFFICIENT_BITS) {
                return null;
            }
            coefficients[--position] = term.coefficient.longValue();
            words[position] = packing.word(term.exponents);
            if (words[position] < 0) {
                return null;
            }
        }
        return new PackedPolynomial(packing, words, coefficients);
    }

    private static MultivariatePolynomial<BigInteger> zero(int variables) {
        return MultivariatePolynomial.zero(variables, INTEGERS, MonomialOrder.LEX);
    }
}
