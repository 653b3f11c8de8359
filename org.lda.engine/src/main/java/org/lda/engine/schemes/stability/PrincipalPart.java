package org.lda.engine.schemes.stability;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Univariate;

/** What is left of a characteristic polynomial as the steps shrink, without its terms of lower order such as a source. */
record PrincipalPart(Weights.Shrinking shrinking, Symbol symbol) {
    /** For the least power with which all factors stay finite. Empty if there is none, or no term is of lower order. */
    static Optional<PrincipalPart> of(Symbol whole, Set<Integer> steps) {
        List<Weights.Shrinking> ways = Weights.ofSteps(steps);
        return ways.stream().anyMatch(way -> way.weights().isHomogeneous(whole.minimal()))
                ? Optional.empty()
                : ways.stream()
                        .map(way -> new PrincipalPart(
                                way, whole.ofScalar(way.weights().lowestTerms(whole.minimal()))))
                        .filter(part -> part.keepsFactorsOf(whole))
                        .findFirst();
    }

    /** The newest level must stay, also for the wave number 0, at which its weights add up. */
    private boolean keepsFactorsOf(Symbol whole) {
        Univariate own = symbol.inTime(symbol.minimal());
        return own.degree() == whole.inTime(whole.minimal()).degree()
                && !symbol.weightsOf(own.leading()).stream()
                        .reduce(Polynomial::plus)
                        .orElseThrow()
                        .isZero();
    }
}
