package org.lda.engine.schemes.limits;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.generic.Series;
import org.lda.engine.bases.differential.Reciprocals;
import org.lda.engine.bases.nonlinear.StandardBasis;

/**
 * What an equation or an expression becomes as its mesh shrinks.
 *
 * @param series from its first part that is not zero
 * @param steps what takes the steps out of that part
 * @param factor what the equation was divided by before it was expanded
 */
public record Expansion(Series<DifferencePolynomial> series, Coefficient steps, Coefficient factor, boolean isLinear) {
    /** Of a series whose part 0 is not zero, unless all are. */
    public static Expansion of(Series<DifferencePolynomial> series, Coefficient factor, boolean isLinear, Mesh mesh) {
        return new Expansion(
                series,
                series.coefficient(0).isZero() ? mesh.ring().number(1) : scale(series.coefficient(0), mesh),
                factor,
                isLinear);
    }

    /** Part 0 is the limit. */
    public DifferencePolynomial part(int order) {
        return series.coefficient(order).times(steps.inverse());
    }

    /** The equation is this times the sum of the parts. */
    public Coefficient scale() {
        return steps.times(factor);
    }

    /** What takes the steps out of the most coefficients of the first part; among equals, out of the highest. */
    private static Coefficient scale(DifferencePolynomial first, Mesh mesh) {
        Ranking ranking = Ranking.standard(mesh.ring()).directed(Direction.FORWARD);
        Comparator<Monomial> order = (a, b) -> Reciprocals.isOne(a) || Reciprocals.isOne(b)
                ? Integer.compare(b.function(), a.function())
                : ranking.compare(a, b);
        List<Coefficient> scales = StandardBasis.descending(first, order).stream()
                .map(product -> stepsIn(first.coefficient(product), mesh))
                .toList();
        return Collections.max(
                new LinkedHashSet<>(scales), Comparator.comparingInt(scale -> Collections.frequency(scales, scale)));
    }

    private static Coefficient stepsIn(Coefficient coefficient, Mesh mesh) {
        List<Map<List<Integer>, Polynomial>> sides = Stream.of(coefficient.numerator(), coefficient.denominator())
                .map(mesh::bySmallPowers)
                .toList();
        return sides.stream().allMatch(side -> side.size() == 1)
                ? coefficient.times(mesh.withSmallAtOne(coefficient).inverse())
                : coefficient;
    }
}
