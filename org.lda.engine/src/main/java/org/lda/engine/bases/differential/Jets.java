package org.lda.engine.bases.differential;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lda.engine.Budget;
import org.lda.engine.algebra.CanonicalOrder;
import org.lda.engine.algebra.Derivation;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Indeterminates;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.generic.Field;
import org.lda.engine.factoring.FunctionFactors;

/**
 * The arithmetic of differential polynomials in one computation, charged to its budget. The shift of a monomial counts
 * derivatives, an index is a coordinate, and a polynomial may hold {@link Reciprocals}.
 */
public final class Jets implements Field<DifferencePolynomial> {
    /** Cancelling a term of a fraction costs about this many times as much as multiplying it. */
    private static final int CANCELLING = 10;

    public final DifferenceRing ring;
    public final Budget budget;
    private final List<DifferencePolynomial> divisors = new ArrayList<>();
    private final Reciprocals reciprocals;

    public Jets(DifferenceRing ring, Budget budget) {
        this.ring = ring;
        this.budget = budget;
        reciprocals = new Reciprocals(ring, divisors);
    }

    /** Returns the reciprocals of everything that has been divided by so far. */
    public Reciprocals reciprocals() {
        return new Reciprocals(ring, List.copyOf(divisors));
    }

    @Override
    public DifferencePolynomial of(BigInteger value) {
        return DifferencePolynomial.constant(ring.number(value));
    }

    @Override
    public DifferencePolynomial zero() {
        return DifferencePolynomial.ZERO;
    }

    @Override
    public DifferencePolynomial plus(DifferencePolynomial a, DifferencePolynomial b) {
        return a.plus(b);
    }

    @Override
    public DifferencePolynomial sum(List<DifferencePolynomial> terms) {
        return DifferencePolynomial.sum(terms);
    }

    @Override
    public DifferencePolynomial negate(DifferencePolynomial a) {
        return a.times(ring.number(-1));
    }

    @Override
    public boolean isZero(DifferencePolynomial a) {
        return a.isZero();
    }

    public DifferencePolynomial of(Monomial monomial) {
        return DifferencePolynomial.term(ring.number(1), monomial);
    }

    @Override
    public DifferencePolynomial times(DifferencePolynomial a, DifferencePolynomial b) {
        budget.spend(1 + a.words() * b.words());
        return a.times(b);
    }

    public DifferencePolynomial derivative(DifferencePolynomial polynomial, int index) {
        budget.spend(1 + polynomial.words() * (1 + polynomial.degree()));
        DifferencePolynomial formal = GridFunction.withoutIdle(
                Derivation.of(polynomial, ring.noShift().with(index, 1)), ring);
        List<Monomial> derived = formal.monomials().stream()
                .filter(factor ->
                        Reciprocals.isReciprocal(factor) && !factor.shift().isNone())
                .sorted(CanonicalOrder.MONOMIALS)
                .toList();
        for (Monomial factor : derived) {
            DifferencePolynomial reciprocal = of(new Monomial(factor.function(), ring.noShift()));
            formal = formal.coefficient(factor, 0)
                    .minus(times(
                            formal.coefficient(factor, 1),
                            reciprocal.times(reciprocal).times(derivative(reciprocals.divisor(factor), index))));
        }
        return formal;
    }

    /** Inverts a polynomial whose value is not zero. Each new irreducible factor gets a reciprocal of its own. */
    @Override
    public DifferencePolynomial inverse(DifferencePolynomial polynomial) {
        DifferenceFraction fraction = fraction(polynomial);
        DifferencePolynomial rest = fraction.numerator();
        DifferencePolynomial result = fraction.denominator();
        for (DifferencePolynomial factor : FunctionFactors.of(rest, budget)) {
            if (!divisors.contains(factor)) {
                divisors.add(factor);
            }
            for (var quotient = Indeterminates.quotient(rest, factor);
                    quotient.isPresent();
                    quotient = Indeterminates.quotient(rest, factor)) {
                rest = quotient.get();
                result = result.times(of(reciprocals.of(divisors.indexOf(factor))));
            }
        }
        return result.times(rest.coefficient(DifferencePolynomial.Product.ONE).inverse());
    }

    public DifferenceFraction fraction(DifferencePolynomial polynomial) {
        return reciprocals.fraction(charged(polynomial));
    }

    /** Cancels the reciprocals against their divisors, after which a polynomial is zero exactly if its value is. */
    @Override
    public DifferencePolynomial normal(DifferencePolynomial polynomial) {
        return divisors.isEmpty() ? polynomial : reciprocals.normal(charged(polynomial));
    }

    /**
     * Returns the monomials on which a polynomial's value depends: its own, and those of the divisors of its
     * reciprocals.
     */
    public Set<Monomial> monomials(DifferencePolynomial polynomial) {
        return polynomial.monomials().stream()
                .flatMap(each -> Reciprocals.isReciprocal(each) ? divisor(each).monomials().stream() : Stream.of(each))
                .collect(Collectors.toSet());
    }

    DifferencePolynomial divisor(Monomial reciprocal) {
        return reciprocals.divisor(reciprocal);
    }

    private DifferencePolynomial charged(DifferencePolynomial polynomial) {
        budget.spend(
                Reciprocals.occurIn(polynomial)
                        ? CANCELLING
                                * polynomial.words()
                                * divisors.stream()
                                        .mapToLong(DifferencePolynomial::words)
                                        .sum()
                        : 0);
        return polynomial;
    }

    /** Differentiates along each index as often as the orders say. */
    public DifferencePolynomial derivative(DifferencePolynomial polynomial, Shift orders) {
        DifferencePolynomial result = polynomial;
        for (int index = 0; index < orders.size(); index++) {
            for (int done = 0; done < orders.get(index); done++) {
                result = derivative(result, index);
            }
        }
        return result;
    }
}
