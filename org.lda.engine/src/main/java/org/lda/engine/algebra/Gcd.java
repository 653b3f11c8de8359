package org.lda.engine.algebra;

import cc.redberry.rings.poly.MachineArithmetic;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Greatest common divisors, with positive leading coefficients: cheap special cases first, then Rings. */
final class Gcd {
    private Gcd() {}

    static Polynomial of(List<Polynomial> polynomials) {
        List<Polynomial> shortestFirst = new ArrayList<>(polynomials);
        shortestFirst.sort(Comparator.comparingInt(Polynomial::size));
        Polynomial gcd = positive(shortestFirst.get(0));
        for (int i = 1; i < shortestFirst.size() && !gcd.isOne(); i++) {
            gcd = of(gcd, shortestFirst.get(i));
        }
        return gcd;
    }

    static Polynomial of(Polynomial a, Polynomial b) {
        if (a.size() > b.size()) {
            return of(b, a);
        }
        if (a.isZero() || b.isOne()) {
            return positive(b);
        }
        if (a.isConstant() && b.isConstant()) {
            return Polynomial.constant(a.variableCount(), a.leadingCoefficient().gcd(b.leadingCoefficient()));
        }
        if (b.divideOrNull(a) != null) {
            return positive(a);
        }
        PackedPolynomial x = a.packed();
        PackedPolynomial y = b.packed();
        if (x != null && y != null) {
            if (x.size() == 1) {
                return withTerm(x, y);
            }
            long shared = Coprimality.possiblyShared(x, y);
            if (hasOthers(x, shared) || hasOthers(y, shared)) {
                List<Polynomial> parts = coefficientsIn(x, shared);
                parts.addAll(coefficientsIn(y, shared));
                return of(parts);
            }
        }
        return positive(
                a.from(MultivariateGCD.PolynomialGCD(a.view().clone(), b.view().clone())));
    }

    private static Polynomial positive(Polynomial polynomial) {
        return polynomial.signum() < 0 ? polynomial.negate() : polynomial;
    }

    private static Polynomial withTerm(PackedPolynomial term, PackedPolynomial other) {
        Packing packing = term.packing;
        long word = 0;
        for (int variable = 0; variable < packing.variables(); variable++) {
            int least = packing.exponent(term.words[0], variable);
            for (int i = 0; i < other.size() && least > 0; i++) {
                least = Math.min(least, packing.exponent(other.words[i], variable));
            }
            word += least * packing.unit(variable);
        }
        long content = Math.abs(term.coefficients[0]);
        for (int i = 0; i < other.size() && content > 1; i++) {
            content = MachineArithmetic.gcd(content, other.coefficients[i]);
        }
        return new Polynomial(new PackedPolynomial(packing, new long[] {word}, new long[] {content}));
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
