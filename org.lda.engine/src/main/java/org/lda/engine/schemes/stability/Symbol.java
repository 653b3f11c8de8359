package org.lda.engine.schemes.stability;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.Budget;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.algebra.Univariate;
import org.lda.engine.algebra.generic.Inversion;
import org.lda.engine.algebra.generic.Matrix;
import org.lda.engine.algebra.numbers.RealNumber;
import org.lda.engine.real.Projection;
import org.lda.engine.real.TruthAtPoint;

/**
 * The symbol of a linear scheme with constant coefficients: the matrix by which it acts on the amplitudes of the mode
 * z^t exp(i k x). The poles in z of that matrix's inverse say how the solutions grow.
 *
 * @param minimal the common denominator of the inverse, whose roots are the amplification factors
 * @param numerators the distinct nonzero entries of the inverse, times that denominator
 * @param divisors the factors of the scheme's denominators
 */
record Symbol(
        SymbolVariables variables,
        Polynomial determinant,
        Polynomial minimal,
        List<Polynomial> numerators,
        List<Polynomial> divisors) {
    /** A scheme with more time levels or a wider stencil than this, on its finest grid, is beyond any budget. */
    private static final int WIDEST = 200;

    /**
     * Computes the symbol of as many equations as unknowns, or nothing if its determinant is zero.
     *
     * @param column gives the number of the unknown to which a monomial belongs
     * @param position gives the point of the finest grid at which a monomial lies
     */
    static Optional<Symbol> of(
            List<LinearPolynomial> equations,
            DifferenceRing ring,
            ToIntFunction<Monomial> column,
            Function<Monomial, Shift> position,
            Projection projection) {
        SymbolVariables variables = SymbolVariables.of(ring);
        Set<Polynomial> divisors = new LinkedHashSet<>();
        IntFunction<Map<Integer, Coefficient>> rows = row -> {
            LinearPolynomial equation = equations.get(row);
            Polynomial common =
                    RationalFunctions.commonDenominator(equation.terms().values());
            divisors.addAll(projection.factors(Substitution.widened(common, variables.count())));
            return entries(equation.times(Coefficient.of(common)), variables, column, position);
        };
        return Inversion.of(
                        new RationalFunctions(variables.count()),
                        equations.size(),
                        rows,
                        row -> charge(row, projection.meter()))
                .map(inversion -> of(variables, inversion, List.copyOf(divisors)));
    }

    private static Symbol of(SymbolVariables variables, Inversion<Coefficient> inversion, List<Polynomial> divisors) {
        Matrix<Coefficient> inverse = inversion.inverse();
        // The entries are tested in this order, on which the work and the examples in a result depend.
        List<Coefficient> entries = inverse.entries().stream()
                .flatMap(row -> IntStream.rangeClosed(1, row.size()).mapToObj(fromEnd -> row.get(row.size() - fromEnd)))
                .filter(entry -> !entry.isZero())
                .toList();
        Polynomial minimal = RationalFunctions.commonDenominator(entries).expanded();
        return new Symbol(
                variables,
                inversion.determinant().numerator().expanded(),
                minimal,
                entries.stream()
                        .map(entry ->
                                entry.times(Coefficient.of(minimal)).numerator().expanded())
                        .distinct()
                        .toList(),
                divisors);
    }

    private static void charge(Collection<Coefficient> row, Meter meter) {
        long words = row.stream()
                .mapToLong(
                        entry -> entry.numerator().words() + entry.denominator().words())
                .sum();
        meter.spend((double) (words * words));
    }

    private static Map<Integer, Coefficient> entries(
            LinearPolynomial equation,
            SymbolVariables variables,
            ToIntFunction<Monomial> column,
            Function<Monomial, Shift> position) {
        Shift back = equation.terms().keySet().stream()
                .map(position)
                .map(Shift::negate)
                .reduce(Shift::max)
                .orElseThrow();

        Map<Integer, Coefficient> entries = new HashMap<>();
        equation.terms()
                .forEach((monomial, coefficient) -> entries.merge(
                        column.applyAsInt(monomial),
                        Coefficient.of(Substitution.ofExponents(coefficient.numerator(), variables.count(), term -> {
                            Shift steps = position.apply(monomial).plus(back);
                            int[] wider = Arrays.copyOf(term, variables.count());
                            for (int index = 0; index < steps.size(); index++) {
                                if (steps.get(index) > WIDEST) {
                                    throw Budget.spent();
                                }
                                wider[variables.ofIndex(index)] = steps.get(index);
                            }
                            return wider;
                        })),
                        Coefficient::plus));
        return entries;
    }

    Univariate inTime(Polynomial polynomial) {
        return Univariate.of(polynomial, variables.amplification());
    }

    /**
     * Returns polynomials in the parameters, simplest first, that are all zero exactly where the highest power of z
     * drops out for every mode.
     */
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

    /** Returns the coefficients that a polynomial has as one in the waves, which are the weights of a stencil. */
    List<Polynomial> weightsOf(Polynomial stencil) {
        List<Polynomial> weights = List.of(stencil);
        for (int dimension = 0; dimension < variables.dimensions(); dimension++) {
            int wave = variables.wave(dimension);
            weights = weights.stream()
                    .flatMap(weight -> weight.coefficientsIn(wave).stream())
                    .toList();
        }
        return weights;
    }

    /** Returns the rounded values of the parameters at a sample. */
    List<Double> valuesAt(TruthAtPoint sample) {
        return sample.where().coordinates().stream()
                .limit(variables.parameters())
                .map(RealNumber::approximately)
                .toList();
    }

    /** Returns the symbol of a single equation that has this characteristic polynomial. */
    Symbol ofScalar(Polynomial characteristic) {
        return new Symbol(variables, characteristic, characteristic, List.of(characteristic.one()), List.of());
    }

    Stream<Polynomial> polynomials() {
        return Stream.of(List.of(determinant, minimal), numerators, divisors).flatMap(List::stream);
    }

    /** Keeps only these parameters, in this order, and sets the others to 1. */
    Symbol keeping(List<Integer> kept) {
        SymbolVariables fewer = new SymbolVariables(kept.size(), variables.dimensions());
        UnaryOperator<Polynomial> change = polynomial -> Substitution.ofExponents(
                polynomial,
                fewer.count(),
                term -> IntStream.concat(
                                kept.stream().mapToInt(Integer::intValue),
                                IntStream.range(0, term.length).filter(variable -> !variables.isParameter(variable)))
                        .map(variable -> term[variable])
                        .toArray());
        return new Symbol(
                fewer,
                change.apply(determinant),
                change.apply(minimal),
                numerators.stream().map(change).toList(),
                divisors.stream()
                        .map(change)
                        .filter(divisor -> !divisor.isConstant())
                        .toList());
    }
}
