package org.lda.engine.algebra;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** A polynomial of any degree in the monomials, with no zero coefficient: what an expression is until found linear. */
public record DifferencePolynomial(Map<Product, Coefficient> terms) {
    /** Monomials with their positive exponents. The empty product is 1. */
    public record Product(Map<Monomial, Integer> powers) {
        public static final Product ONE = new Product(Map.of());

        public Product {
            powers = Map.copyOf(powers);
        }

        public long degree() {
            return powers.values().stream().mapToLong(Integer::longValue).sum();
        }

        Product times(Product other) {
            Map<Monomial, Integer> product = new HashMap<>(powers);
            other.powers.forEach((monomial, exponent) -> product.merge(monomial, exponent, Math::addExact));
            return new Product(product);
        }

        Product shifted(Shift shift) {
            Map<Monomial, Integer> result = new HashMap<>();
            powers.forEach((monomial, exponent) -> result.put(monomial.shifted(shift), exponent));
            return new Product(result);
        }
    }

    public DifferencePolynomial {
        Map<Product, Coefficient> nonzero = new HashMap<>(terms);
        nonzero.values().removeIf(Coefficient::isZero);
        terms = Collections.unmodifiableMap(nonzero);
    }

    /** The highest number of monomials in a product; 0 if there are none. */
    public long degree() {
        return terms.keySet().stream().mapToLong(Product::degree).max().orElse(0);
    }

    public boolean hasConstantTerm() {
        return terms.containsKey(Product.ONE);
    }

    /** Whether every term has degree 1. */
    public boolean isLinear() {
        return degree() <= 1 && !hasConstantTerm();
    }

    /** The terms of degree 1. */
    public LinearPolynomial linearPart() {
        Map<Monomial, Coefficient> linear = new HashMap<>();
        terms.forEach((product, coefficient) -> {
            if (product.degree() == 1) {
                linear.put(product.powers().keySet().iterator().next(), coefficient);
            }
        });
        return new LinearPolynomial(linear);
    }

    public DifferencePolynomial times(DifferencePolynomial other) {
        Map<Product, Coefficient> result = new HashMap<>();
        terms.forEach((product, coefficient) -> other.terms.forEach((otherProduct, otherCoefficient) ->
                result.merge(product.times(otherProduct), coefficient.times(otherCoefficient), Coefficient::plus)));
        return new DifferencePolynomial(result);
    }

    public DifferencePolynomial shifted(Shift shift) {
        Map<Product, Coefficient> result = new HashMap<>();
        terms.forEach((product, coefficient) -> result.put(product.shifted(shift), coefficient.shifted(shift)));
        return new DifferencePolynomial(result);
    }
}
