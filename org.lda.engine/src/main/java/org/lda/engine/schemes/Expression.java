package org.lda.engine.schemes;

import static org.lda.engine.Arguments.require;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lda.engine.Arguments;
import org.lda.engine.Meter;
import org.lda.engine.algebra.CanonicalOrder;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Derivation;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Shift;
import org.lda.engine.schemes.text.PlainText;

/**
 * An immutable rational expression in the functions, indices and parameters of a ring. With {@link #shifted} it becomes
 * a part of a scheme, and with {@link #derivative} a part of a differential equation; one expression cannot be both. An
 * index counts grid points in a scheme, and is a coordinate in a differential equation.
 *
 * <pre>{@code
 * DifferenceRing ring = new DifferenceRing(List.of("t", "x"), List.of("u"), List.of("tau", "h"));
 * Expression u = Expression.of(ring, "u");
 * Expression difference = u.shifted("x", 1).minus(u).dividedBy(Expression.of(ring, "h"));
 * Expression burgers = u.derivative("t").plus(u.times(u.derivative("x")));
 * }</pre>
 *
 * <p>Expressions are kept in lowest terms, and are equal if their values are. Each method throws
 * {@link IllegalArgumentException} for null, for a name that the ring lacks, for an operand from another ring, and for
 * a result that would hold both shifts and derivatives.
 */
public final class Expression {
    /** Exponents and orders of derivatives are applied one by one, so absurd ones are refused. */
    private static final int MOST_REPETITIONS = 1_000;

    /** What the shifts of the monomials mean. */
    enum Kind {
        PLAIN,
        SHIFTS,
        DERIVATIVES
    }

    final DifferenceRing ring;
    final DifferenceFraction value;

    /** What has been divided by, even if it has cancelled since. Results say that they take these to be nonzero. */
    final List<DifferencePolynomial> divisors;

    final Kind kind;

    private Expression(
            DifferenceRing ring, DifferenceFraction value, Stream<DifferencePolynomial> divisors, Kind kind) {
        this.ring = ring;
        this.value = value;
        this.divisors =
                divisors.filter(divisor -> divisor.degree() > 0).distinct().toList();
        this.kind = isShifted(parts()) || isShifted(this.divisors.stream()) ? kind : Kind.PLAIN;
    }

    /**
     * Makes the expression that a name stands for.
     *
     * @param ring the ring that declares the name
     * @param name a parameter, an index, or a function, which stands for its value at the indices
     * @return the expression of that name alone
     */
    public static Expression of(DifferenceRing ring, String name) {
        if (Arguments.present(ring, "The ring").functions().contains(Arguments.name(name))) {
            return of(
                    ring,
                    DifferencePolynomial.term(
                            ring.number(1),
                            ring.monomial(name, new int[ring.indices().size()])),
                    Kind.PLAIN);
        }
        require(
                ring.indices().contains(name) || ring.parameters().contains(name),
                "The ring does not declare " + name + ".");
        return of(ring, ring.variable(name));
    }

    /**
     * Makes a whole number. Fractions come from {@link #dividedBy(long)}.
     *
     * @param ring the ring in which the number is used
     * @param number its value
     * @return the constant expression
     */
    public static Expression of(DifferenceRing ring, long number) {
        return of(Arguments.present(ring, "The ring"), ring.number(number));
    }

    static Expression of(DifferenceRing ring, Coefficient value) {
        return of(ring, DifferencePolynomial.constant(value), Kind.PLAIN);
    }

    static Expression of(DifferenceRing ring, DifferencePolynomial value, Kind kind) {
        return new Expression(ring, DifferenceFraction.of(value, ring), Stream.empty(), kind);
    }

    static Expression differential(DifferenceRing ring, DifferenceFraction value) {
        return of(ring, value.numerator(), Kind.DERIVATIVES).dividedBy(of(ring, value.denominator(), Kind.DERIVATIVES));
    }

    /** Returns the sum of this and another expression. */
    public Expression plus(Expression other) {
        return combined(other, DifferencePolynomial::plus, (a, b) -> a.plus(b, Meter.NONE));
    }

    /** Returns this minus another expression. */
    public Expression minus(Expression other) {
        return plus(Arguments.present(other, "The operand").times(-1));
    }

    /** Returns the product of this and another expression. */
    public Expression times(Expression other) {
        return combined(other, DifferencePolynomial::times, (a, b) -> a.times(b, Meter.NONE));
    }

    /** Returns this times a whole number. */
    public Expression times(long factor) {
        return times(of(ring, factor));
    }

    /**
     * Returns this divided by another expression, which may hold functions.
     *
     * @throws IllegalArgumentException if the divisor is zero
     */
    public Expression dividedBy(Expression divisor) {
        require(!Arguments.present(divisor, "The divisor").value.isZero(), "The divisor is zero.");
        return times(new Expression(
                divisor.ring,
                divisor.value.inverse(),
                Stream.concat(divisor.divisors.stream(), Stream.of(divisor.value.numerator())),
                divisor.kind));
    }

