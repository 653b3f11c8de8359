package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.lda.engine.Meter;

/**
 * A polynomial with integer coefficients in a ring's variables, its terms in lex order. Its terms are held in machine
 * words whenever they fit them. A product remembers its factors, and is multiplied out only when its terms are needed.
 */
public final class Polynomial {
    /** A product of so many machine words is multiplied out in a small part of a second. */
    private static final int SHORT_EXPANSION = 20_000;

    private final Packing packing;
    private final boolean isProduct;

    // Either the terms or the factors are there from the start. The rest is derived on demand, and immutable, so that
    // threads which race for it only repeat work.
    private @Nullable Terms terms;
    private @Nullable FactoredPolynomial factored;
    private @Nullable ModularImage image;

    Polynomial(PackedPolynomial packed) {
        this(packed.packing, packed);
    }

    private Polynomial(Packing packing, Terms terms) {
        this.packing = packing;
        this.isProduct = false;
        this.terms = terms instanceof WidePolynomial wide ? wide.narrowed(packing) : terms;
    }

    private Polynomial(FactoredPolynomial product) {
        this.packing = Packing.of(product.variables());
        this.isProduct = true;
        this.factored = product;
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
        return new Polynomial(packing, TermArithmetic.of(packing, exponents, coefficients));
    }

    static Polynomial of(FactoredPolynomial product) {
        return product.isTrivial() ? product.expand(Meter.NONE) : new Polynomial(product);
    }

    /** The product of one or more factors, which it remembers. Nothing is multiplied out. */
    public static Polynomial product(List<Polynomial> factors) {
        if (factors.size() == 1) {
            return factors.get(0);
        }
        Polynomial a = product(factors.subList(0, factors.size() / 2));
        Polynomial b = product(factors.subList(factors.size() / 2, factors.size()));
        return a.isOne() || b.isOne() || a.isZero() || b.isZero()
                ? a.times(b)
                : of(a.factored().times(b.factored()));
    }

    /** Expanded polynomials whose product this is; often just itself. */
    public List<Polynomial> knownFactors() {
        return isProduct ? factored().factors() : List.of(this);
    }

    /** Multiplies a product out, and forgets its factors. */
    public Polynomial expanded() {
        return isProduct ? new Polynomial(packing, terms()) : this;
    }

    /** Whether it is expanded, or would be at little cost. */
    public boolean isCheapToExpand() {
        if (!isProduct) {
            return true;
        }
        ExpansionSize size = ExpansionSize.of(factored());
        return size.words() <= SHORT_EXPANSION && size.work() <= 100 * SHORT_EXPANSION;
    }

    /** The greatest common divisor of one or more polynomials, with a positive leading coefficient. */
    public static Polynomial gcd(List<Polynomial> polynomials) {
        return Gcd.of(polynomials);
    }

    public Polynomial gcd(Polynomial other) {
        return Gcd.of(this, other);
    }

    /** The least common multiple, with the sign of the product. Neither may be zero. */
    public Polynomial lcm(Polynomial other) {
        return times(other.divideExactly(other.gcd(this)));
    }

    /** The greatest common divisor of the integer coefficients, which is positive unless the polynomial is zero. */
    public BigInteger content() {
        return terms().content();
    }

    /** The polynomial divided by its {@link #content}. */
    public Polynomial primitivePart() {
        return isZero() ? this : divideExactly(constant(variableCount(), content()));
    }

    public Polynomial derivative(int variable) {
        return TermWise.derivative(this, variable);
    }

    /** The coefficients of the powers of one variable, from the constant one to the leading one. Zero has none. */
    public List<Polynomial> coefficientsIn(int variable) {
        return TermWise.coefficientsIn(this, variable);
    }

    /** The nonzero coefficient of each product of powers of some variables, under the exponents of that product. */
    public Map<Shift, Polynomial> coefficientsIn(int[] variables) {
        return TermWise.coefficientsIn(this, variables);
    }

    /** Splits the polynomial into homogeneous parts. The function gives the degree of a term from its exponents. */
    public NavigableMap<Integer, Polynomial> graded(ToIntFunction<int[]> degree) {
        return TermWise.graded(this, degree);
    }

    /** A constant in the same variables. */
    public Polynomial number(long value) {
        return constant(variableCount(), BigInteger.valueOf(value));
    }

    public Polynomial one() {
        return new Polynomial(PackedPolynomial.constant(packing, 1));
    }

    public int variableCount() {
        return packing.variables();
    }

    /** The number of terms. It expands a product. */
    public int size() {
        return terms().size();
    }

    /** A measure of size: the terms, times the machine words of the largest coefficient. For a product, an estimate. */
    public long words() {
        if (isProduct) {
            return (long)
                    Math.min(Integer.MAX_VALUE, ExpansionSize.of(factored()).words());
        }
        return terms() instanceof PackedPolynomial ? size() : size() * (1L + terms().coefficientBits() / Long.SIZE);
    }

    public boolean isZero() {
        return !isProduct && size() == 0;
    }

    public boolean isOne() {
        return terms instanceof PackedPolynomial packed
                && packed.size() == 1
                && packed.words[0] == 0
                && packed.coefficients[0] == 1;
    }

    /** Whether it has exactly one term. This never expands a product. */
    public boolean isTerm() {
        return !isProduct && size() == 1;
    }

    public boolean isConstant() {
        return terms instanceof PackedPolynomial packed
                ? isZero() || packed.words[0] == 0
                : isTerm() && Arrays.stream(terms().exponents(0)).allMatch(exponent -> exponent == 0);
    }

    public int degree(int variable) {
        return isProduct ? factored().degree(variable) : terms().degree(variable);
    }

