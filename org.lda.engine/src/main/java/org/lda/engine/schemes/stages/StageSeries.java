package org.lda.engine.schemes.stages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.generic.Series;
import org.lda.engine.bases.differential.Composition;
import org.lda.engine.bases.differential.UnsolvedException;
import org.lda.engine.schemes.limits.Expander;
import org.lda.engine.schemes.limits.Expansion;
import org.lda.engine.schemes.limits.Limit;

/**
 * Eliminates the stages from the Taylor series of a scheme. An equation whose limit determines a stage also determines
 * its whole series, even if the stage is implicit. That series stays short, whereas substitution in the polynomials of
 * a nonlinear scheme would give a huge number of terms.
 */
public final class StageSeries {
    private StageSeries() {}

    /** Returns the series of the equations that remain. The expander must keep the stages separate. */
    public static List<Expansion> eliminated(Scheme scheme, Expander expander) {
        List<Expansion> equations = new ArrayList<>(scheme.fractions().stream()
                .filter(each -> !each.isZero())
                .map(expander::of)
                .toList());
        Set<Integer> stages = new TreeSet<>(scheme.stages());
        while (!stages.isEmpty()) {
            if (!eliminatesOne(equations, stages, expander)) {
                throw new UnsolvedException(
                        "The stage "
                                + GridFunction.of(
                                                scheme.ring(), stages.iterator().next())
                                        .plain(scheme.ring())
                                + " cannot be eliminated: in the limit, no equation is linear in it and free of its derivatives.");
            }
        }
        return equations;
    }

    private static boolean eliminatesOne(List<Expansion> equations, Set<Integer> stages, Expander expander) {
        for (int position = 0; position < equations.size(); position++) {
            for (int stage : stages) {
                Optional<Composition> value = Composition.solving(
                        List.of(equations.get(position).series()),
                        List.of(new Monomial(stage, expander.mesh().ring().noShift())),
                        expander.jets());
                if (value.isPresent()) {
                    equations.remove(position);
                    equations.replaceAll(equation -> Expansion.of(
                            fromFirstPart(value.get().of(equation.series())),
                            equation.factor(),
                            false,
                            expander.mesh()));
                    stages.remove(stage);
                    return true;
                }
            }
        }
        return false;
    }

    private static Series<DifferencePolynomial> fromFirstPart(Series<DifferencePolynomial> series) {
        return series.after(IntStream.rangeClosed(0, Limit.HIGHEST_ORDER)
                .filter(order -> !series.coefficient(order).isZero())
                .findFirst()
                .orElseThrow(() -> new UnsolvedException("Without the stages, an equation is 0 = 0 up to order "
                        + Limit.HIGHEST_ORDER + ". Remove it if the others imply it.")));
    }
}
