package org.lda.engine.algebra;

import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial with integer coefficients in a ring's variables, its terms in lex order. It is held in machine words
 * whenever it fits them, and by Rings otherwise; so equal polynomials have the same form.
 */
public final class Polynomial {
    private final Packing packing;
    private final @Nullable PackedPolynomial packed;
    private final @Nullable MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> large;

    /** Those from which this was made as a product, or none. They save factoring it, and do not count for equality. */
    private final List<Polynomial> factors;

    Polynomial(PackedPolynomial packed) {
        this.packing = packed.packing;
        this.packed = packed;
        this.large = null;
        this.factors = List.of();
    }

    private Polynomial(Polynomial value, List<Polynomial> factors) {
        this.packing = value.packing;
        this.packed = value.packed;
        this.large = value.large;
        this.factors = factors;
    }

    private Polynomial(Packing packing, MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial) {
        this.packing = packing;
        this.packed = RingsBridge.pack(packing, polynomial);
        this.large = packed == null ? polynomial : null;
        this.factors = List.of();
    }

    public static Polynomial constant(int variables, BigInteger value) {
        return value.abs().bitLength() <= PackedPolynomial.COEFFICIENT_BITS
                ? new Polynomial(PackedPolynomial.constant(Packing.of(variables), value.longValue()))
                : of(variables, new int[1][variables], new BigInteger[] {value});
    }

    public static Polynomial variable(int variables, int variable) {
        int[][] exponents = new int[1][variables];
        exponents[0][variable] = 1;
        return of(variables, exponents, new BigInteger[] {BigInteger.ONE});
    }

    /** The sum of terms with distinct exponents and nonzero coefficients. */
    public static Polynomial of(int variables, int[][] exponents, BigInteger[] coefficients) {
        Packing packing = Packing.of(variables);
        TermAccumulator sum = new TermAccumulator(packing, coefficients.length);
        for (int i = 0; i < coefficients.length; i++) {
            long word = packing.word(exponents[i]);
            if (word < 0 || coefficients[i].abs().bitLength() > PackedPolynomial.COEFFICIENT_BITS) {
                return new Polynomial(packing, RingsBridge.sum(variables, exponents, coefficients));
            }
            sum.add(word, coefficients[i].longValue());
        }
        return new Polynomial(Objects.requireNonNull(sum.result()));
    }

    /** The product of one or more factors, which it remembers. */
    public static Polynomial product(List<Polynomial> factors) {
        List<Polynomial> proper = factors.stream()
                .filter(factor -> !factor.isOne())
                .sorted(Comparator.comparingInt(Polynomial::size).reversed())
                .toList();
        return proper.size() < 2
                ? proper.stream().findFirst().orElse(factors.get(0))
                : new Polynomial(proper.stream().reduce(Polynomial::times).orElseThrow(), proper);
    }

    /** Polynomials whose product this is; often just itself. */
    public List<Polynomial> knownFactors() {
        return factors.isEmpty() ? List.of(this) : factors;
    }

    /** The greatest common divisor of one or more polynomials, with a positive leading coefficient. */
    public static Polynomial gcd(List<Polynomial> polynomials) {
        return Gcd.of(polynomials);
    }

    public Polynomial gcd(Polynomial other) {
        return Gcd.of(this, other);
    }

    public Polynomial one() {
        return new Polynomial(PackedPolynomial.constant(packing, 1));
    }

    public int variableCount() {
        return packing.variables();
    }

    /** The number of terms. */
    public int size() {
        return packed != null ? packed.size() : view().size();
    }

    /** A measure of size: the terms, times the machine words of the largest coefficient. */
    public long words() {
        return packed != null
                ? size()
                : size() * (1L + view().maxAbsCoefficient().bitLength() / Long.SIZE);
    }

    public boolean isZero() {
        return size() == 0;
    }

    public boolean isOne() {
        return packed != null && packed.size() == 1 && packed.words[0] == 0 && packed.coefficients[0] == 1;
    }

    public boolean isConstant() {
        return packed != null ? isZero() || packed.words[0] == 0 : view().isConstant();
    }

    public int degree(int variable) {
        return packed != null ? packed.degree(variable) : view().degree(variable);
    }

