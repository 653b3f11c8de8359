package org.lda.dsl.families;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lda.dsl.answers.Assumptions;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.formula.Phrase;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Lines;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.reduction.Specialisation;

/**
 * Where a command's coefficients are taken: at its {@code at} and {@code to order}, if it has them.
 *
 * @param ring the families', with the new names
 * @param description of the point, for a person; empty if there is none
 */
public record Evaluation(DifferenceRing ring, Optional<Specialisation> point, String description) {
    Printer printer() {
        return Printer.ordered(ring, Family.ORDER).factoring();
    }

    /** The variables that are left in the coefficients, but for that of a series. */
    List<String> assumptions() {
        return Assumptions.generic(
                ring,
                variable -> point.map(values -> values.values().stream().anyMatch(value -> value.dependsOn(variable))
                                && values.expansion()
                                        .filter(series -> series.variable() == variable)
                                        .isEmpty())
                        .orElse(true));
    }

    Optional<String> legend() {
        return Optional.of(description)
                .filter(text -> !text.isEmpty())
                .map(text -> "The coefficients are " + text + ".");
    }

    /**
     * Puts in 4 - 2*eps for d, if the point says so. Other values stay out, since the combination is still
     * differentiated.
     */
    LinearPolynomial withDimensionRenamed(LinearPolynomial combination) {
        int dimension = ring.dimension();
        return point.map(Specialisation::values)
                .filter(values -> IntStream.range(0, ring.variableCount()).anyMatch(values.get(dimension)::dependsOn)
                        && IntStream.range(0, values.size()).noneMatch(values.get(dimension)::dependsOn))
                .map(values -> IntStream.range(0, values.size())
                        .mapToObj(i -> i == dimension ? values.get(dimension) : ring.variable(i))
                        .toList())
                .map(values -> combination.mapCoefficients(coefficient -> Substitution.valueAt(coefficient, values)))
                .orElse(combination);
    }

    /** Names the factor if the point is a pole, and whose that is. */
    <T> T avoidingPoles(IntFunction<Phrase> subject, Supplier<T> reduction) {
        try {
            return reduction.get();
        } catch (Specialisation.PoleException pole) {
            boolean ofDimension = pole.factor().degree(ring.dimension()) > 0;
            throw new Unanswerable(
                    Codes.POLE,
                    "This point is a pole of "
                            + Lines.abridged(subject.apply(pole.expression()).text(), 200)
                            + ": its denominator has the factor "
                            + printer().expanded(pole.factor()).text() + ", which is zero here. "
                            + (ofDimension
                                    ? "Expand around it, as in 'at d = 4 - 2*eps to order 0 in eps'."
                                    : "Expand around it with 'to order', or give the family these kinematics itself."));
        }
    }
}
