package org.lda.engine.schemes.stability;

import java.util.List;
import java.util.Optional;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Univariate;

/**
 * What is left of a characteristic polynomial as the steps shrink, without its terms of lower order such as a source.
 */
record PrincipalPart(Grading.Shrinking shrinking, Symbol symbol) {
    /**
     * Finds the principal part for the least power of a step with which all amplification factors stay finite. The
     * result is empty if there is no such power, or no term is of lower order.
     */
    static Optional<PrincipalPart> of(Symbol whole, DifferenceRing ring) {
        List<Grading.Shrinking> ways = Grading.ofSteps(ring);
        return ways.stream().anyMatch(way -> way.grading().isHomogeneous(whole.minimal()))
                ? Optional.empty()
                : ways.stream()
                        .map(way -> new PrincipalPart(
                                way, whole.ofScalar(way.grading().lowestTerms(whole.minimal()))))
                        .filter(part -> part.keepsFactorsOf(whole))
                        .findFirst();
    }

    /**
     * The factors stay finite only if the newest level stays, even for the wave number 0, at which its weights add up.
     */
    private boolean keepsFactorsOf(Symbol whole) {
        Univariate own = symbol.inTime(symbol.minimal());
        return own.degree() == whole.inTime(whole.minimal()).degree()
                && !symbol.weightsOf(own.leading()).stream()
                        .reduce(Polynomial::plus)
                        .orElseThrow()
                        .isZero();
    }
}
