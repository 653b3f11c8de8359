package org.lda.engine.involutive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Monomial;

/**
 * Finds the leading monomials of the minimal involutive basis, which depend on the ideal's leading monomials alone. See
 * Gerdt and Blinkov, <i>Minimal Involutive Bases</i>.
 */
final class MinimalLeaders {
    private static final int LIMIT = 1_000_000;

    private final Division division;
    private final List<Monomial> leaders = new ArrayList<>();

    private MinimalLeaders(Division division) {
        this.division = division;
    }

    static List<Monomial> of(List<Monomial> generators, Division division) {
        MinimalLeaders result = new MinimalLeaders(division);
        generators.stream()
                .map(Monomial::function)
                .distinct()
                .forEach(function -> result.complete(
                        generators.stream()
                                .filter(generator -> generator.function() == function)
                                .toList(),
                        0));
        return result.leaders;
    }

    /** Keeps only the monomials that no other one divides. */
    static List<Monomial> generators(List<Monomial> monomials) {
        List<Monomial> minimal = new ArrayList<>();
        for (Monomial monomial : monomials) {
            if (minimal.stream().noneMatch(other -> other.divides(monomial))) {
                minimal.removeIf(monomial::divides);
                minimal.add(monomial);
            }
        }
        return minimal;
    }

    /**
     * Completes a group of monomials whose degrees agree before the index. It needs a subgroup at each degree of that
     * index at which the ideal grows; for Janet division, at the degrees in between too.
     */
    private void complete(List<Monomial> group, int index) {
        if (index == group.get(0).shift().size()) {
            if (leaders.size() == LIMIT) {
                throw new LimitExceededException("The basis has more elements than the limit of " + LIMIT + ".");
            }
            leaders.add(group.get(0));
            return;
        }
        int[] degrees = group.stream()
                .mapToInt(monomial -> monomial.shift().get(index))
                .sorted()
                .distinct()
                .toArray();
        if (division == Division.JANET) {
            degrees = IntStream.rangeClosed(degrees[0], degrees[degrees.length - 1])
                    .toArray();
        }
        for (int degree : degrees) {
            List<Monomial> raised = group.stream()
                    .filter(monomial -> monomial.shift().get(index) <= degree)
                    .map(monomial ->
                            new Monomial(monomial.function(), monomial.shift().with(index, degree)))
                    .toList();
            complete(generators(raised), index + 1);
        }
    }
}
