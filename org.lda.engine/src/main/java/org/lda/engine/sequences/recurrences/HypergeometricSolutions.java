package org.lda.engine.sequences.recurrences;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.SparseUnivariate;
import org.lda.engine.factoring.Factorization;
import org.lda.engine.factoring.Roots;
import org.lda.engine.sequences.normal.RecurrenceOperator;
import org.lda.engine.sequences.solutions.RationalSolutions;
import org.lda.engine.sequences.terms.AffineForm;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Generator;
import org.lda.engine.sequences.terms.NormalForm;
import org.lda.engine.sequences.terms.Term;

/**
 * Finds the solutions of a recurrence that are rational functions times powers and Pochhammer symbols, or their
 * q-analogues. This is Petkovšek's algorithm with van Hoeij's improvement: it chooses one exponent for each class of
 * factors that differ by a shift, rather than a subset of all factors.
 */
final class HypergeometricSolutions {

    private static final int MOST_CHOICES = 20_000;
    private static final int LARGEST_MULTIPLE = 12;

    private final List<Coefficient> operator;
    private final CoefficientField field;
    private final Meter meter;
    private final AffineForm index;

    /**
     * Each class of Pochhammer symbols whose starts differ by integers is represented by one start, which is kept here.
     */
    private final Set<Coefficient> starts = new LinkedHashSet<>();

    /** The variable in which factors are sought. It is q^n if the recurrence holds that, and n otherwise. */
    private final int main;

    HypergeometricSolutions(RecurrenceOperator recurrence, CoefficientField field, Meter meter) {
        this.operator = recurrence.coefficients();
        this.field = field;
        this.meter = meter;
        index = field.index();
        main = field.hasBase()
                        && operator.stream().anyMatch(each -> each.dependsOn(field.powerOf(CoefficientField.INDEX)))
                ? field.powerOf(CoefficientField.INDEX)
                : CoefficientField.INDEX;
    }

    /** Returns the solutions, which are linearly independent. */
    List<NormalForm> find() {
        Map<Generator, Integer> above = classes(operator.get(0));
        Map<Generator, Integer> below = classes(operator.get(operator.size() - 1));
        List<Term> choices = List.of(Term.ONE);
        for (Generator generator : Stream.concat(above.keySet().stream(), below.keySet().stream())
                .distinct()
                .toList()) {
            // An equation of first order leaves no choice.
            int most = above.getOrDefault(generator, 0) - (operator.size() == 2 ? below.getOrDefault(generator, 0) : 0);
            int least = operator.size() == 2 ? most : -below.getOrDefault(generator, 0);
            choices = choices.stream()
                    .flatMap(term -> IntStream.rangeClosed(least, most)
                            .mapToObj(exponent -> term.times(power(generator, exponent))))
                    .toList();
            if (choices.size() > MOST_CHOICES) {
                throw new LimitExceededException(
                        "The search for hypergeometric solutions has more cases than its limit of " + MOST_CHOICES
                                + ".");
            }
        }
        return choices.stream()
                .flatMap(this::withQuadratic)
                .flatMap(this::withGeometric)
                .flatMap(this::withRational)
                .toList();
    }

    private static Term power(Generator generator, int exponent) {
        return exponent == 0 ? Term.ONE : new Term(Map.of(generator, exponent));
    }

    /**
     * Sorts the factors of a polynomial into classes under shifts. Each class is given by the generator g for which
     * g(n+1)/g(n) lies in it, with the number of factors in the class.
     */
    private Map<Generator, Integer> classes(Coefficient polynomial) {
        Map<Generator, Integer> classes = new LinkedHashMap<>();
        meter.checkCancelled();
        Factorization.complete(polynomial.numerator(), meter).factors().forEach(power -> {
            Polynomial factor = power.base();
            int exponent = power.exponent();
            int variable = factor.degree(CoefficientField.INDEX) > 0 ? CoefficientField.INDEX : main;
            int degree = factor.degree(variable);
            SparseUnivariate univariate = new SparseUnivariate(factor, variable);
            Coefficient ratio = univariate.monicCoefficient(0);
            if (variable == CoefficientField.INDEX && degree == 1 && field.isConstant(ratio)) {
                classes.merge(rising(ratio), exponent, Integer::sum);
            } else if (variable != CoefficientField.INDEX && !ratio.isZero() && univariate.size() == 2) {
                Coefficient start = ratio.inverse().negate();
                Coefficient rest = start.dividedBy(
                        field.basePower(field.valuation(start).over(degree).times(degree)));
                classes.merge(
                        new Generator.QPochhammer(
                                rest.times(rest).isOne() ? rest.times(field.basePower(field.affine(degree))) : rest,
                                degree,
                                index),
                        exponent,
                        Integer::sum);
            }
        });
        return classes;
    }

    private Generator rising(Coefficient start) {
        Coefficient rest = field.argument(start).orElseThrow().rest();
        Coefficient first = starts.stream()
                .filter(known -> CoefficientField.integer(known.minus(rest)).isPresent())
                .findFirst()
                .orElse(rest);
        starts.add(first);
        return new Generator.Pochhammer(first.isZero() ? field.number(1) : first, index);
    }

    /** Returns t(n+1)/t(n) for a hypergeometric term t. */
    private Coefficient ratio(Term term) {
        Coefficient product = field.number(1);
        for (Map.Entry<Generator, Integer> power : term.powers().entrySet()) {
            Generator generator = power.getKey();
            Coefficient own = generator instanceof Generator.Pochhammer rising
                    ? rising.start().plus(field.variable(CoefficientField.INDEX))
                    : generator instanceof Generator.QPochhammer rising
                            ? field.number(1).minus(rising.start().times(field.basePower(index.times(rising.step()))))
                            : generator instanceof Generator.Geometric geometric
                                    ? geometric.ratio()
                                    : field.basePower(index);
            product = product.times(own.pow(power.getValue()));
        }
        return product;
    }

