package org.lda.engine.schemes.stability;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.Budget;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.algebra.Univariate;
import org.lda.engine.algebra.generic.Echelon;
import org.lda.engine.algebra.numbers.RealNumber;
import org.lda.engine.real.Projection;
import org.lda.engine.real.TruthAtPoint;

/**
 * What a linear scheme with constant coefficients does to the mode z^t exp(i k x): it acts on the amplitudes by a matrix.
 * The solutions grow as the poles in z of that matrix's inverse say. The variables are the parameters, then exp(i k) for
 * each space index, and last z.
 *
 * @param minimal the common denominator of the inverse, whose roots are the amplification factors
 * @param numerators the entries of the inverse, times that
 * @param divisors the factors of the scheme's denominators
 */
record Symbol(
        int parameters,
        Polynomial determinant,
        Polynomial minimal,
        List<Polynomial> numerators,
        List<Polynomial> divisors) {
    /** The most time levels and the widest stencil, in the steps of the finest grid. */
    private static final int WIDEST = 200;

    /**
     * Of as many equations as unknowns; empty if the determinant is zero. The ring's variables become the parameters.
     *
     */
    static Optional<Symbol> of(
            List<LinearPolynomial> equations,
            DifferenceRing ring,
            ToIntFunction<Monomial> column,
            Function<Monomial, Shift> position,
            Projection projection,
            Budget budget) {
        int size = equations.size();
        int parameters = ring.variableCount();
        int variables = parameters + ring.indices().size();
        Echelon<Integer, Coefficient> echelon =
                new Echelon<>(Comparator.naturalOrder(), new RationalFunctions(variables));
        Coefficient one = Coefficient.of(Polynomial.constant(variables, BigInteger.ONE));
        Coefficient determinant = one;
        Set<Polynomial> divisors = new LinkedHashSet<>();
        for (int row = 0; row < size; row++) {
            LinearPolynomial equation = equations.get(row);
            Polynomial common =
                    RationalFunctions.commonDenominator(equation.terms().values());
            divisors.addAll(projection.factors(
                    Substitution.ofExponents(common, variables, term -> Arrays.copyOf(term, variables))));
            // The columns below 0 hold the identity, and so become the inverse.
            Map<Integer, Coefficient> entries =
                    entries(equation.times(Coefficient.of(common)), parameters, column, position);
            entries.put(-1 - row, one);
            Map.Entry<Integer, Coefficient> pivot =
                    charged(echelon.add(entries), budget).lastEntry();
            if (pivot.getKey() < 0) {
                return Optional.empty();
            }
            determinant = determinant.times(pivot.getValue());
        }
        List<Coefficient> inverse = IntStream.range(0, size)
                .mapToObj(unknown -> charged(echelon.reduce(Map.of(unknown, one)), budget))
                .flatMap(row -> row.values().stream())
                .toList();
        Polynomial minimal = RationalFunctions.commonDenominator(inverse).expanded();
        return Optional.of(new Symbol(
                parameters,
                determinant.numerator().expanded(),
                minimal,
                inverse.stream()
                        .map(entry ->
                                entry.times(Coefficient.of(minimal)).numerator().expanded())
                        .distinct()
                        .toList(),
                List.copyOf(divisors)));
    }

    private static NavigableMap<Integer, Coefficient> charged(NavigableMap<Integer, Coefficient> row, Budget budget) {
        long words = row.values().stream()
                .mapToLong(
                        entry -> entry.numerator().words() + entry.denominator().words())
                .sum();
        budget.spend(words * words);
        return row;
    }

    private static Map<Integer, Coefficient> entries(
            LinearPolynomial equation,
            int parameters,
            ToIntFunction<Monomial> column,
            Function<Monomial, Shift> position) {
        Shift back = equation.terms().keySet().stream()
                .map(position)
                .map(Shift::negate)
                .reduce(Shift::max)
                .orElseThrow();
        int variables = parameters + back.size();
        Map<Integer, Coefficient> entries = new HashMap<>();
        equation.terms()
                .forEach((monomial, coefficient) -> entries.merge(
                        column.applyAsInt(monomial),
                        Coefficient.of(Substitution.ofExponents(coefficient.numerator(), variables, term -> {
                            Shift steps = position.apply(monomial).plus(back);
                            int[] wider = Arrays.copyOf(term, variables);
                            for (int index = 0; index < steps.size(); index++) {
                                if (steps.get(index) > WIDEST) {
                                    throw Budget.spent();
                                }
                                wider[index == 0 ? variables - 1 : parameters + index - 1] = steps.get(index);
                            }
                            return wider;
                        })),
                        Coefficient::plus));
        return entries;
    }

    int variables() {
        return minimal.variableCount();
    }

    /** The number of space indices. */
    int dimensions() {
        return variables() - parameters - 1;
    }

    Univariate inTime(Polynomial polynomial) {
        return Univariate.of(polynomial, variables() - 1);
    }

    /** Polynomials in the parameters, simplest first. All are zero where the highest power of z drops out for every mode. */
    List<Polynomial> weightsOfNewestLevel() {
        List<Polynomial> weights = weightsOf(inTime(minimal).leading());
        // Their sum is often a number, which settles the matter for all parameters at once.
        return Stream.concat(weights.stream().reduce(Polynomial::plus).stream(), weights.stream())
                .filter(weight -> !weight.isZero())
                .distinct()
                .sorted(Comparator.comparing((Polynomial weight) -> !weight.isConstant())
                        .thenComparingInt(Polynomial::size))
                .toList();
    }

    /** The coefficients of a polynomial in the waves. */
    List<Polynomial> weightsOf(Polynomial stencil) {
        List<Polynomial> weights = List.of(stencil);
        for (int dimension = 0; dimension < dimensions(); dimension++) {
            int wave = parameters + dimension;
            weights = weights.stream()
                    .flatMap(weight -> Univariate.of(weight, wave).coefficients().stream())
                    .toList();
        }
        return weights;
    }

    /** Of the parameters, roughly. */
    List<Double> valuesAt(TruthAtPoint sample) {
        return sample.where().coordinates().stream()
                .limit(parameters)
                .map(RealNumber::approximately)
                .toList();
    }

    /** That of one equation with this characteristic polynomial. */
    Symbol ofScalar(Polynomial characteristic) {
        return new Symbol(parameters, characteristic, characteristic, List.of(characteristic.one()), List.of());
    }

    Stream<Polynomial> polynomials() {
        return Stream.of(List.of(determinant, minimal), numerators, divisors).flatMap(List::stream);
    }

    /** With only these parameters, in this order. The others are 1. */
    Symbol keeping(List<Integer> kept) {
        int size = variables() - parameters + kept.size();
        UnaryOperator<Polynomial> change = polynomial -> Substitution.ofExponents(
                polynomial,
                size,
                term -> IntStream.concat(
                                kept.stream().mapToInt(Integer::intValue), IntStream.range(parameters, term.length))
                        .map(variable -> term[variable])
                        .toArray());
        return new Symbol(
                kept.size(),
                change.apply(determinant),
                change.apply(minimal),
                numerators.stream().map(change).toList(),
                divisors.stream()
                        .map(change)
                        .filter(divisor -> !divisor.isConstant())
                        .toList());
    }
}
