package org.lda.engine.schemes.accuracy;

import java.util.List;
import org.lda.engine.Budget;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.bases.differential.CharacteristicSet;
import org.lda.engine.bases.differential.Jets;
import org.lda.engine.bases.differential.RittReduction;
import org.lda.engine.bases.nonlinear.StandardBasis;
import org.lda.engine.schemes.limits.Limit;
import org.lda.engine.schemes.stages.Scheme;

/**
 * A linear limit with 1 in front of its highest derivative in time, and its error on the solutions of all the limits.
 * Only in this form are the numbers in the error those of the textbooks.
 */
public record NormalisedError(DifferencePolynomial value, DifferencePolynomial error) {
    /** Normalises the form without ratios of steps of each limit. The result is empty unless the scheme is linear. */
    static List<NormalisedError> of(List<Limit> limits, Scheme scheme, Jets jets) {
        List<Limit> free = limits.stream().map(Limit::withoutRatios).toList();
        if (!scheme.isAffine()) {
            return List.of();
        }
        return Budget.unlessSpent(() -> {
                    RittReduction division = new RittReduction(
                            free.stream()
                                    .map(limit -> RittReduction.Consequence.of(limit.value()))
                                    .toList(),
                            ranking(scheme),
                            jets);
                    return free.stream()
                            .map(limit -> of(limit, division, scheme))
                            .toList();
                })
                .orElse(List.of());
    }

    private static NormalisedError of(Limit limit, RittReduction division, Scheme scheme) {
        Coefficient scale = leading(limit.value(), scheme).inverse();
        return new NormalisedError(
                limit.value().times(scale),
                division.divide(RittReduction.Consequence.of(limit.error()))
                        .remainder()
                        .value()
                        .times(scale));
    }

    /**
     * Tells whether this form is worth showing, because the limit's own error has another scale or spreads a constant
     * over several terms.
     */
    public boolean showsMoreThan(Limit limit) {
        return !error.isZero() && (!value.equals(limit.value()) || pieces(error) < pieces(limit.error()));
    }

    private static int pieces(DifferencePolynomial polynomial) {
        return polynomial.terms().values().stream()
                .mapToInt(each -> each.numerator().size())
                .sum();
    }

    /** Returns the coefficient of a limit's highest derivative in time, or 1 if the limit is zero. */
    static Coefficient leading(DifferencePolynomial limit, Scheme scheme) {
        return StandardBasis.descending(limit, ranking(scheme)).stream()
                .findFirst()
                .map(limit::coefficient)
                .orElse(scheme.ring().number(1));
    }

    private static Ranking ranking(Scheme scheme) {
        return CharacteristicSet.ofEvolution(scheme.ring(), scheme.unknowns());
    }
}
