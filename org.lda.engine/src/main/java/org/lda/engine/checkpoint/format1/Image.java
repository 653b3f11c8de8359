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
    /** The exponents of the denominators, under their positions among the polynomials, are negative. */
    record Prefactor(Map<Polynomial, Integer> linear, Map<Integer, Integer> denominators) {}

    /** Equal for two primes whose images can be combined; an unlucky prime loses terms or factors. */
    Object shape() {
        return List.of(
                prefactors,
                polynomials.stream().map(each -> each.coefficients.length).toList(),
                polynomials.stream()
                        .map(each -> Arrays.deepHashCode(each.exponents))
                        .toList());
    }
}
