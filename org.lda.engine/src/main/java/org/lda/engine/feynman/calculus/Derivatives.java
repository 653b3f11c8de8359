package org.lda.engine.feynman.calculus;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.generic.Echelon;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.family.Kinematics;
import org.lda.engine.feynman.family.ScalarProduct;
import org.lda.engine.feynman.family.Variation;

/**
 * Derivatives of integrals by one parameter, with the others fixed, as combinations of integrals. The external momenta
 * move so that their scalar products change as the kinematics say.
 */
public final class Derivatives {
    private static final int CONSTANT = -1;

    private final DifferenceRing ring;
    private final int parameter;

    /** What the derivative does to an integral, for each family. */
    private final List<Map<Variation.Step, Coefficient>> steps;

    /** The parameter is not the dimension. */
    public Derivatives(FamilySet families, int parameter) {
        this.ring = families.ring();
        this.parameter = parameter;
        steps = families.members().stream().map(this::steps).toList();
    }

    public LinearPolynomial of(LinearPolynomial combination) {
        Map<Monomial, Coefficient> sum = new HashMap<>();
        combination.terms().forEach((integral, coefficient) -> {
            sum.merge(integral, coefficient.derivative(parameter), Coefficient::plus);
            steps.get(integral.function())
                    .forEach((step, factor) -> sum.merge(
                            step.applyTo(integral),
                            coefficient
                                    .times(factor)
                                    .times(ring.number(integral.shift().get(step.raised()))),
                            Coefficient::plus));
        });
        return new LinearPolynomial(sum);
    }

    private Map<Variation.Step, Coefficient> steps(Family family) {
        Map<Integer, Map<Integer, Coefficient>> motion = motion(family.kinematics());
        return new Variation(family).of(denominator -> {
            Map<ScalarProduct, Coefficient> change = Variation.change(denominator, motion);
            denominator.forEach(
                    (product, factor) -> change.merge(product, factor.derivative(parameter), Coefficient::plus));
            return change;
        });
    }

    /**
     * Solves M G + G M' = dG for a motion M, where G is the Gram matrix. There is a solution even if G is singular, as
     * its rank is constant.
     */
    private Map<Integer, Map<Integer, Coefficient>> motion(Kinematics kinematics) {
        int first = kinematics.loops().size();
        int all = kinematics.momenta();
        Echelon<Integer, Coefficient> equations =
                new Echelon<>(Comparator.naturalOrder(), RationalFunctions.over(ring));
        new TreeMap<>(kinematics.products()).forEach((product, value) -> {
            Map<Integer, Coefficient> row =
                    new HashMap<>(Map.of(CONSTANT, value.derivative(parameter).negate()));
            for (int towards = first; towards < all; towards++) {
                row.merge(
                        product.first() * all + towards,
                        kinematics.product(towards, product.second()),
                        Coefficient::plus);
                row.merge(
                        product.second() * all + towards,
                        kinematics.product(product.first(), towards),
                        Coefficient::plus);
            }
            equations.add(row);
        });
        Map<Integer, Map<Integer, Coefficient>> motion = new HashMap<>();
        for (int moved = first; moved < all; moved++) {
            for (int towards = first; towards < all; towards++) {
                Coefficient speed = equations
                        .reduce(Map.of(moved * all + towards, ring.number(1)))
                        .get(CONSTANT);
                if (speed != null) {
                    motion.computeIfAbsent(moved, key -> new HashMap<>()).put(towards, speed);
                }
            }
        }
        return motion;
    }
}
