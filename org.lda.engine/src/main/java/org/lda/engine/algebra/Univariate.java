package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.Internal;
import org.lda.engine.Meter;

/** A polynomial seen as one in a single variable. Its coefficients hold the others; the lowest comes first, and the last is not zero. */
@Internal
public record Univariate(int variable, List<Polynomial> coefficients) {
    public Univariate {
        int size = coefficients.size();
        while (size > 0 && coefficients.get(size - 1).isZero()) {
            size--;
        }
        coefficients = List.copyOf(coefficients.subList(0, size));
    }

    public static Univariate of(Polynomial polynomial, int variable) {
        return new Univariate(variable, polynomial.coefficientsIn(variable));
    }

    /** The last variable that occurs; -1 for a number. */
    public static int level(Polynomial polynomial) {
        int variable = polynomial.variableCount() - 1;
        while (variable >= 0 && polynomial.degree(variable) <= 0) {
            variable--;
        }
        return variable;
    }

    /** The degree of zero is -1. */
    public int degree() {
        return coefficients.size() - 1;
    }

    public Polynomial leading() {
        return coefficients.get(degree());
    }

    /** Converts back to a polynomial in so many variables. */
    public Polynomial polynomial(int variables) {
        Polynomial sum = Polynomial.constant(variables, BigInteger.ZERO);
        for (int power = degree(); power >= 0; power--) {
            sum = sum.times(Polynomial.variable(variables, variable)).plus(coefficients.get(power));
        }
        return sum;
    }

    public Univariate map(UnaryOperator<Polynomial> change) {
        return new Univariate(variable, coefficients.stream().map(change).toList());
    }

    public Univariate withoutLeading() {
        return new Univariate(variable, coefficients.subList(0, degree()));
    }

    public Univariate derivative() {
        return new Univariate(
                variable,
                IntStream.rangeClosed(1, degree())
                        .mapToObj(
                                power -> coefficients.get(power).times(leading().number(power)))
                        .toList());
    }

    /** The value at a fraction, times its denominator to the degree. The polynomial must not be zero. */
    public Polynomial at(BigFraction value) {
        int variables = leading().variableCount();
        Polynomial above = Polynomial.constant(variables, value.getNumerator());
        Polynomial sum = leading();
        for (int power = degree() - 1; power >= 0; power--) {
            sum = sum.times(above)
                    .plus(coefficients
                            .get(power)
                            .times(Polynomial.constant(
                                    variables, value.getDenominator().pow(degree() - power))));
        }
        return sum;
    }

    /** The pseudo-remainder: that of this times the divisor's leading coefficient, once for each term of the quotient. */
    public Univariate remainder(Univariate divisor, Meter meter) {
        IntegerPolynomials ring = new IntegerPolynomials(divisor.leading().variableCount(), meter);
        List<Polynomial> rest = new ArrayList<>(coefficients);
        for (int power = degree() - divisor.degree(); power >= 0; power--) {
            Polynomial top = rest.remove(rest.size() - 1).negate();
            rest.replaceAll(each -> ring.times(each, divisor.leading()));
            for (int i = 0; i < divisor.degree(); i++) {
                rest.set(power + i, rest.get(power + i).plus(ring.times(top, divisor.coefficients.get(i))));
            }
        }
        return new Univariate(variable, rest);
    }

    /** The resultant up to its sign, by the subresultants of Collins and Brown. Rings has one too, but that cannot be stopped. Neither polynomial may be zero. */
    public Polynomial resultant(Univariate other, Meter meter) {
        IntegerPolynomials ring = new IntegerPolynomials(leading().variableCount(), meter);
        Univariate first = degree() >= other.degree() ? this : other;
        Univariate second = degree() >= other.degree() ? other : this;
        Polynomial lead = leading().one();
        Polynomial scale = lead;
        while (second.degree() > 0) {
            int gap = first.degree() - second.degree();
            Polynomial divisor = ring.times(lead, ring.power(scale, gap));
            Univariate rest = first.remainder(second, meter).map(each -> ring.divideExactly(each, divisor));
            first = second;
            second = rest;
            lead = first.leading();
            scale = gap == 0 ? scale : ring.divideExactly(ring.power(lead, gap), ring.power(scale, gap - 1));
        }
        return second.degree() < 0
                ? Polynomial.constant(lead.variableCount(), BigInteger.ZERO)
                : ring.divideExactly(
                        ring.power(second.leading(), first.degree()), ring.power(scale, first.degree() - 1));
    }
}
