package org.lda.engine.algebra;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/**
 * An expanded polynomial modulo a prime, at a fixed point and along the axes through it. This proves that a variable
 * is absent from a gcd: if one polynomial keeps its degree, so does each of its factors, and coprime images rule out a
 * common one (Brown, <i>On Euclid's algorithm and the computation of polynomial greatest common divisors</i>). An
 * unlucky point only costs time.
 */
final class ModularImage {
    static final long PRIME = Integer.MAX_VALUE;

    private final Terms terms;
    private final int[] degrees;
    private final long[] termValues;
    private final long value;
    private final boolean isLinear;
    private final AtomicReferenceArray<UnivariatePolynomialZp64> axes;

    /** Apart, so that a hash code does not start Rings. */
    private static final class Field {
        static final IntegersZp64 RESIDUES = new IntegersZp64(PRIME);
    }

    ModularImage(Terms terms, int variables) {
        this.terms = terms;
        degrees = new int[variables];
        Arrays.setAll(degrees, terms::degree);
        termValues = new long[terms.size()];
        Arrays.setAll(termValues, term -> terms.residue(term, PRIME));
        SplittableRandom point = new SplittableRandom(0);
        for (int variable = 0; variable < variables; variable++) {
            long coordinate = point.nextLong(1, PRIME);
            if (degrees[variable] > 0) {
                substitute(variable, coordinate);
            }
        }
        value = Arrays.stream(termValues).sum() % PRIME;
        isLinear = Arrays.stream(degrees).allMatch(degree -> degree <= 1)
                && IntStream.range(0, terms.size())
                        .allMatch(term -> Arrays.stream(terms.exponents(term)).sum() <= 1);
        axes = new AtomicReferenceArray<>(variables);
    }

    static long power(long base, int exponent) {
        long power = 1;
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            power = power * power % PRIME;
            power = (exponent & bit) == 0 ? power : power * base % PRIME;
        }
        return power;
    }

    /** The value at the fixed point. The value of a product is the product of its factors' values. */
    long value() {
        return value;
    }

    boolean isLinear() {
        return isLinear;
    }

    int degree(int variable) {
        return degrees[variable];
    }

    /** The variables that may occur in the gcd. */
    BitSet possiblyShared(ModularImage other) {
        BitSet shared = new BitSet();
        for (int variable = 0; variable < degrees.length; variable++) {
            if (degrees[variable] > 0
                    && other.degrees[variable] > 0
                    && (axis(variable).degree() < degrees[variable]
                            || haveCommonFactor(axis(variable), other.axis(variable)))) {
                shared.set(variable);
            }
        }
        return shared;
    }

    private static boolean haveCommonFactor(UnivariatePolynomialZp64 a, UnivariatePolynomialZp64 b) {
        if (a.degree() != 1 && b.degree() != 1) {
            return UnivariateGCD.PolynomialGCD(a.clone(), b.clone()).degree() > 0;
        }
        // The usual case along a recurrence: Horner's rule at the root, made homogeneous to save an inverse.
        UnivariatePolynomialZp64 linear = a.degree() == 1 ? a : b;
        UnivariatePolynomialZp64 other = a.degree() == 1 ? b : a;
        long above = PRIME - linear.get(0);
        long sum = 0;
        long scale = 1;
        for (int exponent = other.degree(); exponent >= 0; exponent--) {
            sum = (sum * above + other.get(exponent) * scale) % PRIME;
            scale = scale * linear.get(1) % PRIME;
        }
        return sum == 0;
    }

    private void substitute(int variable, long coordinate) {
        // A sparse polynomial of high degree needs few of the powers.
        long[] powers = new long[Math.min(degrees[variable], 4 * termValues.length) + 1];
        powers[0] = 1;
        for (int exponent = 1; exponent < powers.length; exponent++) {
            powers[exponent] = powers[exponent - 1] * coordinate % PRIME;
        }
        for (int term = 0; term < termValues.length; term++) {
            int exponent = terms.exponent(term, variable);
            long power = exponent < powers.length ? powers[exponent] : power(coordinate, exponent);
            termValues[term] = termValues[term] * power % PRIME;
        }
    }

    /** The kept variable has its value too, which merely rescales it in all images. */
    private UnivariatePolynomialZp64 axis(int variable) {
        UnivariatePolynomialZp64 axis = axes.get(variable);
        if (axis == null) {
            long[] coefficients = new long[degrees[variable] + 1];
            for (int term = 0; term < termValues.length; term++) {
                coefficients[terms.exponent(term, variable)] += termValues[term];
            }
            axis = UnivariatePolynomialZp64.create(Field.RESIDUES, coefficients);
            axes.set(variable, axis);
        }
        return axis;
    }
}
