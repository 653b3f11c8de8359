package org.lda.engine.feynman.family;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/** How a family's integrand changes, to first order, when its denominators do. */
public final class Variation {
    /** The power a[raised] times the integral with one power raised and one lowered, as in {@link Identity.Term}. */
    public record Step(int raised, int lowered) {
        public Monomial applyTo(Monomial integral) {
            return integral.shifted(
                    Shift.tabulate(integral.shift().size(), i -> (i == raised ? 1 : 0) - (i == lowered ? 1 : 0)));
        }

        static Step of(int raised, int denominator) {
            return new Step(raised, denominator == Denominators.CONSTANT ? Identity.NONE : denominator);
        }
    }

    private final Family family;
    private final Denominators basis;

    public Variation(Family family) {
        this(family, Denominators.of(family));
    }

    Variation(Family family, Denominators basis) {
        this.family = family;
        this.basis = basis;
    }

    /** When each momentum moves by a small combination of momenta. */
    Map<Step, Coefficient> under(Map<Integer, Map<Integer, Coefficient>> motion) {
        return of(denominator -> change(denominator, motion));
    }

    /** When each denominator changes by a small sum of scalar products. */
    public Map<Step, Coefficient> of(UnaryOperator<Map<ScalarProduct, Coefficient>> change) {
        Map<Step, Coefficient> sum = new LinkedHashMap<>();
        for (int raised = 0; raised < family.size(); raised++) {
            for (var term : basis.express(change.apply(family.denominators().get(raised)))
                    .entrySet()) {
                sum.put(Step.of(raised, term.getKey()), term.getValue().negate());
            }
        }
        return sum;
    }

    /** How a sum of scalar products changes when each momentum moves by a small combination of momenta. */
    public static Map<ScalarProduct, Coefficient> change(
            Map<ScalarProduct, Coefficient> sum, Map<Integer, Map<Integer, Coefficient>> motion) {
        Map<ScalarProduct, Coefficient> change = new HashMap<>();
        sum.forEach((product, factor) -> {
            motion.getOrDefault(product.first(), Map.of())
                    .forEach((towards, speed) -> change.merge(
                            ScalarProduct.of(towards, product.second()), factor.times(speed), Coefficient::plus));
            motion.getOrDefault(product.second(), Map.of())
                    .forEach((towards, speed) -> change.merge(
                            ScalarProduct.of(product.first(), towards), factor.times(speed), Coefficient::plus));
        });
        return change;
    }
}
