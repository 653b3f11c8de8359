package org.lda.engine.schemes.limits;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.generic.Series;
import org.lda.engine.bases.differential.Reciprocals;
import org.lda.engine.bases.nonlinear.StandardBasis;

/**
 * The Taylor series of an equation or an expression as its mesh shrinks.
 *
 * @param series the parts by order, starting with the first that is not zero
 * @param steps the factor in the steps that this first part is divided by, to give the limit
 * @param factor what the equation was divided by before it was expanded
 */
public record Expansion(Series<DifferencePolynomial> series, Coefficient steps, Coefficient factor, boolean isLinear) {
    /** Makes the expansion of a series. Its part 0 must not be zero, unless the whole series is. */
    public static Expansion of(Series<DifferencePolynomial> series, Coefficient factor, boolean isLinear, Mesh mesh) {
        return new Expansion(
                series,
                series.coefficient(0).isZero() ? mesh.ring().number(1) : scale(series.coefficient(0), mesh),
                factor,
                isLinear);
    }

    /** Returns the terms of one order, divided by the steps. Part 0 is the limit. */
    public DifferencePolynomial part(int order) {
        return series.coefficient(order).times(steps.inverse());
    }

    /** Returns the factor by which the sum of the parts is multiplied to give the equation. */
    public Coefficient scale() {
        return steps.times(factor);
    }

    /**
     * Chooses the divisor that frees the most coefficients of the first part from the steps. Of equally good ones, it
     * takes that of the highest term.
     */
    private static Coefficient scale(DifferencePolynomial first, Mesh mesh) {
        Comparator<Monomial> order =
                Reciprocals.below(Ranking.standard(mesh.ring()).directed(Direction.FORWARD));
        List<Coefficient> scales = StandardBasis.descending(first, order).stream()
                .map(product -> stepsIn(first.coefficient(product), mesh))
                .toList();
        return Collections.max(
                new LinkedHashSet<>(scales), Comparator.comparingInt(scale -> Collections.frequency(scales, scale)));
    }

    /** Returns the powers of the steps in a coefficient, or the whole coefficient if they do not factor out. */
    private static Coefficient stepsIn(Coefficient coefficient, Mesh mesh) {
        return mesh.hasOneSmallPower(coefficient.numerator()) && mesh.hasOneSmallPower(coefficient.denominator())
                ? coefficient.dividedBy(mesh.withSmallAtOne(coefficient))
                : coefficient;
    }
}
