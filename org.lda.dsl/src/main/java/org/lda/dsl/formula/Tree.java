package org.lda.dsl.formula;

import com.google.common.base.Preconditions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.lda.dsl.model.Builtin;
import org.lda.engine.algebra.Role;

/** The shape of a formula. It holds no signs and no brackets: a {@link Notation} chooses those. */
public interface Tree {
    Tree ONE = new Natural(BigInteger.ONE);

    Spelling in(Notation notation);

    static Tree integer(BigInteger number) {
        return signed(number.signum() < 0, new Natural(number.abs()));
    }

    static Tree integer(long number) {
        return integer(BigInteger.valueOf(number));
    }

    static Tree signed(boolean isNegative, Tree tree) {
        return isNegative ? new Sum(List.of(new Summand(true, tree))) : tree;
    }

    static Tree power(Tree base, int exponent) {
        return exponent == 1 ? base : new Power(base, integer(exponent));
    }

    /** Puts a number in front of the factors, unless it is 1. The number must not be negative. */
    static List<Tree> withNumber(BigInteger number, List<Tree> factors) {
        List<Tree> all = new ArrayList<>(factors.size() + 2);
        if (!number.equals(BigInteger.ONE)) {
            all.add(new Natural(number));
        }
        all.addAll(factors);
        return all;
    }

    record Natural(BigInteger value) implements Tree {
        public Natural {
            Preconditions.checkArgument(value.signum() >= 0, "The sign of a number belongs to its summand.");
        }

        @Override
        public Spelling in(Notation notation) {
            return Spelling.atom(notation.number(value));
        }
    }

    /** A power such as q^n that is written as a single name, for a program whose coefficients cannot hold it. */
    record NamedPower(Role.Power power) implements Tree {
        @Override
        public Spelling in(Notation notation) {
            return Spelling.atom(notation.nameOf(power));
        }
    }

    record Decimal(BigDecimal value) implements Tree {
        public Decimal {
            Preconditions.checkArgument(value.signum() >= 0, "The sign of a number belongs to its summand.");
        }

        @Override
        public Spelling in(Notation notation) {
            return Spelling.atom(value.toPlainString());
        }
    }

    /** The name of an index, a parameter or an operator. Functions are a {@link Call}. */
    record Name(String name) implements Tree {
        @Override
        public Spelling in(Notation notation) {
            return Spelling.atom(notation.name(name));
        }
    }

    /** A value of one of the user's functions. */
    record Call(String function, List<Tree> arguments) implements Tree {
        @Override
        public Spelling in(Notation notation) {
            return notation.applied(
                    notation.function(function),
                    arguments.stream().<Tree>map(Compact::new).toList());
        }
    }

    /**
     * A built-in function other than the sum.
     *
     * @param mayBothBeNegative whether the first two arguments may be negative integers, where programs define binomials in different ways
     */
    record Special(Builtin function, List<Tree> arguments, boolean mayBothBeNegative) implements Tree {
        @Override
        public Spelling in(Notation notation) {
            return notation.special(this);
        }
    }

    /** A bound of a sum, and whether it is sure to be an integer. */
    record Bound(Tree value, boolean isWhole) {}

    /**
     * The sum over the integers between two bounds, which is 0 if there are none.
     *
     * @param mayBeReversed whether the upper bound may lie more than 1 below the lower one
     */
    record Summation(Tree summand, String variable, Bound from, Bound to, boolean mayBeReversed) implements Tree {
        @Override
        public Spelling in(Notation notation) {
            return notation.summation(this);
        }
    }

    /** A partial derivative of a function, with the order of differentiation along each coordinate. */
    record Derivative(String function, List<String> coordinates, List<Integer> orders) implements Tree {
        /** Lists each coordinate as often as the function is differentiated along it. */
        public List<Tree> along() {
            return IntStream.range(0, orders.size())
                    .boxed()
                    .<Tree>flatMap(
                            index -> Collections.nCopies(orders.get(index), new Name(coordinates.get(index))).stream())
                    .toList();
        }

        @Override
        public Spelling in(Notation notation) {
            return notation.derivative(this);
        }
    }

    /** The first derivative of any formula. */
    record DerivativeOf(Tree formula, String variable) implements Tree {
        @Override
        public Spelling in(Notation notation) {
            return notation.derivativeOf(this);
        }
    }

    /** The terms that a series leaves out, as in O(eps^2). */
    record Remainder(Tree power) implements Tree {
        @Override
        public Spelling in(Notation notation) {
            return notation.applied(notation.remainder(), List.of(power));
        }
    }

    record Summand(boolean isNegative, Tree tree) {}

    /** A sum, which is 0 if it has no summands. */
    record Sum(List<Summand> summands) implements Tree {
        @Override
        public Spelling in(Notation notation) {
            if (summands.isEmpty()) {
                return Spelling.atom("0");
            }
            return summands.size() == 1 && !summands.get(0).isNegative
                    ? summands.get(0).tree.in(notation)
                    : notation.sum(summands);
        }
    }

    /** A product, which is 1 if it has no factors. */
    record Product(List<Tree> factors) implements Tree {
        @Override
        public Spelling in(Notation notation) {
            if (factors.size() > 1) {
                return notation.product(factors);
            }
            return (factors.isEmpty() ? ONE : factors.get(0)).in(notation);
        }
    }

    record Quotient(Tree above, Tree below) implements Tree {
        @Override
        public Spelling in(Notation notation) {
            return notation.quotient(above, below);
        }
    }

    /**
     * A rational coefficient times other factors, and divided by still others. The parts are kept apart because FORM
     * writes a coefficient in a way of its own.
     *
     * @param above the factors of the coefficient's numerator: each a natural number, a polynomial, or a power of one
     * @param below the factors of the coefficient's denominator
     */
    record Multiple(List<Tree> above, List<Tree> below, List<Tree> factors, List<Tree> divisors) implements Tree {
        @Override
        public Spelling in(Notation notation) {
            return notation.multiple(this).in(notation);
        }
    }

    record Power(Tree base, Tree exponent) implements Tree {
        @Override
        public Spelling in(Notation notation) {
            return notation.power(base, exponent);
        }
    }

    /** An operator that acts on something. */
    record Application(Tree operator, Tree operand) implements Tree {
        @Override
        public Spelling in(Notation notation) {
            return new Spelling(
                    Precedence.APPLICATION,
                    out -> out.tree(operator, Precedence.PRODUCT)
                            .text(notation.application())
                            .tree(operand, Precedence.PRODUCT));
        }
    }

    /** A chain such as "0 <= r < 1", with a comparison between each side and the next. */
    record Relation(List<Tree> sides, List<Comparison> comparisons) implements Tree {
        @Override
        public Spelling in(Notation notation) {
            return notation.relation(this);
        }
    }

    /** Statements joined by "and" if {@code isAll} is set, and otherwise by "or". */
    record Junction(boolean isAll, List<Tree> statements) implements Tree {
        @Override
        public Spelling in(Notation notation) {
            return statements.size() == 1 ? statements.get(0).in(notation) : notation.junction(this);
        }
    }

    /** A tree that is written in brackets, whether it needs them or not. */
    record Group(Tree tree) implements Tree {
        @Override
        public Spelling in(Notation notation) {
            return new Spelling(Precedence.ATOM, out -> out.text("(").tree(tree).text(")"));
        }
    }

    /** A tree that is written without spaces around its plus and minus signs. */
    record Compact(Tree tree) implements Tree {
        @Override
        public Spelling in(Notation notation) {
            Spelling inner = tree.in(notation);
            return new Spelling(inner.precedence().closed(), out -> out.compactly(inner));
        }
    }
}
