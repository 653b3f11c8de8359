package org.lda.engine.schemes.consistency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.lda.engine.Meter;
import org.lda.engine.algebra.CanonicalOrder;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.generic.Echelon;
import org.lda.engine.bases.differential.Jets;

/**
 * Finds linear dependencies among polynomials that arrive one by one. The coefficients of a dependency hold no
 * function.
 */
final class LinearDependencies {
    private final Echelon<Integer, Coefficient> echelon;
    private final Map<DifferencePolynomial.Product, Integer> columns = new HashMap<>();
    private final List<DifferencePolynomial> labels = new ArrayList<>();
    private final Meter meter;
    private final RationalFunctions field;

    LinearDependencies(Jets jets) {
        meter = jets.budget;
        field = RationalFunctions.over(jets.ring);
        echelon = new Echelon<>(Comparator.naturalOrder(), field);
    }

    /**
     * Adds a polynomial under a label. If it depends on the earlier ones, this returns the same combination of their
     * labels.
     */
    Optional<DifferencePolynomial> add(DifferencePolynomial polynomial, DifferencePolynomial label) {
        if (polynomial.isZero()) {
            return Optional.of(label);
        }
        Map<Integer, Coefficient> row = new HashMap<>();
        CanonicalOrder.products(polynomial)
                .forEach(product -> row.put(
                        columns.computeIfAbsent(product, key -> columns.size()), polynomial.coefficient(product)));

        // The columns below 0 record which combination of the polynomials a reduced row is.
        row.put(Integer.MIN_VALUE + labels.size(), field.one());
        labels.add(label);
        NavigableMap<Integer, Coefficient> rest = echelon.add(row);
        meter.spend(4
                * rest.values().stream()
                        .mapToLong(each ->
                                each.numerator().words() * each.denominator().words())
                        .sum());
        return rest.lastKey() >= 0
                ? Optional.empty()
                : Optional.of(DifferencePolynomial.sum(rest.entrySet().stream()
                        .map(entry ->
                                labels.get(entry.getKey() - Integer.MIN_VALUE).times(entry.getValue()))
                        .toList()));
    }
}
