package org.lda.engine.bases.nonlinear;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;

/** The division of nonlinear polynomials by the shifts of a set. A polynomial is its terms, lowest first. */
final class NonlinearDivision {
    final List<NavigableMap<PowerProduct, Coefficient>> set = new ArrayList<>();

    private final DifferenceRing ring;
    private final Ranking ranking;
    private final Meter meter;

    /** The meter hears the cost of each step beforehand, and may throw to stop. */
    NonlinearDivision(DifferenceRing ring, Ranking ranking, Meter meter) {
        this.ring = ring;
        this.ranking = ranking;
        this.meter = meter;
    }

    NavigableMap<PowerProduct, Coefficient> terms(DifferencePolynomial polynomial) {
        NavigableMap<PowerProduct, Coefficient> terms = new TreeMap<>(PowerProduct::compare);
        polynomial.terms().forEach((product, coefficient) -> terms.put(PowerProduct.of(product, ranking), coefficient));
        return terms;
    }

    static DifferencePolynomial polynomial(Map<PowerProduct, Coefficient> terms) {
        return new DifferencePolynomial(terms.entrySet().stream()
                .collect(Collectors.toMap(term -> term.getKey().toProduct(), Map.Entry::getValue)));
    }

    static NavigableMap<PowerProduct, Coefficient> monic(NavigableMap<PowerProduct, Coefficient> nonzero) {
        Coefficient inverse = nonzero.lastEntry().getValue().inverse();
        NavigableMap<PowerProduct, Coefficient> monic = new TreeMap<>(nonzero);
        monic.replaceAll((product, coefficient) -> coefficient.times(inverse));
        return monic;
    }

    List<Shift> shifts(PowerProduct divisor, PowerProduct multiple) {
        meter.spend(1);
        return divisor.shiftsInto(multiple, ring.direction(), ring.noShift());
    }

    /** Adds the multiple of a shifted monic polynomial that leads with the given term. */
    void addMultiple(
            NavigableMap<PowerProduct, Coefficient> sum,
            Coefficient factor,
            PowerProduct leading,
            NavigableMap<PowerProduct, Coefficient> monic,
            Shift shift) {
        PowerProduct cofactor = leading.over(monic.lastKey().shifted(shift));
        monic.forEach((product, coefficient) -> {
            meter.spend(cofactor.factors.length + product.factors.length + words(factor) * words(coefficient));
            Coefficient term = factor.times(coefficient.shifted(shift));
            sum.merge(product.shifted(shift).times(cofactor), term, (old, added) -> {
                meter.spend(words(old) * words(added));
                Coefficient total = old.plus(added);
                return total.isZero() ? null : total;
            });
        });
    }

    /** The members of the set must be monic. */
    NavigableMap<PowerProduct, Coefficient> remainder(NavigableMap<PowerProduct, Coefficient> polynomial) {
        NavigableMap<PowerProduct, Coefficient> rest = new TreeMap<>(polynomial);
        for (var term = rest.lastEntry(); term != null; term = rest.lowerEntry(term.getKey())) {
            for (NavigableMap<PowerProduct, Coefficient> member : set) {
                List<Shift> shifts = shifts(member.lastKey(), term.getKey());
                if (!shifts.isEmpty()) {
                    addMultiple(rest, term.getValue().negate(), term.getKey(), member, shifts.get(0));
                    break;
                }
            }
        }
        return rest;
    }

    private static long words(Coefficient coefficient) {
        return coefficient.numerator().words() + coefficient.denominator().words() - 1;
    }
}
