package org.lda.engine.algebra;

import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A nonzero polynomial as an integer times powers of irreducible polynomials, each primitive and with a positive
 * leading coefficient. The order of the factors depends on them alone: simplest first.
 */
public record Factorization(BigInteger content, List<Factor> factors) {
    public record Factor(Polynomial base, int exponent) {}

    public Factorization {
        factors = List.copyOf(factors);
    }

    public static Factorization of(Polynomial polynomial) {
        if (polynomial.isConstant()) {
            return new Factorization(polynomial.leadingCoefficient(), List.of());
        }
        List<Polynomial> bases = new ArrayList<>();
        for (var factor : MultivariateFactorization.Factor(polynomial.view().clone()).factors) {
            Polynomial base = polynomial.from(
                    factor.setOrdering(MonomialOrder.LEX).clone().primitivePart());
            if (!base.isConstant()) {
                bases.add(base.signum() < 0 ? base.negate() : base);
            }
        }
        bases.sort(Factorization::simplestFirst);
        return dividingOut(bases, polynomial);
    }

    /** Exponents and content come from division, so the product is right whatever the factoriser has done. */
    private static Factorization dividingOut(List<Polynomial> bases, Polynomial polynomial) {
        List<Factor> factors = new ArrayList<>();
        Polynomial rest = polynomial;
        for (Polynomial base : bases) {
            int exponent = 0;
            for (Polynomial next = rest.divideOrNull(base); next != null; next = rest.divideOrNull(base)) {
                rest = next;
                exponent++;
            }
            if (exponent > 0) {
                factors.add(new Factor(base, exponent));
            }
        }
        if (rest.isConstant()) {
            return new Factorization(rest.leadingCoefficient(), factors);
        }
        throw new IllegalStateException("The factors do not multiply to " + polynomial);
    }

    private static int simplestFirst(Polynomial a, Polynomial b) {
        Comparator<Polynomial> order = Comparator.comparingInt(Polynomial::size);
        for (int variable = 0; variable < a.variableCount(); variable++) {
            int current = variable;
            order = order.thenComparingInt(polynomial -> -Integer.signum(polynomial.degree(current)));
        }
        return order.thenComparing((x, y) -> x.plus(y.negate()).signum()).compare(a, b);
    }
}
