package org.lda.engine.schemes.consistency;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.schemes.limits.Expansion;
import org.lda.engine.schemes.limits.Limit;
import org.lda.engine.schemes.limits.Mesh;
import org.lda.engine.schemes.limits.StepConditions;

/**
 * The conditions on the steps under which a scheme's truncation error tends to zero on the solutions of a pde. In each
 * equation's Taylor series, the first term that follows from the pde must outweigh every term that does not.
 *
 * @param limits those first terms
 */
record ConditionalConsistency(StepConditions conditions, List<DifferencePolynomial> limits) {
    /** The series of a nonlinear equation is costly, so it is searched only up to this order. */
    private static final int NONLINEAR_ORDER = 3;

    /**
     * Finds the conditions. The result is empty if none suffice, or if the series do not separate by the powers of the
     * steps.
     */
    static Optional<ConditionalConsistency> of(
            List<Expansion> equations, Predicate<DifferencePolynomial> follows, Mesh mesh) {
        List<Shift> ratios = new ArrayList<>();
        List<DifferencePolynomial> limits = new ArrayList<>();
        for (Expansion equation : equations) {
            Map<Shift, DifferencePolynomial> series = series(equation, mesh);
            Optional<Map.Entry<Shift, DifferencePolynomial>> main = series.entrySet().stream()
                    .filter(term -> follows.test(term.getValue()))
                    .findFirst();
            if (main.isEmpty() || series.entrySet().stream().anyMatch(term -> canCancel(term, main.get()))) {
                return Optional.empty();
            }
            limits.add(main.get().getValue());
            series.forEach((powers, term) -> {
                Shift ratio = powers.minus(main.get().getKey());
                if (!ratio.isForward()
                        && ratios.stream().noneMatch(lower -> lower.divides(ratio))
                        && !follows.test(term)) {
                    ratios.add(ratio);
                }
            });
        }
        return StepConditions.toVanish(ratios).map(conditions -> new ConditionalConsistency(conditions, limits));
    }

    /**
     * Tells whether a term is a multiple of the main one and can cancel it. For example, (tau - h) times the pde is no
     * larger than its errors where tau is close to h.
     */
    private static boolean canCancel(
            Map.Entry<Shift, DifferencePolynomial> term, Map.Entry<Shift, DifferencePolynomial> main) {
        DifferencePolynomial first = main.getValue();
        DifferencePolynomial other = term.getValue();
        return !term.getKey().minus(main.getKey()).isForward()
                && other.terms().keySet().equals(first.terms().keySet())
                && first.terms().keySet().stream()
                                .map(product -> other.coefficient(product).dividedBy(first.coefficient(product)))
                                .distinct()
                                .count()
                        == 1;
    }

    /**
     * Splits a series by the powers of the steps, lowest order first. The result is empty if the series does not
     * separate.
     */
    private static Map<Shift, DifferencePolynomial> series(Expansion equation, Mesh mesh) {
        Map<Shift, DifferencePolynomial> series = new LinkedHashMap<>();
        for (int order = 0; order <= (equation.isLinear() ? Limit.HIGHEST_ORDER : NONLINEAR_ORDER); order++) {
            Optional<Map<Shift, DifferencePolynomial>> pieces =
                    mesh.byPowers(equation.series().coefficient(order));
            if (pieces.isEmpty()) {
                return Map.of();
            }
            series.putAll(pieces.get());
        }
        return series;
    }
}
