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
import org.lda.engine.algebra.SparseUnivariate;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Sample;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.modular.elimination.RowSpace;
import org.lda.engine.modular.elimination.SparseSum;
import org.lda.engine.sequences.terms.CoefficientField;

/**
 * Solves L(y) = c0*r0 + c1*r1 + ... for a rational function y and constants c, where L is a linear recurrence operator.
 * This is Abramov's method: a bound on the denominator, a bound on the degree, and then linear algebra.
 */
public final class RationalSolutions {
    /** The operator takes the function y to the combination of the right sides with these constant factors. */
    public record Solution(Coefficient function, List<Coefficient> factors) {}

    /** The exponents of k and of q^k in a monomial. */
    private record Exponents(int ofVariable, int ofPower) {}

    private final CoefficientField field;
    private final int variable;
    private final Meter meter;

    public RationalSolutions(CoefficientField field, int variable, Meter meter) {
        this.field = field;
        this.variable = variable;
        this.meter = meter;
    }

    /**
     * Returns a basis of the solutions in echelon form: the last nonzero factor of each is 1, and stands at a position
     * of its own. If there are right sides and no solution uses the last one, the list is empty, since telescoping has
     * no use for the others. The operator's coefficients come lowest first, and the first must not be zero.
     */
    public List<Solution> of(List<Coefficient> written, List<Coefficient> rights) {
        int order = IntStream.range(0, written.size())
                .filter(i -> !written.get(i).isZero())
                .max()
                .orElseThrow();
        List<Coefficient> operator = written.subList(0, order + 1);
        Coefficient scale = Coefficient.of(RationalFunctions.commonDenominator(operator));
        Coefficient inverse = DenominatorBound.of(
                        field, variable, scaled(operator, scale), scaled(rights, scale), meter)
                .inverse();
        List<Coefficient> all = new ArrayList<>(rights);
        for (int i = 0; i <= order; i++) {
            all.add(CoefficientField.FACTORED.times(operator.get(i), field.shifted(inverse, variable, i)));
        }
        List<Polynomial> cleared = RationalFunctions.primitive(all).stream()
                .map(each -> each.numerator().expanded())
                .toList();
        return polynomial(cleared.subList(rights.size(), all.size()), cleared.subList(0, rights.size())).stream()
                .map(found -> new Solution(CoefficientField.FACTORED.times(found.function, inverse), found.factors))
                .toList();
    }

    private static List<Coefficient> scaled(List<Coefficient> values, Coefficient scale) {
        return values.stream()
                .map(value -> CoefficientField.FACTORED.times(value, scale))
                .toList();
    }

    private List<Solution> polynomial(List<Polynomial> operator, List<Polynomial> rights) {
        List<Coefficient> monomials = monomials(DegreeBound.of(
                field,
                variable,
                operator,
                rights.stream().filter(right -> !right.isZero()).toList(),
                meter));
        List<Map<Exponents, Coefficient>> rows = Stream.concat(
                        monomials.stream().map(monomial -> image(operator, monomial)),
                        rights.stream().map(Coefficient::of))
                .map(this::row)
                .toList();
        if (!rights.isEmpty() && !isLastDependent(rows)) {
            return List.of();
        }
        Dependencies<Exponents> dependencies = new Dependencies<>(field);
        // The images of the monomials are nearly triangular, so little work is left if the highest power is the pivot.
        dependencies.declare(rows.stream()
                .flatMap(row -> row.keySet().stream())
                .sorted(Comparator.comparingInt(Exponents::ofPower).thenComparingInt(Exponents::ofVariable))
                .toList());
        List<Solution> solutions = new ArrayList<>();
        for (Map<Exponents, Coefficient> image : rows.subList(0, monomials.size())) {
            meter.checkCancelled();
            dependencies
                    .add(image)
                    .ifPresent(found -> solutions.add(new Solution(
                            combined(Dependencies.relation(found, field), monomials),
                            Collections.nCopies(rights.size(), field.number(0)))));
        }
        // The costly part of the elimination is among the remainders of the right sides. It is done apart, so that it
        // need not carry the polynomials along.
        Dependencies<Integer> rests = new Dependencies<>(field);
        List<Coefficient> quotients = new ArrayList<>();
        for (Map<Exponents, Coefficient> right : rows.subList(monomials.size(), rows.size())) {
            meter.checkCancelled();
            Dependencies.Division division = dependencies.divide(right);
            quotients.add(combined(division.factors(), monomials));
            rests.add(division.rest())
                    .map(found -> Dependencies.relation(found, field))
                    .ifPresent(relation -> solutions.add(new Solution(
                            combined(relation, quotients),
                            Stream.concat(relation.stream(), Stream.generate(() -> field.number(0)))
                                    .limit(rights.size())
                                    .toList())));
        }
        return solutions;
    }

