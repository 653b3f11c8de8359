package org.lda.engine.feynman.calculus;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.IntegerKernel;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.family.Kinematics;
import org.lda.engine.feynman.family.ScalarProduct;

/** Weights for the parameters, momenta and denominators of some families, under which all their equations are homogeneous. */
final class Scaling {
    private final FamilySet families;
    private final long[] weights;

    private Scaling(FamilySet families, long[] weights) {
        this.families = families;
        this.weights = weights;
    }

    /** A basis of those that move some parameter. Usually there is one, the dimension of mass. */
    static List<Scaling> of(FamilySet families) {
        int parameters = families.ring().variableCount();
        int size = start(families, families.members().size());
        IntegerKernel kernel = new IntegerKernel(size);
        kernel.constrain(IntStream.range(0, size)
                .map(i -> i == families.ring().dimension() ? 1 : 0)
                .toArray());
        for (int i = 0; i < families.members().size(); i++) {
            Family family = families.members().get(i);
            int momenta = start(families, i);
            family.kinematics()
                    .products()
                    .forEach((product, value) -> constrain(kernel, value, sum(size, momenta, product, 1)));
            for (int position = 0; position < family.size(); position++) {
                int own = momenta + family.kinematics().momenta() + position;
                family.denominators().get(position).forEach((product, factor) -> {
                    int[] degree = sum(size, momenta, product, -1);
                    degree[own]++;
                    constrain(kernel, factor, degree);
                });
            }
        }
        return kernel.basis().stream()
                .filter(weights -> Arrays.stream(weights, 0, parameters).anyMatch(weight -> weight != 0))
                .map(weights -> new Scaling(families, weights))
                .toList();
    }

    long weight(int parameter) {
        return weights[parameter];
    }

    /** Empty if the combination is not homogeneous. */
    Optional<Coefficient> degree(LinearPolynomial combination) {
        DifferenceRing ring = families.ring();
        Set<Coefficient> degrees = new HashSet<>();
        combination
                .terms()
                .forEach((integral, coefficient) -> degrees(coefficient.numerator())
                        .forEach(above -> degrees(coefficient.denominator())
                                .forEach(below -> degrees.add(degree(integral).plus(ring.number(above - below))))));
        return degrees.stream().findFirst().filter(degree -> degrees.size() == 1);
    }

    private Set<Long> degrees(Polynomial polynomial) {
        Set<Long> degrees = new HashSet<>();
        polynomial.forEachTerm((exponents, number) ->
                degrees.add(IntegerKernel.dot(weights, Arrays.copyOf(exponents, weights.length))));
        return degrees;
    }

    private Coefficient degree(Monomial integral) {
        DifferenceRing ring = families.ring();
        Kinematics kinematics = families.familyOf(integral).kinematics();
        int momenta = start(families, integral.function());
        long ofMeasure = Arrays.stream(
                        weights, momenta, momenta + kinematics.loops().size())
                .sum();
        long ofDenominators = IntStream.range(0, integral.shift().size())
                .mapToLong(i -> weights[momenta + kinematics.momenta() + i]
                        * integral.shift().get(i))
                .sum();
        return ring.variable(ring.dimension()).times(ring.number(ofMeasure)).minus(ring.number(ofDenominators));
    }

    /**
     * The position at which a family's weights start. Those of its momenta come first, and then those of its
     * denominators.
     */
    private static int start(FamilySet families, int family) {
        return families.ring().variableCount()
                + families.members().stream()
                        .limit(family)
                        .mapToInt(earlier -> earlier.kinematics().momenta() + earlier.size())
                        .sum();
    }

    private static int[] sum(int size, int momenta, ScalarProduct product, int sign) {
        int[] sum = new int[size];
        if (!product.equals(ScalarProduct.ONE)) {
            sum[momenta + product.first()] += sign;
            sum[momenta + product.second()] += sign;
        }
        return sum;
    }

    /** The coefficient has the degree, which is a sum of weights. */
    private static void constrain(IntegerKernel kernel, Coefficient coefficient, int[] degree) {
        coefficient
                .numerator()
                .forEachTerm((above, number) -> coefficient
                        .denominator()
                        .forEachTerm((below, other) -> kernel.constrain(IntStream.range(0, degree.length)
                                .map(i -> i < above.length ? below[i] - above[i] : degree[i])
                                .toArray())));
    }
}
