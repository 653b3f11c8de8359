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
import org.lda.engine.sequences.normal.Recurrence;
import org.lda.engine.sequences.solutions.RationalSolutions;
import org.lda.engine.sequences.terms.Affine;
import org.lda.engine.sequences.terms.Atom;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Polynomials;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.Term;

/**
 * The solutions of a recurrence that are rational functions times powers and rising factorials, or their q-analogues:
 * Petkovšek's algorithm, with one exponent for each class of factors that differ by a shift, as in van Hoeij's.
 */
final class HypergeometricSolutions {
    private static final int MOST_CHOICES = 20_000;
    private static final int LARGEST_MULTIPLE = 12;

    private final List<Coefficient> operator;
    private final Scalars scalars;
    private final Meter meter;
    private final Affine index;

    /** One start from each class that has been met. */
    private final Set<Coefficient> starts = new LinkedHashSet<>();

    /** The variable in which the factors are sought: q^n if the recurrence has it, and else n. */
    private final int main;

    HypergeometricSolutions(Recurrence recurrence, Scalars scalars, Meter meter) {
        this.operator = recurrence.coefficients();
        this.scalars = scalars;
        this.meter = meter;
        index = scalars.identity().get(0);
        main = scalars.hasBase() && operator.stream().anyMatch(each -> each.dependsOn(scalars.powerOf(0)))
                ? scalars.powerOf(0)
                : 0;
    }

