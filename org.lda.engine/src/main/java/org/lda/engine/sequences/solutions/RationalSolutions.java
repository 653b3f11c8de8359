package org.lda.engine.sequences.solutions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.modular.elimination.RowSpace;
import org.lda.engine.modular.elimination.SparseSum;
import org.lda.engine.sequences.terms.Polynomials;
import org.lda.engine.sequences.terms.Scalars;

/** The rational solutions of a linear recurrence whose right side is any combination of given ones, by Abramov's method. */
public final class RationalSolutions {
    /** The operator takes the function to the combination of the right sides with these factors, which do not vary. */
    public record Solution(Coefficient function, List<Coefficient> factors) {}

    private final Scalars scalars;
    private final int variable;
    private final Meter meter;

    public RationalSolutions(Scalars scalars, int variable, Meter meter) {
        this.scalars = scalars;
        this.variable = variable;
        this.meter = meter;
    }

    /** A basis, in which the last nonzero factors are 1 and have different places; empty if there are right sides and no solution needs the last. The operator's coefficients come lowest first, and the first is not zero. */
    public List<Solution> of(List<Coefficient> written, List<Coefficient> rights) {
        int order = IntStream.range(0, written.size())
                .filter(i -> !written.get(i).isZero())
                .max()
                .orElseThrow();
        List<Coefficient> operator = written.subList(0, order + 1);
        Coefficient scale = Coefficient.of(RationalFunctions.commonDenominator(operator));
        Coefficient inverse = DenominatorBound.of(scalars, variable, scaled(operator, scale), scaled(rights, scale))
                .inverse();
        List<Coefficient> all = new ArrayList<>(rights);
        for (int i = 0; i <= order; i++) {
            all.add(Scalars.FACTORED.times(operator.get(i), scalars.shifted(inverse, variable, i)));
        }
        List<Polynomial> cleared = RationalFunctions.primitive(all).stream()
                .map(each -> each.numerator().expanded())
                .toList();
        return polynomial(cleared.subList(rights.size(), all.size()), cleared.subList(0, rights.size())).stream()
                .map(found -> new Solution(Scalars.FACTORED.times(found.function, inverse), found.factors))
                .toList();
    }

    private static List<Coefficient> scaled(List<Coefficient> values, Coefficient scale) {
        return values.stream()
                .map(value -> Scalars.FACTORED.times(value, scale))
                .toList();
    }

    private List<Solution> polynomial(List<Polynomial> operator, List<Polynomial> rights) {
        List<Coefficient> monomials = monomials(DegreeBound.of(
                scalars,
                variable,
                operator,
                rights.stream().filter(right -> !right.isZero()).toList()));
        List<Map<Shift, Coefficient>> rows = Stream.concat(
                        monomials.stream().map(monomial -> image(operator, monomial)),
                        rights.stream().map(Coefficient::of))
                .map(this::row)
                .toList();
        if (!rights.isEmpty() && !endsDependent(rows)) {
            return List.of();
        }
        Dependencies<Shift> dependencies = new Dependencies<>(scalars);
        // With the highest power as its pivot, nearly every image is reduced already.
        dependencies.meet(rows.stream()
                .flatMap(row -> row.keySet().stream())
                .sorted(Comparator.<Shift>comparingInt(key -> key.get(1)).thenComparingInt(key -> key.get(0)))
                .toList());
        List<Solution> solutions = new ArrayList<>();
        for (Map<Shift, Coefficient> image : rows.subList(0, monomials.size())) {
            meter.checkCancelled();
            dependencies
                    .add(image)
                    .ifPresent(found -> solutions.add(new Solution(
                            combined(Dependencies.relation(found, scalars), monomials),
                            Collections.nCopies(rights.size(), scalars.number(0)))));
        }
        // The dense part of the elimination is among the rests alone, and need not carry the polynomials along.
        Dependencies<Integer> rests = new Dependencies<>(scalars);
        List<Coefficient> quotients = new ArrayList<>();
        for (Map<Shift, Coefficient> right : rows.subList(monomials.size(), rows.size())) {
            meter.checkCancelled();
            Dependencies.Division division = dependencies.divide(right);
            quotients.add(combined(division.factors(), monomials));
            rests.add(division.rest())
                    .map(found -> Dependencies.relation(found, scalars))
                    .ifPresent(relation -> solutions.add(new Solution(
                            combined(relation, quotients),
                            Stream.concat(relation.stream(), Stream.generate(() -> scalars.number(0)))
                                    .limit(rights.size())
                                    .toList())));
        }
        return solutions;
    }

    private Coefficient combined(List<Coefficient> factors, List<Coefficient> functions) {
        return IntStream.range(0, factors.size())
                .mapToObj(i -> Scalars.FACTORED.times(factors.get(i), functions.get(i)))
                .reduce(scalars.number(0), Scalars.FACTORED::plus);
    }

    /** Most attempts at telescoping fail, and a prime tells that at little cost. */
    private boolean endsDependent(List<Map<Shift, Coefficient>> rows) {
        RandomPoints random = new RandomPoints(rows.get(rows.size() - 1).hashCode());
        return Unlucky.retrying(() -> {
            SampledCoefficients residues = new SampledCoefficients(scalars, random);
            RowSpace span = new RowSpace(residues.field());
            Map<Shift, Integer> columns = new HashMap<>();
            boolean isNew = false;
            for (Map<Shift, Coefficient> row : rows) {
                SparseSum image = new SparseSum(residues.field());
                row.forEach((key, value) ->
                        image.add(columns.computeIfAbsent(key, absent -> columns.size()), residues.of(value)));
                isNew = span.add(image);
            }
            return !isNew;
        });
    }

    private List<Coefficient> monomials(DegreeBound bound) {
        List<Coefficient> monomials = new ArrayList<>();
        for (int power = bound.lowestPower(); power <= bound.highestPower(); power++) {
            for (int degree = 0; degree <= bound.degree(); degree++) {
                Coefficient plain = scalars.variable(variable).pow(degree);
                monomials.add(
                        power == 0
                                ? plain
                                : plain.times(scalars.variable(scalars.powerOf(variable))
                                        .pow(power)));
            }
        }
        return monomials;
    }

    private Coefficient image(List<Polynomial> operator, Coefficient monomial) {
        return IntStream.range(0, operator.size())
                .mapToObj(i -> Coefficient.of(operator.get(i))
                        .times(scalars.shifted(monomial, variable, i).expandedIfCheap()))
                .reduce(scalars.number(0), Coefficient::plus);
    }

    /** Of a polynomial in k and q^k that may be divided by a term, under the two exponents. */
    private Map<Shift, Coefficient> row(Coefficient value) {
        Map<Shift, Coefficient> row = new HashMap<>();
        if (!scalars.hasBase()) {
            value.numerator()
                    .coefficientsIn(new int[] {variable})
                    .forEach((key, part) -> row.put(Shift.of(key.get(0), 0), Coefficient.of(part)));
            return row;
        }
        int power = scalars.powerOf(variable);
        int below = value.denominator().degree(power);
        Coefficient scale =
                Polynomials.coefficient(value.denominator(), power, below).inverse();
        value.numerator()
                .coefficientsIn(new int[] {variable, power})
                .forEach((key, part) -> row.put(
                        key.minus(Shift.of(0, below)), Coefficient.of(part).times(scale)));
        return row;
    }
}
