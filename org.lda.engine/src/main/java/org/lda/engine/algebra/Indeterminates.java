package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.engine.Internal;

/** Monomials as further variables after a ring's own, so that difference polynomials have gcds and factors. */
@Internal
public record Indeterminates(int variables, List<Monomial> monomials) {
    /** Takes the monomials of some polynomials, which must not all be zero. */
    public static Indeterminates of(List<DifferencePolynomial> polynomials) {
        return new Indeterminates(
                polynomials.stream()
                        .flatMap(each -> each.terms().values().stream())
                        .findAny()
                        .orElseThrow()
                        .numerator()
                        .variableCount(),
                polynomials.stream()
                        .flatMap(each -> each.monomials().stream())
                        .distinct()
                        .sorted(Comparator.comparingInt(Monomial::function)
                                .thenComparing(
                                        monomial -> IntStream.range(
                                                        0, monomial.shift().size())
                                                .map(index -> -monomial.shift().get(index))
                                                .toArray(),
                                        Arrays::compare))
                        .toList());
    }

    public Coefficient flattened(DifferencePolynomial polynomial) {
        int size = variables + monomials.size();
        if (polynomial.terms().isEmpty()) {
            return Coefficient.of(Polynomial.constant(size, BigInteger.ZERO));
        }
        Polynomial common =
                RationalFunctions.commonDenominator(polynomial.terms().values());
        TermList terms = new TermList();
        polynomial
                .terms()
                .forEach((product, coefficient) -> coefficient
                        .numerator()
                        .times(common.divideExactly(coefficient.denominator()))
                        .forEachTerm((term, number) -> {
                            int[] wider = Arrays.copyOf(term, size);
                            product.powers()
                                    .forEach((monomial, exponent) ->
                                            wider[variables + monomials.indexOf(monomial)] = exponent);
                            terms.add(wider, number);
                        }));
        return Coefficient.ofCoprime(terms.polynomial(size), Substitution.widened(common, size));
    }

    public DifferencePolynomial restored(Polynomial polynomial) {
        Map<DifferencePolynomial.Product, Coefficient> terms = new HashMap<>();
        polynomial.forEachTerm((term, number) -> terms.merge(
                new DifferencePolynomial.Product(IntStream.range(0, monomials.size())
                        .filter(i -> term[variables + i] > 0)
                        .boxed()
                        .collect(Collectors.toMap(monomials::get, i -> term[variables + i]))),
                Coefficient.of(Polynomial.of(
                        variables, new int[][] {Arrays.copyOf(term, variables)}, new BigInteger[] {number})),
                Coefficient::plus));
        return new DifferencePolynomial(terms);
    }

    /** Empty if the divisor, which must be primitive with integer numbers, leaves a remainder. */
    public static Optional<DifferencePolynomial> quotient(DifferencePolynomial dividend, DifferencePolynomial divisor) {
        Indeterminates names = of(List.of(dividend, divisor));
        Coefficient flat = names.flattened(dividend);
        return Optional.ofNullable(
                        flat.numerator().divideOrNull(names.flattened(divisor).numerator()))
                .map(quotient -> names.restored(quotient)
                        .times(names.restored(flat.denominator())
                                .coefficient(DifferencePolynomial.Product.ONE)
                                .inverse()));
    }
}