    /** Returns the operator that y satisfies if y times the term solves the recurrence. */
    private List<Coefficient> conjugated(Term term) {
        List<Coefficient> conjugated = new ArrayList<>();
        Coefficient ratio = ratio(term);
        Coefficient product = field.number(1);
        for (Coefficient coefficient : operator) {
            conjugated.add(CoefficientField.FACTORED.times(coefficient, product));
            product = CoefficientField.FACTORED.times(
                    product, field.shifted(ratio, CoefficientField.INDEX, conjugated.size() - 1));
        }
        return conjugated;
    }

    /**
     * Multiplies a term by each power of q^(n*(n - 1)/2) that a solution may have. The lowest powers of q^n must
     * cancel, so two coefficients must vanish to the same order at q^n = 0.
     */
    private Stream<Term> withQuadratic(Term term) {
        if (main == CoefficientField.INDEX) {
            return Stream.of(term);
        }
        int[] present = IntStream.range(0, operator.size())
                .filter(i -> !operator.get(i).isZero())
                .toArray();
        IntUnaryOperator lowest = i -> field.valuation(operator.get(i)).slope(CoefficientField.INDEX);
        return Arrays.stream(present)
                .flatMap(i -> Arrays.stream(present)
                        .filter(j -> j > i)
                        .map(j -> (lowest.applyAsInt(i) - lowest.applyAsInt(j)) / (j - i)))
                .distinct()
                .mapToObj(exponent -> term.times(
                        power(new Generator.QuadraticPower(CoefficientField.INDEX, CoefficientField.INDEX), exponent)));
    }

    /**
     * Multiplies a term by each z^n that a solution may have. Such a z is a root of the characteristic polynomial,
     * which comes from the terms that dominate at n = ∞, or at q^n = 0.
     */
    private Stream<Term> withGeometric(Term term) {
        meter.checkCancelled();
        List<Coefficient> conjugated = conjugated(term);
        ToIntFunction<Polynomial> dominant =
                each -> main == CoefficientField.INDEX ? each.degree(CoefficientField.INDEX) : each.lowestDegree(main);
        ToIntFunction<Coefficient> weight = each -> (main == CoefficientField.INDEX ? 1 : -1)
                * (dominant.applyAsInt(each.numerator()) - dominant.applyAsInt(each.denominator()));
        int top = conjugated.stream()
                .filter(each -> !each.isZero())
                .mapToInt(weight)
                .max()
                .orElseThrow();
        Function<Polynomial, Coefficient> head =
                each -> new SparseUnivariate(each, main).coefficient(dominant.applyAsInt(each));
        Polynomial characteristic = IntStream.range(0, conjugated.size())
                .filter(i -> !conjugated.get(i).isZero() && weight.applyAsInt(conjugated.get(i)) == top)
                .mapToObj(i -> head.apply(conjugated.get(i).numerator())
                        .dividedBy(head.apply(conjugated.get(i).denominator()))
                        .times(field.variable(main).pow(i)))
                .reduce(Coefficient::plus)
                .orElseThrow()
                .numerator();
        return Roots.rational(
                        main == CoefficientField.INDEX
                                ? characteristic
                                : new SparseUnivariate(characteristic, CoefficientField.INDEX)
                                        .leading()
                                        .numerator(),
                        main,
                        meter)
                .stream()
                .filter(root -> !root.isZero())
                .map(root ->
                        main == CoefficientField.INDEX ? root : root.dividedBy(field.basePower(field.valuation(root))))
                .distinct()
                .map(root ->
                        term.times(Term.of(new Generator.Geometric(root.expandedIfCheap(), CoefficientField.INDEX))));
    }

    private Stream<NormalForm> withRational(Term term) {
        return new RationalSolutions(field, CoefficientField.INDEX, meter)
                .of(conjugated(term), List.of()).stream()
                        .map(solution -> NormalForm.of(field, withFactorials(term))
                                .times(
                                        solution.function().numerator().signum() < 0
                                                ? solution.function().negate()
                                                : solution.function()));
    }

    /**
     * Writes Pochhammer symbols as factorials where it can. By Gauss's multiplication formula, the product of those
     * with the starts 1/m, ..., m/m is (m*n)!/m^(m*n).
     */
    private Term withFactorials(Term term) {
        Term result = term;
        for (int multiple = LARGEST_MULTIPLE; multiple > 1; multiple--) {
            int m = multiple;
            Map<Generator, Integer> powers = result.powers();
            IntFunction<Generator> part =
                    j -> new Generator.Pochhammer(field.number(j).dividedBy(field.number(m)), index);
            IntSummaryStatistics exponents = IntStream.range(1, m)
                    .filter(j ->
                            BigInteger.valueOf(j).gcd(BigInteger.valueOf(m)).equals(BigInteger.ONE))
                    .map(j -> powers.getOrDefault(part.apply(j), 0))
                    .summaryStatistics();
            int times = Math.max(0, exponents.getMin()) + Math.min(0, exponents.getMax());
            result = IntStream.rangeClosed(1, m)
                    .mapToObj(j -> power(part.apply(j), -times))
                    .reduce(result, Term::times)
                    .times(power(new Generator.Pochhammer(field.number(1), index.times(m)), times))
                    .times(Term.of(new Generator.Geometric(field.number(m).pow(-m * times), CoefficientField.INDEX)));
        }
        return result;
    }
}
