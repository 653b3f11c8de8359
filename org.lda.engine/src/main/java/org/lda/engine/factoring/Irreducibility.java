package org.lda.engine.factoring;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.lda.engine.Internal;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.ResiduePolynomial;
import org.lda.engine.algebra.finite.UnivariateModular;

/**
 * Proves a polynomial irreducible, which is the usual case and the one in which a factoriser works longest. It is so if
 * every factor holds a certain variable, and one image along that variable's axis keeps its degree and is irreducible.
 */
@Internal
public final class Irreducibility {
    private Irreducibility() {}

    /** False leaves the question open. The polynomial must not be constant. */
    public static boolean isCertain(Polynomial polynomial) {
        int variable = IntStream.range(0, polynomial.variableCount())
                .filter(each -> polynomial.degree(each) > 0)
                .boxed()
                .min(Comparator.comparingInt(polynomial::degree))
                .orElseThrow();
        int degree = polynomial.degree(variable);
        PrimeField field = LinearFactors.SEARCH;
        ResiduePolynomial residues = ResiduePolynomial.of(polynomial, field);
        RandomPoints random = new RandomPoints(0);
        // About one image in `degree` is irreducible.
        boolean hasIrreducibleImage = IntStream.range(0, 5 * degree)
                .mapToObj(attempt -> residues.alongAxes(random.nextPoint(field, polynomial.variableCount()))[variable])
                .anyMatch(image ->
                        UnivariateModular.degree(image) == degree && new UnivariateModular(field).isIrreducible(image));
        // A factor without the variable would survive a shift along it.
        return hasIrreducibleImage
                && polynomial
                        .gcd(polynomial.shifted(Shift.none(variable + 1).with(variable, 1)))
                        .isConstant();
    }
}
