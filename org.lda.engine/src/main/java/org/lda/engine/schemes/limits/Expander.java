package org.lda.engine.schemes.limits;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.Budget;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.generic.Series;
import org.lda.engine.bases.differential.Jets;

/**
 * Expands difference polynomials and fractions into Taylor series on one mesh. All subgrids of a function tend to the
 * same smooth function, for which the first of them stands in the series.
 *
 * @param separate the subgrids that remain functions of their own, as stages must until they are eliminated
 */
public record Expander(Mesh mesh, Jets jets, Set<Integer> separate) {
    public Expander(Mesh mesh, Set<Integer> separate, Budget budget) {
        this(mesh, new Jets(mesh.ring(), budget), separate);
    }

    public Expansion of(DifferencePolynomial polynomial) {
        return of(polynomial, index -> BigFraction.ZERO);
    }

    public Expansion of(DifferenceFraction fraction) {
        return of(fraction, index -> BigFraction.ZERO);
    }

    /** Expands around the middle of the stencil along each staggered index, where the terms of odd order cancel. */
    public Expansion aroundMiddle(DifferenceFraction fraction) {
        List<BigFraction> middle = IntStream.range(0, mesh.steps().size())
                .mapToObj(index -> fraction.numerator().monomials().stream()
                                .allMatch(monomial -> GridFunction.of(mesh.ring(), monomial.function())
                                        .position(mesh.ring().noShift(), index)
                                        .equals(BigFraction.ZERO))
                        ? BigFraction.ZERO
                        : fraction.numerator().middle(mesh.ring(), index))
                .toList();
        return middle.stream().allMatch(BigFraction.ZERO::equals)
                ? of(fraction)
                : of(
                        fraction.map(part -> part.mapCoefficients(coefficient -> mesh.around(middle, coefficient))),
                        middle::get);
    }

    private Expansion of(DifferencePolynomial written, IntFunction<BigFraction> origin) {
        DifferencePolynomial polynomial = GridFunction.normalised(written, mesh.ring());
        if (polynomial.isZero()) {
            return Expansion.of(Series.constant(jets, polynomial), mesh.ring().number(1), true, mesh);
        }
        Coefficient mixing = mesh.mixingFactor(polynomial);
        Taylor taylor = taylor(polynomial.times(mixing.inverse()), origin);
        return Expansion.of(
                Series.of(jets, order -> taylor.part(taylor.order + order)),
                mesh.inCoordinates(mixing),
                polynomial.degree() <= 1,
                mesh);
    }

    private Expansion of(DifferenceFraction fraction, IntFunction<BigFraction> origin) {
        Expansion above = of(fraction.numerator(), origin);
        if (fraction.isPolynomial()) {
            return above;
        }
        Expansion below = of(fraction.denominator(), origin);
        return Expansion.of(
                above.series().times(below.series().inverse()), above.factor().dividedBy(below.factor()), false, mesh);
    }

    /** Returns all terms of a nonzero polynomial's series that have at most the given number of derivatives. */
    public DifferencePolynomial upToDerivatives(DifferencePolynomial polynomial, int most) {
        return DifferencePolynomial.sum(IntStream.rangeClosed(0, most)
                .mapToObj(taylor(polynomial, index -> BigFraction.ZERO)::withDerivatives)
                .toList());
    }

    private Taylor taylor(DifferencePolynomial polynomial, IntFunction<BigFraction> origin) {
        DifferenceRing ring = mesh.ring();
        return new Taylor(
                polynomial,
                mesh,
                jets,
                function -> separate.contains(function) ? function : GridFunction.first(ring, function),
                origin);
    }
}
