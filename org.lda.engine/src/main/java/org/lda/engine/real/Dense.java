package org.lda.engine.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.Budget;
import org.lda.engine.algebra.Polynomial;

/** A polynomial by its coefficients in one variable, lowest first. The last is not zero. */
public record Dense(int variable, List<Polynomial> coefficients) {
    public Dense {
        int size = coefficients.size();
        while (size > 0 && coefficients.get(size - 1).isZero()) {
            size--;
        }
        coefficients = List.copyOf(coefficients.subList(0, size));
    }

    public static Dense of(Polynomial polynomial, int variable) {
        List<List<int[]>> exponents = new ArrayList<>();
        List<List<BigInteger>> numbers = new ArrayList<>();
        polynomial.forEachTerm((term, number) -> {
            int power = term[variable];
            while (exponents.size() <= power) {
                exponents.add(new ArrayList<>());
                numbers.add(new ArrayList<>());
            }
            term[variable] = 0;
            exponents.get(power).add(term);
            numbers.get(power).add(number);
        });
        return new Dense(
                variable,
                IntStream.range(0, exponents.size())
                        .mapToObj(power -> Polynomial.of(
                                polynomial.variableCount(),
                                exponents.get(power).toArray(int[][]::new),
                                numbers.get(power).toArray(BigInteger[]::new)))
                        .toList());
    }

    /** The last variable that occurs; -1 for a number. */
    public static int level(Polynomial polynomial) {
        int variable = polynomial.variableCount() - 1;
        while (variable >= 0 && polynomial.degree(variable) <= 0) {
            variable--;
        }
        return variable;
    }

    /** -1 for zero. */
    public int degree() {
        return coefficients.size() - 1;
    }

    public Polynomial leading() {
        return coefficients.get(degree());
    }

    /** In a ring with so many variables. */
    Polynomial polynomial(int variables) {
        Polynomial sum = Polynomial.constant(variables, BigInteger.ZERO);
        for (int power = degree(); power >= 0; power--) {
            sum = sum.times(Polynomial.variable(variables, variable)).plus(coefficients.get(power));
        }
        return sum;
    }

    public Dense map(UnaryOperator<Polynomial> change) {
        return new Dense(variable, coefficients.stream().map(change).toList());
    }

    public Dense withoutLeading() {
        return new Dense(variable, coefficients.subList(0, degree()));
    }

    public Dense derivative() {
        return new Dense(
                variable,
                IntStream.rangeClosed(1, degree())
                        .mapToObj(power -> coefficients
                                .get(power)
                                .times(Polynomial.constant(leading().variableCount(), BigInteger.valueOf(power))))
                        .toList());
    }

    /** The value at a fraction, times its denominator to the degree. Not for zero. */
    Polynomial at(BigFraction value) {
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
    public Dense remainder(Dense divisor, Budget budget) {
        List<Polynomial> rest = new ArrayList<>(coefficients);
        for (int power = degree() - divisor.degree(); power >= 0; power--) {
            Polynomial top = rest.remove(rest.size() - 1).negate();
            rest.replaceAll(each -> times(each, divisor.leading(), budget));
            for (int i = 0; i < divisor.degree(); i++) {
                rest.set(power + i, rest.get(power + i).plus(times(top, divisor.coefficients.get(i), budget)));
            }
        }
        return new Dense(variable, rest);
    }

    /** Up to its sign, by the subresultants of Collins and Brown. Unlike that of Rings, it can be stopped. Neither may be zero. */
    public Polynomial resultant(Dense other, Budget budget) {
        Dense first = degree() >= other.degree() ? this : other;
        Dense second = degree() >= other.degree() ? other : this;
        Polynomial lead = leading().one();
        Polynomial scale = lead;
        while (second.degree() > 0) {
            int gap = first.degree() - second.degree();
            Polynomial divisor = times(lead, power(scale, gap, budget), budget);
            Dense rest = first.remainder(second, budget).map(each -> over(each, divisor, budget));
            first = second;
            second = rest;
            lead = first.leading();
            scale = gap == 0 ? scale : over(power(lead, gap, budget), power(scale, gap - 1, budget), budget);
        }
        return second.degree() < 0
                ? Polynomial.constant(lead.variableCount(), BigInteger.ZERO)
                : over(
                        power(second.leading(), first.degree(), budget),
                        power(scale, first.degree() - 1, budget),
                        budget);
    }

    public static Polynomial times(Polynomial a, Polynomial b, Budget budget) {
        budget.spend(1 + cost(a, b));
        return a.times(b);
    }

    private static Polynomial over(Polynomial a, Polynomial b, Budget budget) {
        Polynomial quotient = a.divideExactly(b);
        budget.spend(1 + cost(quotient, b));
        return quotient;
    }

    /** A product of two terms costs about as much as 64 of machine words. */
    private static long cost(Polynomial a, Polynomial b) {
        return (long) a.size() * b.size() + a.words() * b.words() / 64;
    }

    private static Polynomial power(Polynomial base, int exponent, Budget budget) {
        Polynomial power = base.one();
        for (int done = 0; done < exponent; done++) {
            power = times(power, base, budget);
        }
        return power;
    }
}