    private Coefficient combined(List<Coefficient> factors, List<Coefficient> functions) {
        return IntStream.range(0, factors.size())
                .mapToObj(i -> CoefficientField.FACTORED.times(factors.get(i), functions.get(i)))
                .reduce(field.number(0), CoefficientField.FACTORED::plus);
    }

    /**
     * Tests modulo a prime whether the last row depends on the others. Most attempts at telescoping fail, and this
     * shows it at little cost.
     */
    private boolean isLastDependent(List<Map<Exponents, Coefficient>> rows) {
        RandomPoints random = new RandomPoints(rows.get(rows.size() - 1).hashCode());
        return Unlucky.retrying(() -> {
            Sample sample = Sample.draw(random, field.size());
            RowSpace span = new RowSpace(sample.field());
            Map<Exponents, Integer> columns = new HashMap<>();
            boolean isNew = false;
            for (Map<Exponents, Coefficient> row : rows) {
                SparseSum image = new SparseSum(sample.field());
                row.forEach((key, value) ->
                        image.add(columns.computeIfAbsent(key, absent -> columns.size()), sample.valueOf(value)));
                isNew = span.add(image);
            }
            return !isNew;
        });
    }

    private List<Coefficient> monomials(DegreeBound bound) {
        List<Coefficient> monomials = new ArrayList<>();
        for (int power = bound.lowestPower(); power <= bound.highestPower(); power++) {
            for (int degree = 0; degree <= bound.degree(); degree++) {
                Coefficient plain = field.variable(variable).pow(degree);
                monomials.add(
                        power == 0
                                ? plain
                                : plain.times(
                                        field.variable(field.powerOf(variable)).pow(power)));
            }
        }
        return monomials;
    }

    private Coefficient image(List<Polynomial> operator, Coefficient monomial) {
        return IntStream.range(0, operator.size())
                .mapToObj(i -> Coefficient.of(operator.get(i))
                        .times(field.shifted(monomial, variable, i).expandedIfCheap()))
                .reduce(field.number(0), Coefficient::plus);
    }

    /** Returns the coefficients of a value that is a polynomial in k and a Laurent polynomial in q^k. */
    private Map<Exponents, Coefficient> row(Coefficient value) {
        Map<Exponents, Coefficient> row = new HashMap<>();
        if (!field.hasBase()) {
            value.numerator()
                    .coefficientsIn(new int[] {variable})
                    .forEach((key, part) -> row.put(new Exponents(key.get(0), 0), Coefficient.of(part)));
            return row;
        }
        int power = field.powerOf(variable);
        int below = value.denominator().degree(power);
        Coefficient scale =
                new SparseUnivariate(value.denominator(), power).leading().inverse();
        value.numerator()
                .coefficientsIn(new int[] {variable, power})
                .forEach((key, part) -> row.put(
                        new Exponents(key.get(0), key.get(1) - below),
                        Coefficient.of(part).times(scale)));
        return row;
    }
}
