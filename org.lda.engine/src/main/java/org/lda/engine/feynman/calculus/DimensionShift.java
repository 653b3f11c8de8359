package org.lda.engine.feynman.calculus;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.family.SymanzikPolynomials;

/**
 * Integrals in d - 2 dimensions as integrals in d; see Tarasov, "Connection between Feynman integrals having different
 * values of the space-time dimension". Each loop has the measure d^dk/(i pi^(d/2)), and the metric is (+, -, ..., -). The
 * shift multiplies the integrand by the graph polynomial U, in which the parameter of a denominator with the power a
 * stands for -a times raising that power.
 */
public final class DimensionShift {
    private final FamilySet families;

    /** The polynomial U of each family, in a parameter for every denominator. */
    private final List<Map<Shift, Coefficient>> polynomials;

    public DimensionShift(FamilySet families) {
        this.families = families;
        polynomials = families.members().stream()
                .map(family -> new SymanzikPolynomials(
                                family,
                                Collections.nCopies(family.size(), family.ring().number(1)))
                        .first())
                .toList();
    }

    /** The d in the combination's coefficients is lowered too. */
    public LinearPolynomial of(LinearPolynomial combination) {
        DifferenceRing ring = families.ring();
        List<Coefficient> lowered = RationalFunctions.over(ring).allVariables();
        lowered.set(ring.dimension(), ring.variable(ring.dimension()).minus(ring.number(2)));
        Map<Monomial, Coefficient> sum = new HashMap<>();
        combination.terms().forEach((integral, written) -> {
            Coefficient coefficient = Substitution.valueAt(written, lowered);
            polynomials
                    .get(integral.function())
                    .forEach((steps, factor) -> sum.merge(
                            integral.shifted(steps),
                            coefficient.times(factor).times(ring.number(weight(integral.shift(), steps))),
                            Coefficient::plus));
        });
        return new LinearPolynomial(sum);
    }

    /** Raising a power from a to a + n brings the factor (-a)*(-a-1)*...*(-a-n+1). */
    private static BigInteger weight(Shift powers, Shift steps) {
        BigInteger weight = BigInteger.ONE;
        for (int line = 0; line < powers.size(); line++) {
            for (long step = 0; step < steps.get(line); step++) {
                weight = weight.multiply(BigInteger.valueOf(-step - powers.get(line)));
            }
        }
        return weight;
    }
}
