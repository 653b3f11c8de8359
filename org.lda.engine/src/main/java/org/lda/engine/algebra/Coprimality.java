package org.lda.engine.algebra;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.SplittableRandom;

/**
 * Proves that a variable is absent from a gcd. Give the other variables values modulo a prime: if one polynomial keeps
 * its degree, so does each of its factors, and coprime images rule out a common one. An unlucky point only costs time.
 */
final class Coprimality {
    private static final long PRIME = Integer.MAX_VALUE;
    private static final IntegersZp64 FIELD = new IntegersZp64(PRIME);

    private Coprimality() {}

    /** The exponent fields of the variables that may occur in the gcd. */
    static long possiblyShared(PackedPolynomial a, PackedPolynomial b) {
        Packing packing = a.packing;
        long[] aValues = termValues(a);
        long[] bValues = termValues(b);
        long fields = 0;
        for (int variable = 0; variable < packing.variables(); variable++) {
            int aDegree = a.degree(variable);
            int bDegree = b.degree(variable);
            if (aDegree == 0 || bDegree == 0) {
                continue;
            }
            UnivariatePolynomialZp64 aImage = image(a, aValues, variable, aDegree);
            UnivariatePolynomialZp64 bImage = image(b, bValues, variable, bDegree);
            if (aImage.degree() < aDegree
                    || UnivariateGCD.PolynomialGCD(aImage, bImage).degree() > 0) {
                fields |= packing.field(variable);
            }
        }
        return fields;
    }

    /** Each term at a fixed point. The kept variable has its value too, which merely rescales it in both images. */
    private static long[] termValues(PackedPolynomial polynomial) {
        long[] values = new long[polynomial.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.floorMod(polynomial.coefficients[i], PRIME);
        }
        SplittableRandom point = new SplittableRandom(0);
        for (int variable = 0; variable < polynomial.packing.variables(); variable++) {
            long value = point.nextLong(1, PRIME);
            long[] powers = new long[polynomial.degree(variable) + 1];
            powers[0] = 1;
            for (int exponent = 1; exponent < powers.length; exponent++) {
                powers[exponent] = powers[exponent - 1] * value % PRIME;
            }
            for (int i = 0; powers.length > 1 && i < values.length; i++) {
                values[i] = values[i] * powers[polynomial.packing.exponent(polynomial.words[i], variable)] % PRIME;
            }
        }
        return values;
    }

    private static UnivariatePolynomialZp64 image(
            PackedPolynomial polynomial, long[] values, int variable, int degree) {
        long[] coefficients = new long[degree + 1];
        for (int i = 0; i < values.length; i++) {
            coefficients[polynomial.packing.exponent(polynomial.words[i], variable)] += values[i];
        }
        return UnivariatePolynomialZp64.create(FIELD, coefficients);
    }
}