    /** The least exponent of a variable in any term. */
    public int lowestDegree(int variable) {
        return TermWise.lowestDegree(terms(), variable);
    }

    public long totalDegree() {
        return TermWise.totalDegree(terms());
    }

    public BigInteger constantTerm() {
        return TermWise.constantTerm(terms());
    }

    /** The coefficient of the first term, which for a constant is its value. */
    public BigInteger leadingCoefficient() {
        if (isProduct) {
            return factored().leadingCoefficient();
        }
        return isZero() ? BigInteger.ZERO : terms().coefficient(0);
    }

    /** The sign of the leading coefficient. */
    public int signum() {
        return (isProduct ? factored().content() : leadingCoefficient()).signum();
    }

    /** Passes each term's exponents and coefficient, highest term first. */
    public void forEachTerm(BiConsumer<int[], BigInteger> action) {
        Terms all = terms();
        for (int i = 0; i < all.size(); i++) {
            action.accept(all.exponents(i), all.coefficient(i));
        }
    }

    public Polynomial negate() {
        return isProduct ? of(factored().negate()) : new Polynomial(packing, terms().negate());
    }

    public Polynomial plus(Polynomial other) {
        return plus(other, Meter.NONE);
    }

    /** What two products have in common stays a factor of their sum. */
    Polynomial plus(Polynomial other, Meter meter) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (isProduct && other.isProduct) {
            Cancellation parts = Cancellation.partial(this, other, meter);
            return product(List.of(parts.common(), parts.first().plusTerms(parts.second(), meter)));
        }
        return plusTerms(other, meter);
    }

    private Polynomial plusTerms(Polynomial other, Meter meter) {
        return new Polynomial(packing, TermArithmetic.plus(terms(meter), other.terms(meter)));
    }

    public Polynomial minus(Polynomial other) {
        return plus(other.negate());
    }

    /** Multiplied out, unless one of the two is a {@link #product}. */
    public Polynomial times(Polynomial other) {
        if (isOne() || other.isZero()) {
            return other;
        }
        if (other.isOne() || isZero()) {
            return this;
        }
        if (isProduct || other.isProduct) {
            return of(factored().times(other.factored()));
        }
        return new Polynomial(packing, TermArithmetic.times(terms(), other.terms()));
    }

    /** The exponent must not be negative. */
    public Polynomial pow(int exponent) {
        if (exponent < 0) {
            throw new ArithmeticException("A polynomial has no negative powers.");
        }
        Polynomial power = one();
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            power = power.times(power).times((exponent & bit) == 0 ? one() : this);
        }
        return power;
    }

    /** The quotient by a nonzero polynomial; null if it does not divide this one over the integers. */
    public @Nullable Polynomial divideOrNull(Polynomial divisor) {
        if (divisor.isOne() || isZero()) {
            return this;
        }
        if (isProduct || divisor.isProduct) {
            Cancellation parts = Cancellation.of(this, divisor, Meter.NONE);
            Polynomial unit = parts.second();
            return unit.isOne() || unit.negate().isOne() ? parts.first().times(unit) : null;
        }
        Terms quotient = TermArithmetic.divideOrNull(terms(), divisor.terms());
        return quotient == null ? null : new Polynomial(packing, quotient);
    }

    public Polynomial divideExactly(Polynomial divisor) {
        return Objects.requireNonNull(divideOrNull(divisor), "The division leaves a remainder.");
    }

    /** The distinct factors that are not constant. This can take long; {@code Factorization} tries cheaper methods first. */
    public List<Polynomial> irreducibleFactors() {
        return RingsBridge.irreducibleFactors(this);
    }

    /** Substitutes each index plus its steps for the index. */
    public Polynomial shifted(Shift shift) {
        if (isProduct) {
            return shift.isNone() ? this : of(factored().mapped(factor -> factor.shifted(shift)));
        }
        Polynomial result = this;
        for (int index = 0; index < shift.size(); index++) {
            if (shift.get(index) != 0 && degree(index) > 0) {
                result = new Polynomial(packing, TermArithmetic.shifted(result.terms(), index, shift.get(index)));
            }
        }
        return result;
    }

    boolean isProduct() {
        return isProduct;
    }

    /** The polynomial must be expanded. */
    boolean isLinear() {
        return size() <= variableCount() + 1 && image().isLinear();
    }

    Terms terms() {
        return terms(Meter.NONE);
    }

    private Terms terms(Meter meter) {
        Terms known = terms;
        if (known == null) {
            known = factored().expand(meter).terms();
            terms = known;
        }
        return known;
    }

    /** The polynomial must not be zero. */
    FactoredPolynomial factored() {
        FactoredPolynomial known = factored;
        if (known == null) {
            known = FactoredPolynomial.of(this);
            factored = known;
        }
        return known;
    }

    ModularImage image() {
        ModularImage known = image;
        if (known == null) {
            known = new ModularImage(terms(), variableCount());
            image = known;
        }
        return known;
    }

    @Override
    public boolean equals(Object other) {
        if (!(other instanceof Polynomial that) || variableCount() != that.variableCount()) {
            return false;
        }
        if (!isProduct && !that.isProduct) {
            return Objects.equals(terms, that.terms);
        }
        if (hashCode() != that.hashCode()) {
            return false;
        }
        Cancellation parts = Cancellation.of(this, that, Meter.NONE);
        return parts.first().isConstant() && parts.first().equals(parts.second());
    }

    /** The value at a point, which is the same however a polynomial is factored. */
    @Override
    public int hashCode() {
        return (int) (isProduct ? factored().value() : image().value());
    }

    String format(String... variables) {
        return RingsBridge.toRings(this).toString(variables);
    }

    @Override
    public String toString() {
        return RingsBridge.toRings(this).toString();
    }
}
