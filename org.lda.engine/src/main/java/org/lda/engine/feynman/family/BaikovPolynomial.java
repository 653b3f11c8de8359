package org.lda.engine.feynman.family;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.algebra.generic.Matrix;

/** The Gram determinant of all momenta, as a polynomial in the denominators; see Baikov, "Explicit solutions of the multi-loop integral recurrence relations and its application". */
public final class BaikovPolynomial {
    private BaikovPolynomial() {}

    /**
     * The polynomial on a sector's maximal cut, with a number for each parameter. Its variables are the denominators
     * that are no lines of the sector, and there must be some.
     */
    public static Polynomial onCut(Family family, int sector, List<BigInteger> parameters) {
        int[] free = IntStream.range(0, family.size())
                .filter(i -> i >= family.propagators() || (sector >> i & 1) == 0)
                .toArray();
        RationalFunctions field = new RationalFunctions(free.length);
        List<Coefficient> values = parameters.stream().map(field::of).toList();
        Denominators basis = Denominators.of(family);
        int momenta = family.kinematics().momenta();
        Map<ScalarProduct, Coefficient> products = new HashMap<>();
        for (ScalarProduct product : ScalarProduct.all(0, momenta, momenta)) {
            List<Coefficient> terms = new ArrayList<>();
            basis.express(Map.of(product, family.ring().number(1))).forEach((denominator, factor) -> {
                int variable = Arrays.binarySearch(free, denominator);
                if (variable >= 0 || denominator == Denominators.CONSTANT) {
                    terms.add(Substitution.valueAt(factor, values)
                            .times(variable < 0 ? field.one() : field.variable(variable)));
                }
            });
            products.put(product, field.sum(terms));
        }
        // The entries are polynomials, and elimination would make fractions of them.
        return Matrix.of(
                        field, momenta, momenta, (a, b) -> Objects.requireNonNull(products.get(ScalarProduct.of(a, b))))
                .determinantByMinors()
                .numerator();
    }
}
