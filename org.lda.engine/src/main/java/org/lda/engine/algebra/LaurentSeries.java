package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The expansion of a rational function around the zero of one variable. */
public final class LaurentSeries {
    private LaurentSeries() {}

    /** The nonzero terms through a power, ascending, each with its power of the variable. */
    public static List<Coefficient> of(Coefficient function, int variable, int order) {
        NavigableMap<Integer, Coefficient> rest = byPower(function.numerator(), variable);
        NavigableMap<Integer, Coefficient> divisor = byPower(function.denominator(), variable);
        List<Coefficient> terms = new ArrayList<>();
        while (!rest.isEmpty() && rest.firstKey() - divisor.firstKey() <= order) {
            int power = rest.firstKey() - divisor.firstKey();
            Coefficient quotient = rest.firstEntry()
                    .getValue()
                    .times(divisor.firstEntry().getValue().inverse());
            divisor.forEach((exponent, factor) ->
                    rest.merge(exponent + power, factor.times(quotient).negate(), Coefficient::plus));
            rest.values().removeIf(Coefficient::isZero);
            terms.add(quotient.times(Substitution.power(
                    Coefficient.of(Polynomial.variable(function.numerator().variableCount(), variable)), power)));
        }
        return terms;
    }

    private static NavigableMap<Integer, Coefficient> byPower(Polynomial polynomial, int variable) {
        NavigableMap<Integer, Coefficient> parts = new TreeMap<>();
        polynomial.forEachTerm((exponents, number) -> {
            int[] others = exponents.clone();
            others[variable] = 0;
            parts.merge(
                    exponents[variable],
                    Coefficient.of(Polynomial.of(others.length, new int[][] {others}, new BigInteger[] {number})),
                    Coefficient::plus);
        });
        return parts;
    }
}
