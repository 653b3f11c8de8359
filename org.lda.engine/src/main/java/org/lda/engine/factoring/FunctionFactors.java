package org.lda.engine.factoring;

import org.lda.engine.algebra.DifferencePolynomial;
import java.util.function.LongConsumer;
import org.lda.engine.algebra.Indeterminates;
import java.util.List;
/** The irreducible factors of difference polynomials. */
public final class FunctionFactors {
    private FunctionFactors() {}

    /** The distinct ones that hold a function, simplest first; none for zero. */
    public static List<DifferencePolynomial> of(DifferencePolynomial polynomial, LongConsumer meter) {
        if (polynomial.degree() == 0) {
            return List.of();
        }
        Indeterminates names = Indeterminates.of(List.of(polynomial));
        return IrreducibleFactors.of(names.flattened(polynomial).numerator(), meter).stream()
                .map(names::restored)
                .filter(factor -> factor.degree() > 0)
                .toList();
    }
}
