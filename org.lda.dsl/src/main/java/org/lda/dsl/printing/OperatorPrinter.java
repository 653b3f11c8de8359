package org.lda.dsl.printing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Tree;
import org.lda.dsl.readback.Point;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.quotient.VanishingPattern;

/** Prints shifts as powers of named operators, with the coefficients on their left. */
public final class OperatorPrinter {
    private final Printer printer;
    private final DifferenceRing ring;
    private final List<String> names;

    OperatorPrinter(Printer printer, List<String> names) {
        this.printer = printer;
        this.ring = printer.ring;
        this.names = names;
    }

    /** The operator that a polynomial applies to one function. */
    public Formula on(int function, LinearPolynomial polynomial) {
        // The printer's order need not know the function, and its shifts rank like those of any other.
        LinearPolynomial own = polynomial
                .filter(monomial -> monomial.function() == function)
                .renamed(monomial -> new Monomial(0, monomial.shift()));
        return new Formula(
                new Tree.Sum(own.sorted(printer.order()).stream()
                        .map(monomial -> printer.term(own.coefficient(monomial), factors(monomial.shift())))
                        .toList()),
                point -> Meanings.sum(
                        polynomial.terms().entrySet(),
                        term -> term.getKey().function() == function ? value(term, point) : 0,
                        point));
    }

    /** An affine polynomial, with an operator for each function: "(X^2 - a*Y) @ f(x, y) + X @ g(x, y)". */
    public Formula applied(DifferencePolynomial polynomial) {
        List<Tree.Summand> sum = new ArrayList<>();
        LinearPolynomial linear = polynomial.linearPart();
        List<Monomial> monomials = linear.sorted(printer.order());
        for (int function :
                monomials.stream().map(Monomial::function).distinct().toList()) {
            List<Monomial> own = monomials.stream()
                    .filter(monomial -> monomial.function() == function)
                    .toList();
            boolean isSubtracted = own.size() == 1
                    && linear.coefficient(own.get(0)).numerator().signum() < 0;
            LinearPolynomial signless = isSubtracted ? linear.mapCoefficients(Coefficient::negate) : linear;
            boolean isIdentity = own.size() == 1
                    && own.get(0).shift().isNone()
                    && signless.coefficient(own.get(0)).isOne();
            Tree operand = plain(function).tree();
            sum.add(new Tree.Summand(
                    isSubtracted,
                    isIdentity
                            ? operand
                            : new Tree.Application(on(function, signless).tree(), operand)));
        }
        if (polynomial.hasConstantTerm()) {
            sum.add(printer.term(polynomial.coefficient(DifferencePolynomial.Product.ONE), List.of()));
        }
        return new Formula(new Tree.Sum(sum), point -> {
            PrimeField field = point.field();
            return field.plus(
                    Meanings.sum(
                            linear.terms().entrySet(),
                            term -> field.times(
                                    value(term, point),
                                    plain(term.getKey().function()).meaning().at(point)),
                            point),
                    printer.meanings.of(polynomial.filter(DifferencePolynomial.Product.ONE::equals), point));
        });
    }

    public static Formula application(Formula operator, Formula operand) {
        return new Formula(
                new Tree.Application(new Tree.Group(operator.tree()), new Tree.Group(operand.tree())),
                point -> point.field()
                        .times(operator.meaning().at(point), operand.meaning().at(point)));
    }

    /** Writes a pattern with its variables in the exponents, as in "K*N^(j+1) @ f(k, n)". */
    public Formula pattern(VanishingPattern pattern, List<String> variables) {
        Shift base = pattern.base().shift();
        List<Tree> factors = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            List<Tree.Summand> exponent =
                    MonomialPrinter.offset(new BigFraction(base.get(index)), pattern, variables, index);
            Tree name = new Tree.Name(names.get(index));
            if (exponent.equals(List.of(new Tree.Summand(false, Tree.ONE)))) {
                factors.add(name);
            } else if (!exponent.isEmpty()) {
                factors.add(new Tree.Power(name, new Tree.Compact(new Tree.Sum(exponent))));
            }
        }
        Formula operand = plain(pattern.base().function());
        return new Formula(
                factors.isEmpty() ? operand.tree() : new Tree.Application(new Tree.Product(factors), operand.tree()),
                point -> IntStream.range(0, names.size())
                        .mapToLong(index -> point.power(
                                point.symbol(names.get(index)),
                                Meanings.moves(pattern, variables, index, point.exponents())))
                        .reduce(
                                point.field()
                                        .times(
                                                value(base, point),
                                                operand.meaning().at(point)),
                                point.field()::times));
    }

    /** The power of each operator of the ring's direction whose exponent is not 0. */
    public List<Formula> powers(Shift exponents) {
        return IntStream.range(0, exponents.size())
                .mapToObj(operator ->
                        ring.direction().decode(Shift.none(exponents.size()).with(operator, exponents.get(operator))))
                .filter(steps -> !steps.isNone())
                .map(steps -> new Formula(new Tree.Product(factors(steps)), point -> value(steps, point)))
                .toList();
    }

    private Formula plain(int function) {
        return printer.monomial(new Monomial(function, ring.noShift()));
    }

    private List<Tree> factors(Shift shift) {
        return IntStream.range(0, shift.size())
                .filter(index -> shift.get(index) != 0)
                .mapToObj(index -> Tree.power(new Tree.Name(names.get(index)), shift.get(index)))
                .toList();
    }

    /** At a point, an operator counts as one more symbol. */
    private long value(Shift shift, Point point) {
        return point.field()
                .monomial(
                        point.symbols(names),
                        IntStream.range(0, shift.size()).map(shift::get).toArray());
    }

    private long value(Map.Entry<Monomial, Coefficient> term, Point point) {
        return point.field()
                .times(
                        printer.meanings.of(term.getValue(), point),
                        value(term.getKey().shift(), point));
    }
}
