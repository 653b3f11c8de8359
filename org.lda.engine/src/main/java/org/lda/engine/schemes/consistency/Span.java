package org.lda.engine.schemes.consistency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.lda.engine.Budget;
import org.lda.engine.algebra.CanonicalOrder;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.generic.Echelon;
import org.lda.engine.bases.differential.Jets;

/** The linear combinations of some polynomials, with coefficients that hold no function. */
final class Span {
    private final Echelon<Integer, Coefficient> echelon;
    private final Map<DifferencePolynomial.Product, Integer> columns = new HashMap<>();
    private final List<DifferencePolynomial> labels = new ArrayList<>();
    private final Budget budget;

    Span(Jets jets) {
        budget = jets.budget;
        echelon = new Echelon<>(Comparator.naturalOrder(), RationalFunctions.over(jets.ring));
    }

    /** If the polynomial depends on the earlier ones: the combination of their labels that says so. */
    Optional<DifferencePolynomial> add(DifferencePolynomial polynomial, DifferencePolynomial label) {
        if (polynomial.isZero()) {
            return Optional.of(label);
        }
        Map<Integer, Coefficient> row = new HashMap<>();
        CanonicalOrder.products(polynomial)
                .forEach(product -> row.put(
                        columns.computeIfAbsent(product, key -> columns.size()), polynomial.coefficient(product)));
        Coefficient any = row.values().iterator().next();
        // The columns below 0 note the rows that went in.
        row.put(
                Integer.MIN_VALUE + labels.size(),
                Coefficient.of(any.numerator().one()));
        labels.add(label);
        NavigableMap<Integer, Coefficient> rest = echelon.add(row);
        budget.spend(4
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
