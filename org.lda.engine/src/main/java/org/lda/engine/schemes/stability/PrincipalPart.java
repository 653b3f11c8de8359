package org.lda.engine.schemes.stability;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.real.Dense;

/**
 * What is left of a characteristic polynomial as the steps shrink, without its terms of lower order such as a source.
 *
 * @param step the variable that shrinks as a power of the other steps, as the step in time does in a heat equation
 */
record PrincipalPart(int step, int power, Symbol symbol) {
    private static final int HIGHEST_POWER = 6;

    /** For the least power with which all factors stay finite. Empty if there is none, or no term is of lower order. */
    static Optional<PrincipalPart> of(Symbol whole, Set<Integer> steps) {
        List<PrincipalPart> parts = IntStream.rangeClosed(1, HIGHEST_POWER)
                .boxed()
                .flatMap(power -> steps.stream().sorted().map(step -> of(whole, steps, step, power)))
                .toList();
        return parts.stream().anyMatch(part -> part.symbol.minimal().equals(whole.minimal()))
                ? Optional.empty()
                : parts.stream().filter(part -> part.keepsFactorsOf(whole)).findFirst();
    }

    private static PrincipalPart of(Symbol whole, Set<Integer> steps, int step, int power) {
        Weights weights = new Weights(term -> steps.stream()
                .mapToInt(each -> term[each] * (each == step ? power : 1))
                .sum());
        return new PrincipalPart(step, power, whole.ofScalar(weights.lowestTerms(whole.minimal())));
    }

    /** The newest level must stay, also for the wave number 0, at which its weights add up. */
    private boolean keepsFactorsOf(Symbol whole) {
        Dense own = symbol.inTime(symbol.minimal());
        return own.degree() == whole.inTime(whole.minimal()).degree()
                && !symbol.weightsOf(own.leading()).stream()
                        .reduce(Polynomial::plus)
                        .orElseThrow()
                        .isZero();
    }
}
