package org.lda.engine.feynman.calculus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.family.Identity;
import org.lda.engine.feynman.family.ScalarProduct;
import org.lda.engine.feynman.family.Variation;
import org.lda.engine.feynman.sectors.Sectors;

/**
 * Integrals in d - 2 dimensions as integrals in d; see Tarasov, "Connection between Feynman integrals having different
 * values of the space-time dimension". Each loop has the measure d^dk/(i pi^(d/2)), and the metric is (+, -, ..., -). The
 * shift multiplies the integrand by the graph polynomial U, in which the parameter of a denominator with the power a
 * stands for -a times raising that power.
 */
public final class DimensionShift {
    private final Family family;
    private final LinearPolynomial integral;
    private final Map<Integer, LinearPolynomial> minors = new HashMap<>();

    private DimensionShift(Family family, LinearPolynomial integral) {
        this.family = family;
        this.integral = integral;
    }

    /** The d in its coefficients is shifted too. */
    public static LinearPolynomial of(LinearPolynomial combination, FamilySet families) {
        DifferenceRing ring = families.ring();
        List<Coefficient> lowered =
                new ArrayList<>(ring.parameters().stream().map(ring::variable).toList());
        lowered.set(0, lowered.get(0).minus(ring.number(2)));
        return combination.terms().entrySet().stream()
                .map(term -> {
                    Family family = families.familyOf(term.getKey());
                    return new DimensionShift(
                                    family,
                                    LinearPolynomial.term(
                                            Substitution.valueAt(term.getValue(), lowered), term.getKey()))
                            .minor((1 << family.kinematics().loops().size()) - 1);
                })
                .reduce(LinearPolynomial.ZERO, LinearPolynomial::plus);
    }

    /** That of some columns and as many of the first rows, applied to the integral. */
    private LinearPolynomial minor(int columns) {
        LinearPolynomial sum = columns == 0 ? integral : minors.get(columns);
        if (sum == null) {
            sum = LinearPolynomial.ZERO;
            for (int column : Sectors.lines(columns)) {
                sum = entry(ScalarProduct.of(Integer.bitCount(columns) - 1, column), minor(columns - (1 << column)))
                        .minus(sum);
            }
            minors.put(columns, sum);
        }
        return sum;
    }

    private LinearPolynomial entry(ScalarProduct product, LinearPolynomial operand) {
        Coefficient share = family.ring()
                .number(product.first() == product.second() ? -1 : -2)
                .inverse();
        Map<Monomial, Coefficient> sum = new HashMap<>();
        for (int i = 0; i < family.size(); i++) {
            Coefficient factor = family.denominators().get(i).get(product);
            Variation.Step step = new Variation.Step(i, Identity.NONE);
            if (factor != null) {
                operand.terms()
                        .forEach((term, coefficient) -> sum.merge(
                                step.applyTo(term),
                                coefficient
                                        .times(factor)
                                        .times(share)
                                        .times(family.ring().number(term.shift().get(step.raised()))),
                                Coefficient::plus));
            }
        }
        return new LinearPolynomial(sum);
    }
}
