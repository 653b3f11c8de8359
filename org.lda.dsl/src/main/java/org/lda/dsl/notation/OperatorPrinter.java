package org.lda.dsl.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.quotient.VanishingPattern;

/** Writes shifts as powers of named operators, with the coefficients on their left. */
public final class OperatorPrinter {
    private final Printer printer;
    private final DifferenceRing ring;
    private final Notation notation;
    private final List<String> names;

    OperatorPrinter(Printer printer, DifferenceRing ring, Notation notation, List<String> names) {
        this.printer = printer;
        this.ring = ring;
        this.notation = notation;
        this.names = names;
    }

    /** The operator that a polynomial applies to one function. */
    public String on(int function, LinearPolynomial polynomial) {
        SumBuilder operator = new SumBuilder(notation);
        // The printer's order need not know the function, and its shifts rank like those of any other.
        LinearPolynomial own = polynomial
                .filter(monomial -> monomial.function() == function)
                .renamed(monomial -> new Monomial(0, monomial.shift()));
        own.sorted(printer.order())
                .forEach(monomial -> printer.addTerm(operator, own.coefficient(monomial), factors(monomial.shift())));
        return operator.toString();
    }

    /** An affine polynomial, with an operator for each function: "(X^2 - a*Y) @ f(x, y) + X @ g(x, y)". */
    public String applied(DifferencePolynomial polynomial) {
        SumBuilder sum = new SumBuilder(notation);
        LinearPolynomial linear = polynomial.linearPart();
        List<Monomial> monomials = linear.sorted(printer.order());
        for (int function :
                monomials.stream().map(Monomial::function).distinct().toList()) {
            List<Monomial> own = monomials.stream()
                    .filter(monomial -> monomial.function() == function)
                    .toList();
            boolean isSubtracted = own.size() == 1
                    && linear.coefficient(own.get(0)).numerator().signum() < 0;
            String operator = on(function, isSubtracted ? linear.mapCoefficients(Coefficient::negate) : linear);
            sum.add(
                    isSubtracted,
                    (operator.equals("1")
                                    ? ""
                                    : (operator.contains(" ") ? notation.group(operator) : operator)
                                            + notation.application())
                            + plain(function));
        }
        if (polynomial.hasConstantTerm()) {
            printer.addTerm(sum, polynomial.coefficient(DifferencePolynomial.Product.ONE), List.of());
        }
        return sum.toString();
    }

    public String application(String operator, String operand) {
        return notation.group(operator) + notation.application() + notation.group(operand);
    }

    /** With its variables in the exponents: "K*N^(j+1) @ f(k, n)". */
    public String pattern(VanishingPattern pattern, List<String> variables) {
        List<String> factors = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            String exponent = printer.offset(pattern, variables, index).replaceFirst("^\\+", "");
            if (!exponent.isEmpty()) {
                factors.add(
                        exponent.equals("1")
                                ? notation.name(names.get(index))
                                : notation.symbolicPower(notation.name(names.get(index)), exponent));
            }
        }
        return (factors.isEmpty() ? "" : notation.product(factors) + notation.application())
                + plain(pattern.base().function());
    }

    /** One for each operator of the ring's direction whose exponent is not 0. */
    public List<String> powers(Shift exponents) {
        return IntStream.range(0, exponents.size())
                .mapToObj(operator ->
                        ring.direction().decode(Shift.none(exponents.size()).with(operator, exponents.get(operator))))
                .flatMap(steps -> factors(steps).stream())
                .toList();
    }

    private String plain(int function) {
        return printer.monomial(new Monomial(function, ring.noShift()));
    }

    private List<String> factors(Shift shift) {
        return IntStream.range(0, shift.size())
                .filter(index -> shift.get(index) != 0)
                .mapToObj(index -> printer.power(notation.name(names.get(index)), shift.get(index)))
                .toList();
    }
}
