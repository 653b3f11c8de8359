package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lda.engine.Meter;

/** Greatest common divisors, with positive leading coefficients: cheap special cases first, then Rings. */
final class Gcd {
    /** A polynomial with at most this many words, and at most this degree, is quickly factored. */
    private static final int SHORT = 30;

    private Gcd() {}

    static Polynomial of(List<Polynomial> polynomials) {
        List<Polynomial> shortestFirst = new ArrayList<>(polynomials);
        shortestFirst.sort(Comparator.comparingLong(Polynomial::words));
        Polynomial gcd = positive(shortestFirst.get(0));
        for (int i = 1; i < shortestFirst.size() && !gcd.isOne(); i++) {
            gcd = of(gcd, shortestFirst.get(i));
        }
        return gcd;
    }

    static Polynomial of(Polynomial a, Polynomial b) {
        if (a.isProduct() || b.isProduct()) {
            return Cancellation.of(a, b, Meter.NONE).common();
        }
        if (a.size() > b.size()) {
            return of(b, a);
        }
        if (a.isZero() || b.isOne()) {
            return positive(b);
        }
        if (a.isConstant() && b.isConstant()) {
            return Polynomial.constant(a.variableCount(), a.leadingCoefficient().gcd(b.leadingCoefficient()));
        }
        if (a.terms() instanceof PackedPolynomial x && b.terms() instanceof PackedPolynomial y) {
            return b.divideOrNull(a) != null ? positive(a) : x.size() == 1 ? withTerm(a, y) : ofPacked(a, x, b, y);
        }
        if (a.isTerm()) {
            return withTerm(a, b.terms());
        }
        // With long numbers, even a division that fails is dearer than the images.
        if (a.image().possiblyShared(b.image()).isEmpty()) {
            return ofContents(a, b);
        }
        return b.divideOrNull(a) != null ? positive(a) : general(a, b);
    }

    /** About the operations on terms that it takes to compare two images of these degrees. */
    static double workOfImages(int degree, int otherDegree) {
        return (double) degree * otherDegree / ExpansionSize.WORDS_PER_OPERATION;
    }

    private static Polynomial ofPacked(Polynomial a, PackedPolynomial x, Polynomial b, PackedPolynomial y) {
        long shared = a.image().possiblyShared(b.image()).stream()
                .mapToLong(x.packing::field)
                .reduce(0, (fields, field) -> fields | field);
        if (!hasOthers(x, shared) && !hasOthers(y, shared)) {
            return general(a, b);
        }
        List<Polynomial> parts = coefficientsIn(x, shared);
        parts.addAll(coefficientsIn(y, shared));
        return of(parts);
    }

    /** Against a far longer polynomial, it pays to factor a short one and try its factors. */
    private static Polynomial general(Polynomial a, Polynomial b) {
        if (a.words() > SHORT
                || b.words() < 20 * SHORT
                || IntStream.range(0, a.variableCount()).mapToLong(a::degree).sum() > SHORT) {
            return positive(RingsBridge.gcd(a, b));
        }
        Polynomial gcd = ofContents(a, b);
        for (Polynomial factor : a.irreducibleFactors()) {
            Polynomial own = a.divideOrNull(factor);
            Polynomial others = b;
            while (own != null
                    && others != null
                    && !factor.image().possiblyShared(others.image()).isEmpty()) {
                others = others.divideOrNull(factor);
                gcd = others == null ? gcd : gcd.times(factor);
                own = own.divideOrNull(factor);
            }
        }
        return positive(gcd);
    }

    private static Polynomial ofContents(Polynomial a, Polynomial b) {
        return Polynomial.constant(
                a.variableCount(), b.terms().gcdWith(a.terms().content()));
    }

    private static Polynomial withTerm(Polynomial term, Terms other) {
        int[] least = term.terms().exponents(0);
        for (int variable = 0; variable < least.length; variable++) {
            for (int i = 0; i < other.size() && least[variable] > 0; i++) {
                least[variable] = Math.min(least[variable], other.exponent(i, variable));
            }
        }
        return Polynomial.of(
                least.length, new int[][] {least}, new BigInteger[] {other.gcdWith(term.leadingCoefficient())});
    }

    private static Polynomial positive(Polynomial polynomial) {
        return polynomial.signum() < 0 ? polynomial.negate() : polynomial;
    }

    private static boolean hasOthers(PackedPolynomial polynomial, long fields) {
        return Arrays.stream(polynomial.words).anyMatch(word -> (word & ~fields) != 0);
    }

    /** The coefficients of a polynomial in the variables outside the fields. A divisor within them divides each. */
    private static List<Polynomial> coefficientsIn(PackedPolynomial polynomial, long fields) {
        Map<Long, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < polynomial.size(); i++) {
            groups.computeIfAbsent(polynomial.words[i] & ~fields, outside -> new ArrayList<>())
                    .add(i);
        }
        List<Polynomial> parts = new ArrayList<>();
        for (List<Integer> group : groups.values()) {
            long[] words = new long[group.size()];
            long[] coefficients = new long[group.size()];
            for (int i = 0; i < words.length; i++) {
                words[i] = polynomial.words[group.get(i)] & fields;
                coefficients[i] = polynomial.coefficients[group.get(i)];
            }
            parts.add(new Polynomial(new PackedPolynomial(polynomial.packing, words, coefficients)));
        }
        return parts;
    }
}
