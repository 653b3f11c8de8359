package org.lda.engine.bases.differential;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.engine.algebra.CanonicalOrder;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.generic.Series;

/**
 * Puts series in the place of some monomials and of all their derivatives. The series of a derivative is the derivative
 * of the series, in which those monomials are replaced again.
 */
public final class Composition {
    private final Jets jets;
    private final Map<Monomial, Series<DifferencePolynomial>> values = new HashMap<>();
    private final List<Monomial> leaders;
    private final Map<DifferencePolynomial.Product, Series<DifferencePolynomial>> products = new HashMap<>();

    private Composition(Jets jets, Map<Monomial, Series<DifferencePolynomial>> given) {
        this.jets = jets;
        leaders = List.copyOf(given.keySet());
        values.putAll(given);
    }

    /**
     * Solves equations for as many leaders, order by order. A leader is a function, or its derivative along the first
     * index alone. The result is empty unless the parts 0 of the equations are linear in the leaders, determine them,
     * and hold no derivative of them.
     */
    public static Optional<Composition> solving(
            List<Series<DifferencePolynomial>> equations, List<Monomial> leaders, Jets jets) {
        if (!equations.stream().allMatch(equation -> isLinearIn(leaders, equation.coefficient(0), jets))) {
            return Optional.empty();
        }
        List<Series<DifferencePolynomial>> rows = new ArrayList<>(equations);
        for (int column = 0; column < leaders.size(); column++) {
            Monomial leader = leaders.get(column);
            Optional<Integer> pivot = IntStream.range(column, rows.size())
                    .boxed()
                    .filter(row -> rows.get(row).coefficient(0).degree(leader) > 0)
                    .min(Comparator.comparingLong(row ->
                            rows.get(row).coefficient(0).coefficient(leader, 1).degree()));
            if (pivot.isEmpty()) {
                return Optional.empty();
            }
            Collections.swap(rows, column, pivot.get());
            Series<DifferencePolynomial> monic = rows.get(column)
                    .times(jets.inverse(rows.get(column).coefficient(0).coefficient(leader, 1)));
            rows.replaceAll(
                    row -> row.plus(monic.times(jets.negate(row.coefficient(0).coefficient(leader, 1)))));
            rows.set(column, monic);
        }
        List<Composition> itself = new ArrayList<>();
        Map<Monomial, Series<DifferencePolynomial>> values = new HashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            Series<DifferencePolynomial> rest =
                    rows.get(row).times(jets.of(-1)).plus(Series.constant(jets, jets.of(leaders.get(row))));
            // Part 0 holds no leader, so each part needs only the lower parts of the values.
            values.put(
                    leaders.get(row),
                    Series.of(
                            jets,
                            order -> order == 0
                                    ? rest.coefficient(0)
                                    : itself.get(0).part(rest.after(1), order - 1)));
        }
        itself.add(new Composition(jets, values));
        return Optional.of(itself.get(0));
    }

    private static boolean isLinearIn(List<Monomial> leaders, DifferencePolynomial polynomial, Jets jets) {
        DifferenceFraction fraction = jets.fraction(polynomial);
        return fraction.numerator().terms().keySet().stream()
                        .allMatch(product ->
                                leaders.stream().mapToInt(product::exponent).sum() <= 1)
                && Collections.disjoint(fraction.denominator().monomials(), leaders)
                && jets.monomials(polynomial).stream()
                        .allMatch(each ->
                                leaders.contains(each) || leaders.stream().noneMatch(leader -> leader.divides(each)));
    }

    public Series<DifferencePolynomial> of(Series<DifferencePolynomial> series) {
        return Series.of(jets, order -> part(series, order));
    }

    public Series<DifferencePolynomial> of(DifferencePolynomial polynomial) {
        return Series.of(jets, order -> part(polynomial, order));
    }

    private DifferencePolynomial part(Series<DifferencePolynomial> series, int order) {
        return DifferencePolynomial.sum(IntStream.rangeClosed(0, order)
                .mapToObj(own -> part(series.coefficient(own), order - own))
                .toList());
    }

    private DifferencePolynomial part(DifferencePolynomial polynomial, int order) {
        List<DifferencePolynomial> terms = new ArrayList<>();
        CanonicalOrder.products(polynomial).forEach(product -> {
            Coefficient coefficient = polynomial.coefficient(product);
            Map<Boolean, Map<Monomial, Integer>> factors = product.powers().entrySet().stream()
                    .collect(Collectors.partitioningBy(
                            power -> isReplaced(power.getKey()),
                            Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
            terms.add(jets.times(
                    of(new DifferencePolynomial.Product(factors.getOrDefault(true, Map.of())))
                            .coefficient(order),
                    new DifferencePolynomial(Map.of(
                            new DifferencePolynomial.Product(factors.getOrDefault(false, Map.of())), coefficient))));
        });
        return DifferencePolynomial.sum(terms);
    }

    private boolean isReplaced(Monomial monomial) {
        return Reciprocals.isReciprocal(monomial)
                ? jets.divisor(monomial).monomials().stream().anyMatch(this::isReplaced)
                : leaders.stream().anyMatch(leader -> leader.divides(monomial));
    }

    private Series<DifferencePolynomial> of(DifferencePolynomial.Product product) {
        Series<DifferencePolynomial> known = products.get(product);
        if (known == null) {
            known = product.powers().keySet().stream()
                    .max(CanonicalOrder.MONOMIALS)
                    .map(factor -> product.degree() == 1
                            ? of(factor)
                            : of(factor).times(of(product.with(factor, product.exponent(factor) - 1))))
                    .orElseGet(() -> Series.constant(jets, jets.of(1)));
            products.put(product, known);
        }
        return known;
    }

    private Series<DifferencePolynomial> of(Monomial replaced) {
        Series<DifferencePolynomial> known = values.get(replaced);
        if (known == null) {
            known = Reciprocals.isReciprocal(replaced) ? inverse(of(jets.divisor(replaced))) : derivative(replaced);
            values.put(replaced, known);
        }
        return known;
    }

    private static Series<DifferencePolynomial> inverse(Series<DifferencePolynomial> divisor) {
        if (divisor.coefficient(0).isZero()) {
            throw new UnsolvedException(
                    "The scheme divides by something that tends to zero on its solutions, so it has no series in the steps.");
        }
        return divisor.inverse();
    }

    /**
     * Returns the series of a derivative of a leader. The derivatives along the first index are taken first, because
     * only they bring back monomials that have to be replaced again.
     */
    private Series<DifferencePolynomial> derivative(Monomial replaced) {
        int index = IntStream.range(0, replaced.shift().size())
                .filter(each -> replaced.shift().get(each) > 0)
                .max()
                .orElseThrow();
        Series<DifferencePolynomial> derivative =
                of(replaced.shifted(jets.ring.noShift().with(index, -1))).map(part -> jets.derivative(part, index));
        return index == 0 ? of(derivative) : derivative;
    }
}
