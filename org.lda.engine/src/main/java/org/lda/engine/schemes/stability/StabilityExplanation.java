package org.lda.engine.schemes.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Role;
import org.lda.engine.schemes.text.EnumNames;

/** Says in words what a verdict on stability means and does not mean. The language and the Java face both use it. */
public record StabilityExplanation(Stability found, DifferenceRing ring) {
    private static final String ALLOWANCE = "Textbooks allow a factor of 1 + O(step in time) from terms of lower order";

    /** Says in one line what the verdict rests on, and whether it is only about the scheme with frozen coefficients. */
    public String summary() {
        return !found.isFrozen()
                ? reason()
                : "the scheme is nonlinear or its coefficients vary; with them frozen"
                        + (dependsOnAnIndex() ? " (an index counts grid points, and is no coordinate)" : "")
                        + (hasSteps() && found.reason() == Stability.Reason.CONDITION ? " and " : ", ") + reason();
    }

    /** Returns the name under which results give the reason. */
    public String reasonName() {
        return found.isFrozen() ? "frozen" : EnumNames.of(found.reason());
    }

    private boolean hasSteps() {
        return !ring.variablesAs(Role.Kind.STEP).isEmpty();
    }

    /**
     * An index in a condition could mislead, because in limits and modified equations the same name is a coordinate.
     */
    private boolean dependsOnAnIndex() {
        return hasSteps()
                && IntStream.range(0, ring.indices().size())
                        .anyMatch(index -> found.groups().stream()
                                .anyMatch(group -> group.value().dependsOn(index)));
    }

    private String reason() {
        boolean hasSteps = hasSteps();
        String all = hasExceptions() ? "all but exceptional" : "all";
        String always = found.groups().isEmpty()
                ? ""
                : ", for " + all + " parameters" + (hasSteps ? " and positive steps" : "");
        return switch (found.reason()) {
            case BOUNDED -> "every Fourier mode stays bounded" + always;
            case CONDITION -> (hasSteps ? "with positive steps, " : "") + "stable in exactly this range";
            case EXPONENTIAL_GROWTH ->
                "a mode grows exponentially" + always
                        + (found.scope().fineGrid().isPresent()
                                ? "; without the terms of lower order none need, so the scheme may still converge"
                                : "");
            case REPEATED_ROOT ->
                "an amplification factor on the unit circle is repeated, so its mode grows as a power"
                        + (found.groups().isEmpty()
                                ? ", though none grows exponentially"
                                : ", wherever none grows exponentially")
                        + (hasExceptions() ? ", but for exceptional parameters" : "");
            case NOT_UNIFORM ->
                "even where each mode is bounded, the bounds grow without limit towards this one"
                        + (found.groups().isEmpty() ? "" : ", for generic parameters");
            case UNSOLVABLE_STEP ->
                "with the values that are set, the step cannot be solved for its newest level;"
                        + " if what remains of it is meant, write that by itself";
            case FREE_MODE ->
                "the scheme leaves a mode free, as it may a constant pressure"
                        + (found.groups().isEmpty() ? "; none of the others grows" : "");
            case NOT_SQUARE -> "the analysis needs as many independent equations as unknowns";
            case NO_CONSTANT_STATE -> "the scheme divides by zero on a constant state";
            case BUDGET ->
                "the analysis is beyond the limit of " + Stability.BUDGET
                        + " products of terms; 'set' some parameters to numbers";
        };
    }

    /** Tells whether a scheme that grows is nevertheless stable on a set without interior. */
    public boolean hasExceptions() {
        return (found.reason() == Stability.Reason.EXPONENTIAL_GROWTH
                        || found.reason() == Stability.Reason.REPEATED_ROOT)
                && found.bounded().filter(range -> !range.condition().isNever()).isPresent();
    }

    /** Tells whether the scheme, frozen if need be, is stable on an open set. */
    public boolean isEverStable() {
        return found.reason() == Stability.Reason.BOUNDED || found.reason() == Stability.Reason.CONDITION;
    }

    public Optional<String> caveat() {
        List<String> sentences = new ArrayList<>();
        if (isEverStable() && found.scope().commonBound() == Stability.CommonBound.OPEN) {
            sentences.add("Each mode is bounded by itself; one bound for all wave numbers has not been proved.");
        }
        if (isEverStable() && found.scope().fineGrid().isPresent()) {
            sentences.add("This range allows no growth at all. " + ALLOWANCE + ", so theirs may be wider.");
        }
        if (found.reason() == Stability.Reason.REPEATED_ROOT) {
            sentences.add("Textbooks allow such growth where the differential equation has it too,"
                    + " as the wave equation has in its solution u = t.");
        }
        return Optional.of(String.join(" ", sentences)).filter(text -> !text.isEmpty());
    }

    /** Says where the verdict means something other than what a reader of textbooks would expect. */
    public List<String> ambiguities() {
        List<String> warnings = new ArrayList<>();
        if (!isEverStable() && found.scope().fineGrid().isPresent()) {
            warnings.add("Here unstable means that a mode grows at all, however slowly as the steps shrink. "
                    + ALLOWANCE + ", and may call the scheme stable. Leave those terms out to decide that.");
        }
        if (isEverStable() && found.scope().commonBound() == Stability.CommonBound.REFUTED) {
            warnings.add(
                    "Here stable means that each mode is bounded by itself. No bound holds for all wave numbers and all"
                            + " times, so the scheme converges only if the coupling that causes this is of lower order.");
        }
        return warnings;
    }

    /** Warns if freezing has removed terms that may limit the step. */
    public Optional<String> lostTerms() {
        return found.scope().losesTerms()
                ? Optional.of(
                        "Some terms vanish altogether when the scheme is frozen at a constant state, as the flow of a"
                                + " stream function does. Any limit that they put on the step is missing from this result."
                                + " Write the scheme linearised about a uniform flow or slope to find it.")
                : Optional.empty();
    }

    /** Says how the steps shrink in the result for a fine grid. */
    public String shrinking(Stability.FineGrid fine) {
        return fine.power() == 1
                ? "as the steps shrink"
                : "as the steps shrink, " + ring.variableName(fine.step()) + " like the others to the power "
                        + fine.power();
    }
}
