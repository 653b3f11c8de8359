package org.lda.engine.schemes.limits;

import org.lda.engine.involutive.Budget;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import java.util.stream.IntStream;
import org.lda.engine.differential.Jets;
import org.lda.engine.differential.Series;
import java.util.Set;

/**
 * Expands on one mesh. All subgrids of a function tend to one smooth function, which has the position of the first.
 *
 * @param separate the subgrids that stay functions of their own, as stages do
 */
public record Expander(Mesh mesh, Jets jets, Set<Integer> separate) {
    public Expander(Mesh mesh, Set<Integer> separate, Budget budget) { this(mesh, new Jets(mesh.ring(), budget), separate); }

    public Expansion of(DifferencePolynomial written) {
        DifferencePolynomial polynomial = GridFunction.normalised(written, mesh.ring());
        if (polynomial.isZero()) {
            return Expansion.of(Series.constant(jets, polynomial), mesh.ring().number(1), true, mesh);
        }
        Coefficient mixing = mesh.mixingFactor(polynomial);
        Taylor taylor = taylor(polynomial.times(mixing.inverse()));
        return Expansion.of(new Series(jets, order -> taylor.part(taylor.order + order)), mesh.inCoordinates(mixing), polynomial.degree() <= 1, mesh);
    }

    public Expansion of(DifferenceFraction fraction) {
        Expansion above = of(fraction.numerator());
        if (fraction.isPolynomial()) {
            return above;
        }
        Expansion below = of(fraction.denominator());
        return Expansion.of(above.series().times(below.series().inverse()), above.factor().times(below.factor().inverse()), false, mesh);
    }

    /** All terms of a nonzero polynomial's series that have at most so many derivatives. */
    public DifferencePolynomial upToDerivatives(DifferencePolynomial polynomial, int most) {
        return DifferencePolynomial.sum(IntStream.rangeClosed(0, most).mapToObj(taylor(polynomial)::withDerivatives).toList());
    }

    private Taylor taylor(DifferencePolynomial polynomial) {
        DifferenceRing ring = mesh.ring();
        return new Taylor(polynomial, mesh, jets, function -> separate.contains(function) ? function : GridFunction.first(ring, function));
    }
}
