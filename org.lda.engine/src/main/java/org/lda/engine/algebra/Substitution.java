package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Changes of variables in coefficients. */
public final class Substitution {
    private Substitution() {}

    /** With other exponents in each term, which must stay distinct. */
    public static Polynomial ofExponents(Polynomial polynomial, int variables, UnaryOperator<int[]> change) {
        List<int[]> exponents = new ArrayList<>();
        List<BigInteger> coefficients = new ArrayList<>();
        polynomial.forEachTerm((term, coefficient) -> {
            exponents.add(change.apply(term));
            coefficients.add(coefficient);
        });
        return Polynomial.of(variables, exponents.toArray(int[][]::new), coefficients.toArray(BigInteger[]::new));
    }

    /** In another ring, which has every variable that occurs under the same name. */
    public static Coefficient moved(Coefficient coefficient, DifferenceRing from, DifferenceRing to) {
        List<String> names = IntStream.range(0, from.variableCount())
                .mapToObj(from::variableName)
                .toList();
        int[] sources = IntStream.range(0, to.variableCount())
                .map(variable -> names.indexOf(to.variableName(variable)))
                .toArray();
        UnaryOperator<int[]> change = term -> Arrays.stream(sources)
                .map(source -> source < 0 ? 0 : term[source])
                .toArray();
        return Coefficient.ofCoprime(
                ofExponents(coefficient.numerator(), sources.length, change),
                ofExponents(coefficient.denominator(), sources.length, change));
    }

    /** With a value for each variable. Throws {@link ArithmeticException} at a pole. */
    public static Coefficient valueAt(Coefficient coefficient, List<Coefficient> values) {
        return valueAt(coefficient.numerator(), values)
                .times(valueAt(coefficient.denominator(), values).inverse());
    }

    private static Coefficient valueAt(Polynomial polynomial, List<Coefficient> values) {
        int variables = values.get(0).numerator().variableCount();
        Coefficient[] sum = {Coefficient.of(Polynomial.constant(variables, BigInteger.ZERO))};
        polynomial.forEachTerm((exponents, number) -> {
            Coefficient term = Coefficient.of(Polynomial.constant(variables, number));
            for (int variable = 0; variable < exponents.length; variable++) {
                term = term.times(power(values.get(variable), exponents[variable]));
            }
            sum[0] = sum[0].plus(term);
        });
        return sum[0];
    }

    public static Coefficient power(Coefficient base, int exponent) {
        if (exponent < 0) {
            return power(base.inverse(), -exponent);
        }
        Polynomial above = base.numerator().one();
        Polynomial below = above;
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            above = above.times(above).times((exponent & bit) == 0 ? above.one() : base.numerator());
            below = below.times(below).times((exponent & bit) == 0 ? above.one() : base.denominator());
        }
        return Coefficient.ofCoprime(above, below);
    }

    /** The least common denominator of one or more coefficients. */
    public static Polynomial commonDenominator(Collection<Coefficient> coefficients) {
        return coefficients.stream()
                .map(Coefficient::denominator)
                .reduce((common, next) -> common.times(next.divideExactly(next.gcd(common))))
                .orElseThrow();
    }
}
