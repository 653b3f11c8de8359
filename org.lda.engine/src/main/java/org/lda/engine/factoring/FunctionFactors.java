package org.lda.engine.factoring;

import java.util.List;
import org.lda.engine.Budget;
import org.lda.engine.Internal;
import org.lda.engine.LimitExceededException;
import org.lda.engine.Meter;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Indeterminates;

/** The irreducible factors of difference polynomials. */
@Internal
public final class FunctionFactors {
    /** The work allowed where there is no other budget, in products of terms. */
    private static final long BUDGET = 50_000_000;

    private FunctionFactors() {}

    /** The distinct ones of what some text divides by. */
    public static List<DifferencePolynomial> of(List<DifferencePolynomial> divisors) {
        return Budget.attempt(
                        BUDGET,
                        budget -> divisors.stream()
                                .flatMap(each -> of(each, budget).stream())
                                .distinct()
                                .toList())
                .orElseThrow(() -> new LimitExceededException(
                        "Factoring the divisors is beyond the limit of " + BUDGET + " products of terms."));
    }

    /** The distinct ones that hold a function, simplest first; none for zero. */
    public static List<DifferencePolynomial> of(DifferencePolynomial polynomial, Meter meter) {
        if (polynomial.degree() == 0) {
            return List.of();
        }
        Indeterminates names = Indeterminates.of(List.of(polynomial));
        return Factorization.complete(names.flattened(polynomial).numerator(), meter).bases().stream()
                .map(names::restored)
                .filter(factor -> factor.degree() > 0)
                .toList();
    }
}
