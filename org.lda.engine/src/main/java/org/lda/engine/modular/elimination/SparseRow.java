package org.lda.engine.modular.elimination;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;

/** An equation among numbered unknowns. The unknowns are distinct, and no coefficient is zero. */
@SuppressWarnings("ArrayRecordComponent") // It only carries its arrays, and is never compared.
public record SparseRow(long[] unknowns, Polynomial[] coefficients) {
    /** Makes a row of the terms, by clearing their denominators. */
    public static SparseRow of(Map<Long, Coefficient> terms) {
        List<Map.Entry<Long, Coefficient>> nonzero = new TreeMap<>(terms)
                .entrySet().stream().filter(term -> !term.getValue().isZero()).toList();
        if (nonzero.isEmpty()) {
            return new SparseRow(new long[0], new Polynomial[0]);
        }
        Polynomial common = RationalFunctions.commonDenominator(terms.values());
        return new SparseRow(
                nonzero.stream().mapToLong(Map.Entry::getKey).toArray(),
                nonzero.stream()
                        .map(Map.Entry::getValue)
                        .map(value -> value.numerator().times(common.divideExactly(value.denominator())))
                        .toArray(Polynomial[]::new));
    }

    public Map<Long, Coefficient> terms() {
        Map<Long, Coefficient> terms = new HashMap<>();
        for (int i = 0; i < unknowns.length; i++) {
            terms.put(unknowns[i], Coefficient.of(coefficients[i]));
        }
        return terms;
    }
}
