package org.lda.engine.schemes.consistency;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;
import org.lda.engine.bases.differential.Jets;
import org.lda.engine.schemes.limits.Expander;
import org.lda.engine.schemes.limits.Expansion;
import org.lda.engine.schemes.limits.Mesh;

/**
 * Equations of a scheme, each with a function of its own after the ring's. A polynomial that is linear in these tags is a
 * combination of the equations, of their shifts or of their derivatives.
 */
final class Tags {
    final Expander expander;
    final Jets jets;

    /** Each scaled so that it tends to its limit. */
    final List<DifferencePolynomial> equations;

    private final int first;

    Tags(List<DifferencePolynomial> equations, Expander plain) {
        DifferenceRing ring = plain.mesh().ring();
        this.equations = equations;
        first = ring.functions().size();
        DifferenceRing wider = ring.withFunctions(Stream.concat(
                                ring.functions().stream(),
                                IntStream.range(0, equations.size()).mapToObj(i -> "#" + i))
                        .toList())
                .forward();
        expander = new Expander(
                new Mesh(wider, plain.mesh().steps(), plain.mesh().small()), Set.of(), plain.jets().budget);
        jets = expander.jets();
    }

    boolean isTag(Monomial monomial) {
        return monomial.function() >= first;
    }

    DifferencePolynomial of(int equation, Shift shift) {
        return jets.of(new Monomial(first + equation, shift));
    }

    /** With the tags above all functions. */
    Comparator<Monomial> above(Comparator<Monomial> ranking) {
        Ranking ofTags = Ranking.standard(jets.ring);
        return (a, b) -> isTag(a) != isTag(b)
                ? Boolean.compare(isTag(a), isTag(b))
                : (isTag(a) ? ofTags : ranking).compare(a, b);
    }

    /** The value of a combination of shifts. */
    DifferencePolynomial value(DifferencePolynomial combination) {
        return GridFunction.normalised(
                replaced(
                        combination,
                        (equation, shift) -> equations.get(equation).shifted(shift)),
                jets.ring);
    }

    /** With a polynomial for each shift of each tag. */
    DifferencePolynomial replaced(
            DifferencePolynomial combination, BiFunction<Integer, Shift, DifferencePolynomial> value) {
        return DifferencePolynomial.sum(combination.monomials().stream()
                .filter(this::isTag)
                .map(tag ->
                        jets.times(combination.coefficient(tag, 1), value.apply(tag.function() - first, tag.shift())))
                .toList());
    }

    /** What makes the polynomial of an expansion tend to its limit. */
    Coefficient scaling(Expansion expansion) {
        return expander.mesh().inIndices(expansion.scale()).inverse();
    }
}
