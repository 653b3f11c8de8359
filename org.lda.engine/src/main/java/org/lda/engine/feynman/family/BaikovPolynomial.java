package org.lda.engine.feynman.family;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Substitution;

/** The Gram determinant of all momenta, as a polynomial in the denominators; see Baikov, "Explicit solutions of the multi-loop integral recurrence relations and its application". */
public final class BaikovPolynomial {
    private final Coefficient[][] gram;
    private final Map<Integer, Coefficient> minors = new HashMap<>();

    private BaikovPolynomial(Coefficient[][] gram) {
        this.gram = gram;
    }

    /** With a number for each parameter, and 0 for a sector's lines. Its variables are the other denominators, of which there must be some. */
    public static Polynomial onCut(Family family, int sector, List<BigInteger> parameters) {
        int[] free = IntStream.range(0, family.size())
                .filter(i -> i >= family.propagators() || (sector >> i & 1) == 0)
                .toArray();
        List<Coefficient> values = parameters.stream()
                .map(value -> Coefficient.of(Polynomial.constant(free.length, value)))
                .toList();
        Denominators basis = Denominators.of(family);
        int momenta = family.kinematics().momenta();
        Coefficient[][] gram = new Coefficient[momenta][momenta];
        for (ScalarProduct product : ScalarProduct.all(0, momenta, momenta)) {
            Coefficient entry = Coefficient.of(Polynomial.constant(free.length, BigInteger.ZERO));
            for (var term :
                    basis.express(Map.of(product, family.ring().number(1))).entrySet()) {
                int variable = Arrays.binarySearch(free, term.getKey());
                Coefficient factor = Substitution.valueAt(term.getValue(), values);
                if (variable >= 0 || term.getKey() == Denominators.CONSTANT) {
                    entry = entry.plus(
                            variable < 0
                                    ? factor
                                    : factor.times(Coefficient.of(Polynomial.variable(free.length, variable))));
                }
            }
            gram[product.first()][product.second()] = entry;
            gram[product.second()][product.first()] = entry;
        }
        return new BaikovPolynomial(gram).minor((1 << momenta) - 1).numerator();
    }

    /** Of some columns, and as many of the last rows. */
    private Coefficient minor(int columns) {
        Coefficient[] row = gram[gram.length - Integer.bitCount(columns)];
        if (Integer.bitCount(columns) == 1) {
            return row[Integer.numberOfTrailingZeros(columns)];
        }
        Coefficient sum = minors.get(columns);
        if (sum == null) {
            sum = row[0].minus(row[0]);
            for (int column = row.length - 1; column >= 0; column--) {
                sum = (columns >> column & 1) == 0
                        ? sum
                        : row[column].times(minor(columns - (1 << column))).minus(sum);
            }
            minors.put(columns, sum);
        }
        return sum;
    }
}