    /** The coefficient of the first term, which for a constant is its value. */
    public BigInteger leadingCoefficient() {
        if (packed == null) {
            return RingsBridge.integer(view().lc());
        }
        return isZero() ? BigInteger.ZERO : BigInteger.valueOf(packed.coefficients[0]);
    }

    /** The sign of the leading coefficient. */
    public int signum() {
        return packed != null ? leadingCoefficient().signum() : view().signumOfLC();
    }

    /** Passes each term's exponents and coefficient, highest term first. */
    public void forEachTerm(BiConsumer<int[], BigInteger> action) {
        if (packed == null) {
            view().descendingIterator()
                    .forEachRemaining(
                            term -> action.accept(term.exponents.clone(), RingsBridge.integer(term.coefficient)));
            return;
        }
        for (int i = 0; i < packed.size(); i++) {
            action.accept(packing.exponents(packed.words[i]), BigInteger.valueOf(packed.coefficients[i]));
        }
    }

    public Polynomial negate() {
        Polynomial negated = packed != null
                ? new Polynomial(packed.negate())
                : from(view().clone().negate());
        if (factors.isEmpty()) {
            return negated;
        }
        List<Polynomial> signed = new ArrayList<>(factors);
        signed.add(one().negate());
        return new Polynomial(negated, List.copyOf(signed));
    }

    public Polynomial plus(Polynomial other) {
        PackedPolynomial sum = packed != null && other.packed != null ? packed.plus(other.packed) : null;
        return sum != null ? new Polynomial(sum) : from(view().clone().add(other.view()));
    }

    public Polynomial times(Polynomial other) {
        if (isOne() || other.isOne()) {
            return isOne() ? other : this;
        }
        PackedPolynomial product = packed != null && other.packed != null ? packed.times(other.packed) : null;
        return product != null ? new Polynomial(product) : from(view().clone().multiply(other.view()));
    }

    /** The quotient by a nonzero polynomial; null if it does not divide this one over the integers. */
    public @Nullable Polynomial divideOrNull(Polynomial divisor) {
        if (divisor.isOne()) {
            return this;
        }
        if (packed != null && divisor.packed != null) {
            PackedDivision division = new PackedDivision(packed, divisor.packed);
            PackedPolynomial quotient = division.quotient();
            if (!division.overflowed()) {
                return quotient == null ? null : new Polynomial(quotient);
            }
        }
        var quotient = MultivariateDivision.divideOrNull(view().clone(), divisor.view());
        return quotient == null ? null : from(quotient);
    }

    public Polynomial divideExactly(Polynomial divisor) {
        return Objects.requireNonNull(divideOrNull(divisor), "The division leaves a remainder.");
    }

    /** The distinct ones that are not constant, by Rings. This can take long. */
    public List<Polynomial> irreducibleFactors() {
        return MultivariateFactorization.Factor(view().clone()).factors.stream()
                .map(factor ->
                        from(factor.setOrdering(MonomialOrder.LEX).clone().primitivePart()))
                .filter(factor -> !factor.isConstant())
                .toList();
    }

    /** Substitutes each index plus its steps for the index. */
    public Polynomial shifted(Shift shift) {
        Polynomial result = this;
        for (int index = 0; index < shift.size(); index++) {
            if (shift.get(index) != 0 && degree(index) > 0) {
                result = result.shifted(index, shift.get(index));
            }
        }
        return result;
    }

    private Polynomial shifted(int index, int steps) {
        PackedPolynomial result = packed != null ? packed.shifted(index, steps) : null;
        return result != null ? new Polynomial(result) : from(view().shift(index, steps));
    }

    @Nullable
    PackedPolynomial packed() {
        return packed;
    }

    /** This polynomial for Rings, whose operations work in place: clone it before any that modifies it. */
    MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> view() {
        return large != null ? large : RingsBridge.unpack(Objects.requireNonNull(packed));
    }

    /** Adopts a polynomial of Rings in the same variables. */
    Polynomial from(MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial) {
        return new Polynomial(packing, polynomial);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Polynomial that
                && Objects.equals(packed, that.packed)
                && Objects.equals(large, that.large);
    }

    @Override
    public int hashCode() {
        return Objects.hash(packed, large);
    }

    String format(String... variables) {
        return view().toString(variables);
    }

    @Override
    public String toString() {
        return view().toString();
    }
}