    /** They are linearly independent. */
    List<Form> find() {
        Map<Atom, Integer> above = classes(operator.get(0));
        Map<Atom, Integer> below = classes(operator.get(operator.size() - 1));
        List<Term> choices = List.of(Term.ONE);
        for (Atom atom : Stream.concat(above.keySet().stream(), below.keySet().stream())
                .distinct()
                .toList()) {
            // An equation of first order leaves no choice.
            int most = above.getOrDefault(atom, 0) - (operator.size() == 2 ? below.getOrDefault(atom, 0) : 0);
            int least = operator.size() == 2 ? most : -below.getOrDefault(atom, 0);
            choices = choices.stream()
                    .flatMap(term ->
                            IntStream.rangeClosed(least, most).mapToObj(exponent -> term.times(power(atom, exponent))))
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

    private static Term power(Atom atom, int exponent) {
        return exponent == 0 ? Term.ONE : new Term(Map.of(atom, exponent));
    }

    /** The atoms whose ratios are shifts of factors of a polynomial, and how many of its factors each stands for. */
    private Map<Atom, Integer> classes(Coefficient polynomial) {
        Map<Atom, Integer> classes = new LinkedHashMap<>();
        Polynomials.factors(polynomial.numerator()).forEach((factor, exponent) -> {
            int variable = factor.degree(0) > 0 ? 0 : main;
            int degree = factor.degree(variable);
            Coefficient ratio = Polynomials.coefficient(factor, variable, 0)
                    .times(Polynomials.coefficient(factor, variable, degree).inverse());
            if (variable == 0 && degree == 1 && scalars.isConstant(ratio)) {
                classes.merge(rising(ratio), exponent, Integer::sum);
            } else if (variable != 0
                    && !ratio.isZero()
                    && factor.coefficientsIn(new int[] {variable}).size() == 2) {
                Coefficient start = ratio.inverse().negate();
                Coefficient rest = start.times(
                        scalars.basePower(scalars.valuation(start).over(degree).times(degree))
                                .inverse());
                classes.merge(
                        new Atom.QRising(
                                rest.times(rest).isOne() ? rest.times(scalars.basePower(scalars.affine(degree))) : rest,
                                degree,
                                index),
                        exponent,
                        Integer::sum);
            }
        });
        return classes;
    }

    private Atom rising(Coefficient start) {
        Coefficient rest = scalars.argument(start).orElseThrow().rest();
        Coefficient first = starts.stream()
                .filter(known -> Scalars.integer(known.minus(rest)).isPresent())
                .findFirst()
                .orElse(rest);
        starts.add(first);
        return new Atom.Rising(first.isZero() ? scalars.number(1) : first, index);
    }

    /** What a step multiplies it by. */
    private Coefficient ratio(Term term) {
        Coefficient product = scalars.number(1);
        for (Map.Entry<Atom, Integer> power : term.powers().entrySet()) {
            Atom atom = power.getKey();
            Coefficient own = atom instanceof Atom.Rising rising
                    ? rising.start().plus(scalars.variable(0))
                    : atom instanceof Atom.QRising rising
                            ? scalars.number(1)
                                    .minus(rising.start().times(scalars.basePower(index.times(rising.step()))))
                            : atom instanceof Atom.Geometric geometric ? geometric.ratio() : scalars.basePower(index);
            product = product.times(own.pow(power.getValue()));
        }
        return product;
    }

    /** The operator for what multiplies a term in a solution. */
    private List<Coefficient> twisted(Term term) {
        List<Coefficient> twisted = new ArrayList<>();
        Coefficient ratio = ratio(term);
        Coefficient product = scalars.number(1);
        for (Coefficient coefficient : operator) {
            twisted.add(Scalars.FACTORED.times(coefficient, product));
            product = Scalars.FACTORED.times(product, scalars.shifted(ratio, 0, twisted.size() - 1));
        }
        return twisted;
    }

    /** The powers of q^(n*(n - 1)/2) that make two coefficients equally small at q^n = 0. */
    private Stream<Term> withQuadratic(Term term) {
        if (main == 0) {
            return Stream.of(term);
        }
        int[] present = IntStream.range(0, operator.size())
                .filter(i -> !operator.get(i).isZero())
                .toArray();
        IntUnaryOperator lowest = i -> scalars.valuation(operator.get(i)).slope(0);
        return Arrays.stream(present)
                .flatMap(i -> Arrays.stream(present)
                        .filter(j -> j > i)
                        .map(j -> (lowest.applyAsInt(i) - lowest.applyAsInt(j)) / (j - i)))
                .distinct()
                .mapToObj(exponent -> term.times(power(new Atom.Quadratic(0, 0), exponent)));
    }

    /** The ratios for which the dominant terms cancel: at n = ∞, or at q^n = 0. */
    private Stream<Term> withGeometric(Term term) {
        meter.checkCancelled();
        List<Coefficient> twisted = twisted(term);
        ToIntFunction<Polynomial> dominant = each -> main == 0 ? each.degree(0) : each.lowestDegree(main);
        ToIntFunction<Coefficient> weight = each -> (main == 0 ? 1 : -1)
                * (dominant.applyAsInt(each.numerator()) - dominant.applyAsInt(each.denominator()));
        int top = twisted.stream()
                .filter(each -> !each.isZero())
                .mapToInt(weight)
                .max()
                .orElseThrow();
        Function<Polynomial, Coefficient> head = each -> Polynomials.coefficient(each, main, dominant.applyAsInt(each));
        Polynomial characteristic = IntStream.range(0, twisted.size())
                .filter(i -> !twisted.get(i).isZero() && weight.applyAsInt(twisted.get(i)) == top)
                .mapToObj(i -> head.apply(twisted.get(i).numerator())
                        .times(head.apply(twisted.get(i).denominator()).inverse())
                        .times(scalars.variable(main).pow(i)))
                .reduce(Coefficient::plus)
                .orElseThrow()
                .numerator();
        return Polynomials.roots(
                        main == 0
                                ? characteristic
                                : Polynomials.coefficient(characteristic, 0, characteristic.degree(0))
                                        .numerator(),
                        main)
                .keySet()
                .stream()
                .filter(root -> !root.isZero())
                .map(root -> main == 0
                        ? root
                        : root.times(scalars.basePower(scalars.valuation(root)).inverse()))
                .distinct()
                .map(root -> term.times(Term.of(new Atom.Geometric(root.expandedIfCheap(), 0))));
    }

    private Stream<Form> withRational(Term term) {
        return new RationalSolutions(scalars, 0, meter)
                .of(twisted(term), List.of()).stream()
                        .map(solution -> Form.of(scalars, withFactorials(term))
                                .times(
                                        solution.function().numerator().signum() < 0
                                                ? solution.function().negate()
                                                : solution.function()));
    }

    /** By Gauss's multiplication formula, the rising factorials of 1/m, ..., m/m make the factorial of m*n. */
    private Term withFactorials(Term term) {
        Term result = term;
        for (int multiple = LARGEST_MULTIPLE; multiple > 1; multiple--) {
            int m = multiple;
            Map<Atom, Integer> powers = result.powers();
            IntFunction<Atom> part = j ->
                    new Atom.Rising(scalars.number(j).times(scalars.number(m).inverse()), index);
            IntSummaryStatistics exponents = IntStream.range(1, m)
                    .filter(j ->
                            BigInteger.valueOf(j).gcd(BigInteger.valueOf(m)).equals(BigInteger.ONE))
                    .map(j -> powers.getOrDefault(part.apply(j), 0))
                    .summaryStatistics();
            int times = Math.max(0, exponents.getMin()) + Math.min(0, exponents.getMax());
            result = IntStream.rangeClosed(1, m)
                    .mapToObj(j -> power(part.apply(j), -times))
                    .reduce(result, Term::times)
                    .times(power(new Atom.Rising(scalars.number(1), index.times(m)), times))
                    .times(Term.of(new Atom.Geometric(scalars.number(m).pow(-m * times), 0)));
        }
        return result;
    }
}
