package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.lda.engine.Meter;

/**
 * The gcd of two polynomials, and what is left of each. Products are cancelled factor by factor and never expanded, as
 * in factor refinement (Bach, Driscoll and Shallit, <i>Factor refinement</i>).
 */
record Cancellation(Polynomial common, Polynomial first, Polynomial second) {
    /** A gcd with a factor of more terms than this is taken only where it is needed. */
    static final int SHORT = 64;

    static Cancellation of(Polynomial a, Polynomial b, Meter meter) {
        if (a.isOne() || b.isOne()) {
            return new Cancellation(a.one(), a, b);
        }
        if (a.isZero() || b.isZero()) {
            Polynomial other = a.isZero() ? b : a;
            Polynomial sign = other.signum() < 0 ? a.one().negate() : a.one();
            return new Cancellation(other.times(sign), a.isZero() ? a : sign, b.isZero() ? b : sign);
        }
        if (a.isProduct() || b.isProduct()) {
            return ofProducts(a, b, Integer.MAX_VALUE, meter);
        }
        chargeGcd(a, b, meter);
        Polynomial common = Gcd.of(a, b);
        return new Cancellation(common, a.divideExactly(common), b.divideExactly(common));
    }

    /** Cancels only those common factors of two products that are cheap to find. */
    static Cancellation partial(Polynomial a, Polynomial b, Meter meter) {
        return ofProducts(a, b, SHORT, meter);
    }

    private static Cancellation ofProducts(Polynomial a, Polynomial b, int longest, Meter meter) {
        FactoredPolynomial x = a.factored();
        FactoredPolynomial y = b.factored();
        meter.spend(x.powers().size() + y.powers().size());
        chargeGcd(
                Polynomial.constant(x.variables(), x.content()),
                Polynomial.constant(x.variables(), y.content()),
                meter);
        BigInteger content = x.content().gcd(y.content());
        Refinement refinement = new Refinement(x.powers(), y.powers(), longest, meter);
        if (refinement.common.isEmpty() && content.equals(BigInteger.ONE)) {
            return new Cancellation(a.one(), a, b);
        }
        return new Cancellation(
                Polynomial.of(x.with(content, refinement.common)),
                Polynomial.of(x.with(x.content().divide(content), refinement.left)),
                Polynomial.of(y.with(y.content().divide(content), refinement.right)));
    }

    private static void chargeGcd(Polynomial a, Polynomial b, Meter meter) {
        if (meter instanceof GcdMeter pricing) {
            pricing.beforeGcd(a, b);
        }
    }

    /** Splits factors until each on the left is coprime to each on the right. */
    private static final class Refinement {
        final Map<Polynomial, Integer> common = new LinkedHashMap<>();
        final Map<Polynomial, Integer> left = new LinkedHashMap<>();
        final Map<Polynomial, Integer> right;

        /** Distinct linear factors are coprime, so a linear one needs comparing only with these. */
        private final Set<Polynomial> nonlinear = new LinkedHashSet<>();

        private final Deque<Map.Entry<Polynomial, Integer>> open = new ArrayDeque<>();
        private final int longest;
        private final Meter meter;

        Refinement(Map<Polynomial, Integer> a, Map<Polynomial, Integer> b, int longest, Meter meter) {
            this.longest = longest;
            this.meter = meter;
            right = new LinkedHashMap<>(b);
            a.forEach((factor, exponent) -> {
                if (right.containsKey(factor)) {
                    split(factor, exponent, factor, factor);
                } else {
                    open.add(Map.entry(factor, exponent));
                }
            });
            right.keySet().stream().filter(factor -> !factor.isLinear()).forEach(nonlinear::add);
            while (!open.isEmpty()) {
                Map.Entry<Polynomial, Integer> power = open.remove();
                settle(power.getKey(), power.getValue());
            }
        }

        private void settle(Polynomial factor, int exponent) {
            if (right.containsKey(factor)) {
                split(factor, exponent, factor, factor);
                return;
            }
            for (Polynomial other : factor.isLinear() ? nonlinear : right.keySet()) {
                if (Math.max(factor.size(), other.size()) <= longest && mayShare(factor, other)) {
                    chargeGcd(factor, other, meter);
                    Polynomial gcd = Gcd.of(factor, other);
                    if (!gcd.isOne()) {
                        split(factor, exponent, other, gcd);
                        return;
                    }
                }
            }
            left.merge(factor, exponent, Integer::sum);
        }

        private boolean mayShare(Polynomial a, Polynomial b) {
            for (int variable = 0; variable < a.variableCount(); variable++) {
                meter.spend(
                        Gcd.workOfImages(a.image().degree(variable), b.image().degree(variable)));
            }
            return !a.image().possiblyShared(b.image()).isEmpty();
        }

        private void split(Polynomial factor, int exponent, Polynomial other, Polynomial gcd) {
            int others = right.getOrDefault(other, 0);
            int shared = Math.min(exponent, others);
            right.remove(other);
            nonlinear.remove(other);
            gcd.factored().powers().forEach((piece, power) -> common.merge(piece, power * shared, Integer::sum));
            if (!gcd.equals(factor)) {
                reopen(factor.divideExactly(gcd), exponent);
            }
            if (!gcd.equals(other)) {
                keepRight(other.divideExactly(gcd), others);
            }
            if (exponent > shared) {
                reopen(gcd, exponent - shared);
            }
            if (others > shared) {
                keepRight(gcd, others - shared);
            }
        }

        private void reopen(Polynomial part, int exponent) {
            part.factored().powers().forEach((piece, power) -> open.add(Map.entry(piece, power * exponent)));
        }

        private void keepRight(Polynomial part, int exponent) {
            part.factored().powers().forEach((piece, power) -> {
                right.merge(piece, power * exponent, Integer::sum);
                if (!piece.isLinear()) {
                    nonlinear.add(piece);
                }
            });
        }
    }
}
