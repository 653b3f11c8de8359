package org.lda.engine.algebra;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.lda.engine.Internal;
import org.lda.engine.Ordered;

/** A polynomial of any degree in the monomials, with no zero coefficient: what an expression is until found linear. */
@Internal
public record DifferencePolynomial(Map<Product, Coefficient> terms) {
    public static final DifferencePolynomial ZERO = new DifferencePolynomial(Map.of());

    /** Monomials with their positive exponents. The empty product is 1. */
    public record Product(Map<Monomial, Integer> powers) {
        public static final Product ONE = new Product(Map.of());

        public Product {
            powers = Ordered.copyOf(powers);
        }

        public static Product of(Monomial monomial) {
            return new Product(Map.of(monomial, 1));
        }

        public int exponent(Monomial monomial) {
            return powers.getOrDefault(monomial, 0);
        }

        public Product with(Monomial monomial, int exponent) {
            Map<Monomial, Integer> changed = new HashMap<>(powers);
            changed.put(monomial, exponent);
            changed.remove(monomial, 0);
            return new Product(changed);
        }

        public long degree() {
            return powers.values().stream().mapToLong(Integer::longValue).sum();
        }

        public Product times(Product other) {
            Map<Monomial, Integer> product = new HashMap<>(powers);
            other.powers.forEach((monomial, exponent) ->
                    product.merge(monomial, exponent, (a, b) -> Terms.checkedDegree((long) a + b)));
            return new Product(product);
        }

        public Product shifted(Shift shift) {
            Map<Monomial, Integer> result = new HashMap<>();
            powers.forEach((monomial, exponent) -> result.put(monomial.shifted(shift), exponent));
            return new Product(result);
        }

        /** A map's own hash is a plain sum, which is the same for many products. A hash table orders those by identity. */
        @Override
        public int hashCode() {
            int hash = 0;
            for (Map.Entry<Monomial, Integer> power : powers.entrySet()) {
                long mixed =
                        (((long) power.getKey().hashCode() << Integer.SIZE) + power.getValue()) * 0x9E3779B97F4A7C15L;
                hash += Long.hashCode((mixed ^ (mixed >>> Integer.SIZE)) * 0xBF58476D1CE4E5B9L);
            }
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Product that && powers.equals(that.powers);
        }
    }

    public DifferencePolynomial {
        Map<Product, Coefficient> nonzero = new HashMap<>(terms);
        nonzero.values().removeIf(Coefficient::isZero);
        terms = Collections.unmodifiableMap(nonzero);
    }

    public static DifferencePolynomial constant(Coefficient value) {
        return new DifferencePolynomial(Map.of(Product.ONE, value));
    }

    public static DifferencePolynomial term(Coefficient coefficient, Monomial monomial) {
        return new DifferencePolynomial(Map.of(Product.of(monomial), coefficient));
    }

    public static DifferencePolynomial of(LinearPolynomial linear) {
        return new DifferencePolynomial(linear.terms().entrySet().stream()
                .collect(Collectors.toMap(term -> Product.of(term.getKey()), Map.Entry::getValue)));
    }

    public static DifferencePolynomial sum(List<DifferencePolynomial> parts) {
        Map<Product, Coefficient> sum = new HashMap<>();
        parts.forEach(part ->
                part.terms.forEach((product, coefficient) -> sum.merge(product, coefficient, Coefficient::plus)));
        return new DifferencePolynomial(sum);
    }

    /** The coefficient of a product that occurs. */
    public Coefficient coefficient(Product product) {
        return Objects.requireNonNull(terms.get(product), "The product does not occur.");
    }

    public Set<Monomial> monomials() {
        return terms.keySet().stream()
                .flatMap(product -> product.powers().keySet().stream())
                .collect(Collectors.toSet());
    }

    /** The highest number of monomials in a product; 0 if there are none. */
    public long degree() {
        return terms.keySet().stream().mapToLong(Product::degree).max().orElse(0);
    }

    /** The highest power of one monomial. */
    public int degree(Monomial monomial) {
        return terms.keySet().stream()
                .mapToInt(product -> product.exponent(monomial))
                .max()
                .orElse(0);
    }

    /** What multiplies one power of a monomial. */
    public DifferencePolynomial coefficient(Monomial monomial, int power) {
        return new DifferencePolynomial(terms.entrySet().stream()
                .filter(term -> term.getKey().exponent(monomial) == power)
                .collect(Collectors.toMap(term -> term.getKey().with(monomial, 0), Map.Entry::getValue)));
    }

    public DifferencePolynomial filter(Predicate<Product> keep) {
        Map<Product, Coefficient> kept = new HashMap<>(terms);
        kept.keySet().removeIf(keep.negate());
        return new DifferencePolynomial(kept);
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    /** A measure of size, in machine words. */
    public long words() {
        return terms.values().stream()
                .mapToLong(each -> each.numerator().words() + each.denominator().words() - 1)
                .sum();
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

    public DifferencePolynomial plus(DifferencePolynomial other) {
        return sum(List.of(this, other));
    }

    public DifferencePolynomial minus(DifferencePolynomial other) {
        return plus(other.mapCoefficients(Coefficient::negate));
    }

    public DifferencePolynomial times(Coefficient factor) {
        return mapCoefficients(factor::times);
    }

    public DifferencePolynomial mapCoefficients(UnaryOperator<Coefficient> change) {
        Map<Product, Coefficient> changed = new HashMap<>(terms);
        changed.replaceAll((product, coefficient) -> change.apply(coefficient));
        return new DifferencePolynomial(changed);
    }

    /** Puts a polynomial in the place of each monomial. */
    public DifferencePolynomial substituted(Function<Monomial, DifferencePolynomial> value) {
        return substituted(value, DifferencePolynomial::times);
    }

    /** Substitutes with the given multiplication, so that a caller can count the work. */
    public DifferencePolynomial substituted(
            Function<Monomial, DifferencePolynomial> value, BinaryOperator<DifferencePolynomial> times) {
        return sum(terms.entrySet().stream()
                .map(term -> term.getKey().powers().entrySet().stream()
                        .flatMap(power -> Collections.nCopies(power.getValue(), value.apply(power.getKey())).stream())
                        .reduce(constant(term.getValue()), times))
                .toList());
    }

    /** The least shift after which no monomial steps against the ring's direction. */
    public Shift shiftInto(DifferenceRing ring) {
        return ring.direction().shiftInto(monomials(), ring.noShift());
    }

    /** Shifted so that its stencil reaches as far back as forward, or one step less. */
    public DifferencePolynomial centred(DifferenceRing ring) {
        return GridFunction.normalised(shifted(centring(ring)), ring);
    }

    /** The shift that does so. */
    public Shift centring(DifferenceRing ring) {
        return Shift.tabulate(ring.indices().size(), index ->
                -(int) Math.floor(middle(ring, index).doubleValue()));
    }

    /** Halfway between the least and the most that its monomials add to an index. */
    public BigFraction middle(DifferenceRing ring, int index) {
        List<BigFraction> steps = monomials().stream()
                .filter(monomial -> GridFunction.of(ring, monomial.function()).dependsOn(index))
                .map(monomial -> GridFunction.of(ring, monomial.function()).position(monomial.shift(), index))
                .toList();
        return steps.isEmpty()
                ? BigFraction.ZERO
                : Collections.min(steps).add(Collections.max(steps)).divide(2);
    }
}
