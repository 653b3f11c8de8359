package org.lda.engine.checkpoint.format1;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.ResiduePolynomial;

/**
 * The functions modulo one prime. Each is its numerator times powers of linear forms and of shared denominators.
 *
 * @param polynomials the numerators, one for each function, and then the shared denominators
 */
record Image(PrimeField field, List<Prefactor> prefactors, List<ResiduePolynomial> polynomials) {
    /**
     * A function's known factors, with their exponents. A shared denominator is given by its position among the image's
     * polynomials, and its exponent is negative.
     */
    record Prefactor(Map<Polynomial, Integer> linear, Map<Integer, Integer> denominators) {}

    /**
     * Returns a value that is equal for two images if they can be combined. An unlucky prime loses terms or
     * factors.
     */
    Object shape() {
        return List.of(
                prefactors,
                polynomials.stream().map(each -> each.coefficients.length).toList(),
                polynomials.stream()
                        .map(each -> Arrays.deepHashCode(each.exponents))
                        .toList());
    }
}
