package org.lda.dsl.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lda.dsl.formula.CachedTree;
import org.lda.dsl.formula.ExpandedPolynomial;
import org.lda.dsl.formula.Tree;
import org.lda.engine.factoring.SparsePolynomial;

/**
 * A factor of a coefficient, with the measures that say how large it is when expanded.
 *
 * @param base a number or a polynomial; the other measures are of this
 * @param bits a bound on the logarithm of the sum of its numbers' magnitudes
 */
record FormFactor(Tree base, int exponent, int terms, Map<String, Long> degrees, long totalDegree, double bits) {
    private static final double LOG_2 = Math.log(2);

    /** The size of one of the factors that a {@link Tree.Multiple} has above or below its bar. */
    static FormFactor of(Tree factor) {
        if (factor instanceof CachedTree repeated) {
            return of(repeated.tree());
        }
        return factor instanceof Tree.Power power
                ? of(power.base(), ((Tree.Natural) power.exponent()).value().intValueExact())
                : of(factor, 1);
    }

    private static FormFactor of(Tree base, int exponent) {
        Map<String, Long> degrees = new HashMap<>();
        if (!(base instanceof ExpandedPolynomial expanded)) {
            return new FormFactor(
                    base, exponent, 1, degrees, 0, ((Tree.Natural) base).value().bitLength());
        }
        SparsePolynomial polynomial = expanded.polynomial();
        long totalDegree = 0;
        int bits = 0;
        for (int term = 0; term < polynomial.size(); term++) {
            long termDegree = 0;
            for (int variable = 0; variable < polynomial.variables(); variable++) {
                long degree = polynomial.exponent(term, variable);
                if (degree > 0) {
                    degrees.merge(expanded.variables().names().get(variable), degree, Math::max);
                    termDegree += degree;
                }
            }
            totalDegree = Math.max(totalDegree, termDegree);
            bits = Math.max(bits, polynomial.coefficient(term).abs().bitLength());
        }
        return new FormFactor(
                base, exponent, polynomial.size(), degrees, totalDegree, bits + Math.log(polynomial.size()) / LOG_2);
    }

    /** FORM multiplies all brackets of an argument out before it collects any terms. */
    static double termsBeforeSorting(List<FormFactor> factors) {
        return factors.stream()
                .mapToDouble(factor -> monomials(factor.terms - 1, factor.exponent))
                .reduce(1, (left, right) -> left * right);
    }

    /** The number of monomials in so many variables, up to a total degree. */
    static double monomials(int variables, long degree) {
        double count = 1;
        for (int i = 1; i <= variables; i++) {
            count *= (degree + i) / (double) i;
        }
        return count;
    }
}
