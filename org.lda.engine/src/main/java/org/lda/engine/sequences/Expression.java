package org.lda.engine.sequences;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lda.engine.Arguments;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.sequences.terms.Formula;

/**
 * An immutable formula in indices and parameters. It is what a {@link Sequence} is built from, and what its terms,
 * coefficients and closed form are returned as.
 *
 * <pre>{@code
 * Expression n = Expression.index("n");
 * Expression k = Expression.index("k");
 * Expression franel = Expression.sum(Expression.binomial(n, k).pow(3), k, Expression.number(0), n);
 * }</pre>
 *
 * <p>Nothing is simplified, so n/n has no value at 0, and two expressions are equal only if they are written alike.
 * {@link #toString} gives the syntax of {@code .lda} files. Every method throws {@link IllegalArgumentException} if an
 * argument is null, and {@link LimitExceededException} if its result would be nested more than 100 deep.
 */
public final class Expression {
    /** Every algorithm on formulas is recursive, and this depth fits a thread's default stack. */
    private static final int DEEPEST = 100;

    private final Node node;

    Expression(Node node) {
        if (node.depth() > DEEPEST) {
            throw new LimitExceededException("An expression is nested deeper than the limit of " + DEEPEST + ".");
        }
        this.node = node;
    }

    /** Returns an integer. For a fraction, divide one by another. */
    public static Expression number(long value) {
        return number(BigInteger.valueOf(value));
    }

    /** Returns an integer of any size. */
    public static Expression number(BigInteger value) {
        return new Expression(new Node.Literal(Arguments.present(value, "The number")));
    }

    /**
     * Returns a variable that runs through integers: the index of a sequence, or the variable of a sum.
     *
     * @throws IllegalArgumentException unless the name is made of letters, digits and underscores, with no digit first
     */
    public static Expression index(String name) {
        return symbol(Node.Kind.INDEX, name);
    }

    /**
     * Returns a parameter. Results hold for its generic values, so it never counts as an integer.
     *
     * @throws IllegalArgumentException if the name is not one that {@link #index} takes
     */
    public static Expression parameter(String name) {
        return symbol(Node.Kind.PARAMETER, name);
    }

    /**
     * Returns a parameter q that is the base of q-shifts. Only such a parameter can be the base of {@link #qBinomial} and
     * {@link #qPochhammer}, have a quadratic exponent, or occur as q^n in a recurrence. A sequence can have one.
     *
     * @throws IllegalArgumentException if the name is not one that {@link #index} takes
     */
    public static Expression base(String name) {
        return symbol(Node.Kind.BASE, name);
    }

    /** Returns n!. At a negative integer it has no value, and its reciprocal is 0. */
    public static Expression factorial(Expression n) {
        return special(Formula.Builtin.FACTORIAL, n);
    }

    /**
     * Returns x(x - 1)...(x - k + 1)/k!, which is 0 for a negative k. If k is no integer, the gamma function defines
     * it.
     */
    public static Expression binomial(Expression x, Expression k) {
        return special(Formula.Builtin.BINOMIAL, x, k);
    }

    /** Returns the rising factorial x(x + 1)...(x + n - 1). */
    public static Expression pochhammer(Expression x, Expression n) {
        return special(Formula.Builtin.POCHHAMMER, x, n);
    }

    /** Returns the Gaussian binomial coefficient. The argument q is the {@link #base} or a positive power of it. */
    public static Expression qBinomial(Expression n, Expression k, Expression q) {
        return special(Formula.Builtin.QBINOMIAL, n, k, q);
    }

    /** Returns (1 - x)(1 - xq)...(1 - xq^(n-1)). The argument q is the {@link #base} or a positive power of it. */
    public static Expression qPochhammer(Expression x, Expression q, Expression n) {
        return special(Formula.Builtin.QPOCHHAMMER, x, q, n);
    }

    /**
     * Returns the sum over all integers between two bounds, both included. It is 0 if there are none.
     *
     * @param variable the {@link #index} that runs through these integers in the summand
     * @param from the lower bound, which is linear in the outer indices and may be a fraction such as n/2
     * @param to the upper bound, of the same kind
     * @throws IllegalArgumentException if the variable is not an index
     */
    public static Expression sum(Expression summand, Expression variable, Expression from, Expression to) {
        return new Expression(new Node.Sum(
                Arguments.present(summand, "The summand").node,
                Arguments.present(variable, "The variable").indexName("The variable of a sum"),
                Arguments.present(from, "The lower bound").node,
                Arguments.present(to, "The upper bound").node));
    }

    /** Returns this plus another expression. */
    public Expression plus(Expression other) {
        return new Expression(Node.plus(List.of(node, Arguments.present(other, "The term").node)));
    }

    /** Returns this plus an integer. */
    public Expression plus(long other) {
        return plus(number(other));
    }

    /** Returns this minus another expression. */
    public Expression minus(Expression other) {
        return plus(Arguments.present(other, "The term").negate());
    }

    /** Returns this minus an integer. */
    public Expression minus(long other) {
        return minus(number(other));
    }

    /** Returns the negative of this. */
    public Expression negate() {
        return new Expression(node.negate());
    }

    /** Returns this times another expression. */
    public Expression times(Expression other) {
        return new Expression(Node.times(List.of(node, Arguments.present(other, "The factor").node)));
    }

    /** Returns this times an integer. */
    public Expression times(long other) {
        return new Expression(Node.times(List.of(Node.number(other), node)));
    }

    /** Returns this divided by another expression. It has no value where the divisor is 0. */
    public Expression dividedBy(Expression divisor) {
        return new Expression(
                Node.times(List.of(node, new Node.Reciprocal(Arguments.present(divisor, "The divisor").node))));
    }

    /** Returns this divided by an integer. */
    public Expression dividedBy(long divisor) {
        return dividedBy(number(divisor));
    }

    /** Returns a power such as z^k, whose exponent is linear in the indices, or quadratic for the {@link #base}. */
    public Expression pow(Expression exponent) {
        return new Expression(new Node.Power(node, Arguments.present(exponent, "The exponent").node));
    }

    /** Returns this to an integer power. */
    public Expression pow(long exponent) {
        return pow(number(exponent));
    }

    /**
     * Converts this to a rational function, with which a program can compute.
     *
     * @param ring a ring that has each of the expression's names as an index or a parameter, in any order
     * @return the rational function; empty if the expression holds a sum, a function such as a factorial, or a power
     *     whose exponent is not an integer
     * @throws IllegalArgumentException if the ring lacks a name
     * @throws FormulaException if the expression divides by zero
     */
    public Optional<Coefficient> toCoefficient(DifferenceRing ring) {
        return NodeLowering.rational(node, Arguments.present(ring, "The ring"));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Expression that && node.equals(that.node);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return NodeText.of(node);
    }

    Node node() {
        return node;
    }

    /** Returns the name of this index. The subject begins the error message if this is anything else. */
    String indexName(String subject) {
        if (node instanceof Node.Symbol symbol && symbol.kind() == Node.Kind.INDEX) {
            return symbol.name();
        }
        throw new IllegalArgumentException(subject + " must be an index, and " + this + " is not one.");
    }

    private static Expression symbol(Node.Kind kind, String name) {
        return new Expression(new Node.Symbol(kind, Arguments.name(name)));
    }

    private static Expression special(Formula.Builtin function, Expression... arguments) {
        return new Expression(new Node.Special(
                function,
                Arrays.stream(arguments)
                        .map(each -> Arguments.present(each, "The argument of " + NodeText.name(function)).node)
                        .toList()));
    }
}