    /**
     * Returns this divided by a whole number, exactly.
     *
     * @throws IllegalArgumentException if the divisor is zero
     */
    public Expression dividedBy(long divisor) {
        return dividedBy(of(ring, divisor));
    }

    /**
     * Returns a power of this.
     *
     * @throws IllegalArgumentException if the exponent is not from 1 to 1000
     */
    public Expression pow(int exponent) {
        return repeated(exponent, "An exponent", of(ring, 1), this::times);
    }

    /**
     * Moves the expression along an index: one step takes x*u(t, x) to (x+1)*u(t, x+1).
     *
     * @param index the name of the index
     * @param steps the number of grid points, of either sign
     * @return the expression at the other point
     * @throws org.lda.engine.LimitExceededException if a shift goes beyond a million steps
     */
    public Expression shifted(String index, int steps) {
        Shift shift = along(index, steps);
        return new Expression(
                ring,
                value.map(part -> part.shifted(shift)),
                divisors.stream().map(each -> each.shifted(shift)),
                joined(Kind.SHIFTS));
    }

    /** Returns the derivative along the coordinate that has the name of an index. */
    public Expression derivative(String index) {
        Shift once = along(index, 1);
        Kind result = joined(Kind.DERIVATIVES);
        Expression above = new Expression(
                ring, DifferenceFraction.of(Derivation.of(value.numerator(), once), ring), divisors.stream(), result);
        return value.isPolynomial()
                ? above
                : above.minus(times(of(ring, Derivation.of(value.denominator(), once), result)))
                        .dividedBy(of(ring, value.denominator(), result));
    }

    /**
     * Returns a higher derivative along the coordinate that has the name of an index.
     *
     * @throws IllegalArgumentException if the order is not from 1 to 1000
     */
    public Expression derivative(String index, int order) {
        return repeated(order, "The order of a derivative", this, lower -> lower.derivative(index));
    }

    /**
     * Splits the numerator into its terms. Their sum, divided by the {@link #denominator}, is the expression.
     *
     * @return the nonzero coefficient of each product of functions; a term without functions is under the expression 1
     */
    public Map<Expression, Coefficient> terms() {
        Map<Expression, Coefficient> terms = new LinkedHashMap<>();
        CanonicalOrder.products(value.numerator())
                .forEach(product -> terms.put(
                        of(ring, new DifferencePolynomial(Map.of(product, ring.number(1))), kind),
                        value.numerator().coefficient(product)));
        return Collections.unmodifiableMap(terms);
    }

    /** Returns the part of the denominator that holds functions, which is 1 for a polynomial in them. */
    public Expression denominator() {
        return of(ring, value.denominator(), kind);
    }

    Stream<DifferencePolynomial> parts() {
        return Stream.of(value.numerator(), value.denominator());
    }

    /** Polynomials take the first operation, which is far cheaper because nothing has to be cancelled. */
    private Expression combined(
            Expression other,
            BinaryOperator<DifferencePolynomial> ofPolynomials,
            BinaryOperator<DifferenceFraction> ofFractions) {
        Arguments.present(other, "The operand").requireIn(ring);
        return new Expression(
                ring,
                value.isPolynomial() && other.value.isPolynomial()
                        ? DifferenceFraction.of(ofPolynomials.apply(value.numerator(), other.value.numerator()), ring)
                        : ofFractions.apply(value, other.value),
                Stream.concat(divisors.stream(), other.divisors.stream()),
                joined(other.kind));
    }

    private Kind joined(Kind other) {
        require(
                kind == other || kind == Kind.PLAIN || other == Kind.PLAIN,
                "An expression cannot hold both shifts and derivatives.");
        return other == Kind.PLAIN ? kind : other;
    }

    private Shift along(String index, int steps) {
        require(
                ring.indices().contains(Arguments.present(index, "The index")),
                index + " is not one of the indices " + ring.indices() + ".");
        return ring.noShift().with(ring.indices().indexOf(index), steps);
    }

    private static Expression repeated(int times, String what, Expression start, UnaryOperator<Expression> step) {
        require(
                times >= 1 && times <= MOST_REPETITIONS,
                what + " must be from 1 to " + MOST_REPETITIONS + ", not " + times + ".");
        return Stream.iterate(start, step).skip(times).findFirst().orElseThrow();
    }

    private static boolean isShifted(Stream<DifferencePolynomial> polynomials) {
        return polynomials
                .flatMap(each -> each.monomials().stream())
                .anyMatch(monomial -> !monomial.shift().isNone());
    }

    void requireIn(DifferenceRing expected) {
        if (!ring.equals(expected)) {
            throw new IllegalArgumentException("The expression " + this + " belongs to another ring.");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expression that
                && ring.equals(that.ring)
                && value.equals(that.value)
                && (kind == that.kind || !isShifted(parts()));
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    /** Returns the expression in the syntax of the language, as in "diff(u, t) - a*diff(u, x, x)". */
    @Override
    public String toString() {
        return new PlainText(ring).fraction(value, kind != Kind.SHIFTS);
    }
}
