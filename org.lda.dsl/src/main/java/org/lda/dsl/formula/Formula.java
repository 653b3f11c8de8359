package org.lda.dsl.formula;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.lda.dsl.readback.Point;

/**
 * A tree to print, together with the value that the printed text must have.
 *
 * @param meaning comes from the engine's value and never from the tree, or the comparison would prove nothing
 */
public record Formula(Tree tree, Meaning meaning) implements Phrase {
    /** An engine value, evaluated at a point. */
    public interface Meaning {
        long at(Point point);
    }

    public static Formula of(long number) {
        return of(BigInteger.valueOf(number));
    }

    public static Formula of(BigInteger number) {
        return new Formula(Tree.integer(number), point -> point.field().of(number));
    }

    /** Makes a formula of a rounded number, such as the growth factor of an unstable mode. */
    public static Formula of(BigDecimal number) {
        BigDecimal plain = number.setScale(Math.max(0, number.scale()), RoundingMode.UNNECESSARY);
        return new Formula(
                Tree.signed(number.signum() < 0, new Tree.Decimal(number.abs())),
                point -> point.field()
                        .times(
                                point.field().of(plain.unscaledValue()),
                                point.inverse(point.field().of(BigInteger.TEN.pow(plain.scale())))));
    }

    public static Formula name(String name) {
        return new Formula(new Tree.Name(name), point -> point.symbol(name));
    }

    public static Formula call(String function, Formula argument) {
        return new Formula(
                new Tree.Call(function, List.of(argument.tree)),
                point -> point.call(function, argument.meaning.at(point)));
    }

    public static Formula sum(List<Formula> terms) {
        return new Formula(
                new Tree.Sum(terms.stream()
                        .map(term -> new Tree.Summand(false, term.tree))
                        .toList()),
                point ->
                        terms.stream().mapToLong(term -> term.meaning.at(point)).reduce(0, point.field()::plus));
    }

    public static Formula product(List<Formula> factors) {
        return new Formula(
                new Tree.Product(factors.stream().map(Formula::tree).toList()),
                point -> factors.stream()
                        .mapToLong(factor -> factor.meaning.at(point))
                        .reduce(point.field().one(), point.field()::times));
    }

    public Formula power(int exponent) {
        return new Formula(
                Tree.power(tree, exponent),
                point ->
                        point.power(meaning.at(point), point.exponents().field().of(exponent)));
    }

    public Formula derivative(String variable) {
        return new Formula(
                new Tree.DerivativeOf(tree, variable),
                point -> point.call("diff", meaning.at(point), point.symbol(variable)));
    }

    /** Puts the formula in brackets, whether it needs them or not. */
    public Formula grouped() {
        return new Formula(new Tree.Group(tree), meaning);
    }

    /** Leaves out the spaces around plus and minus signs. */
    public Formula compact() {
        return new Formula(new Tree.Compact(tree), meaning);
    }

    /** Marks a formula that occurs many times, so that it is written and checked only once for each notation. */
    public Formula repeated() {
        return new Formula(new CachedTree(tree), meaning);
    }

    public static List<String> texts(List<? extends Phrase> formulas) {
        return formulas.stream().map(Phrase::text).toList();
    }
}
