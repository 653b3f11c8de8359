package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lda.engine.Internal;

/** Changes of variables in coefficients. */
@Internal
public final class Substitution {
    private Substitution() {}

    /** Changes the exponents of each term. Distinct terms must stay distinct. */
    public static Polynomial ofExponents(Polynomial polynomial, int variables, UnaryOperator<int[]> change) {
        TermList terms = new TermList();
        polynomial.forEachTerm((term, coefficient) -> terms.add(change.apply(term), coefficient));
        return terms.polynomial(variables);
    }

    /** Takes a polynomial to a ring that has further variables after its own. */
    public static Polynomial widened(Polynomial polynomial, int variables) {
        return ofExponents(polynomial, variables, term -> Arrays.copyOf(term, variables));
    }

    /** Takes a coefficient to another ring, which must have each of its variables under the same name. */
    public static Coefficient moved(Coefficient coefficient, DifferenceRing from, DifferenceRing to) {
        List<String> names = from.variableNames();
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

    /** Puts in a value for each variable. Throws {@link ArithmeticException} at a pole. */
    public static Coefficient valueAt(Coefficient coefficient, List<Coefficient> values) {
        return valueAt(coefficient.numerator(), values).dividedBy(valueAt(coefficient.denominator(), values));
    }

    public static Coefficient valueAt(Polynomial polynomial, List<Coefficient> values) {
        int variables = values.get(0).numerator().variableCount();
        Coefficient[] sum = {Coefficient.of(Polynomial.constant(variables, BigInteger.ZERO))};
        polynomial.forEachTerm((exponents, number) -> {
            Coefficient term = Coefficient.of(Polynomial.constant(variables, number));
            for (int variable = 0; variable < exponents.length; variable++) {
                term = term.times(values.get(variable).pow(exponents[variable]));
            }
            sum[0] = sum[0].plus(term);
        });
        return sum[0];
    }
}
