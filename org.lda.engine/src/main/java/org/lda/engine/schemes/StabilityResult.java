package org.lda.engine.schemes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.lda.engine.Arguments;
import org.lda.engine.Ordered;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.numbers.Rationals;
import org.lda.engine.real.Condition;
import org.lda.engine.real.ConditionLayout;
import org.lda.engine.schemes.stability.ParameterPoint;
import org.lda.engine.schemes.stability.Stability;
import org.lda.engine.schemes.stability.StabilityExplanation;
import org.lda.engine.schemes.stability.SymbolVariables;
import org.lda.engine.schemes.stages.Scheme;
import org.lda.engine.schemes.text.Clauses;
import org.lda.engine.schemes.text.EnumNames;
import org.lda.engine.schemes.text.PlainText;

/**
 * Von Neumann's analysis of a scheme. Stable means that every Fourier mode stays bounded for all times.
 *
 * <pre>{@code
 * StabilityResult result = heat.stability();
 * result.boundedRange().orElseThrow();                            // 0 <= a*tau/h^2 <= 1/2
 * result.verdictAt(Map.of("a", 1, "tau", 0.005, "h", 0.1));       // STABLE
 * }</pre>
 *
 * @param verdict the answer for the scheme as a whole
 * @param reason the name of what it rests on, as in the language's JSON, such as "exponential-growth" or "frozen"
 * @param explanation the same in words
 * @param boundedRange where each mode stays bounded, if that was found. For an unstable scheme it holds exceptional
 *     values at most, unless the reason is "not-uniform". If the reason is "frozen", it is about the linearised scheme
 *     with constant coefficients, in which the name of a function stands for its value.
 * @param vonNeumannRange a wider range in which no mode grows exponentially, if one is known
 * @param failingMode an example of a mode that grows, or that the scheme does not determine
 * @param nonzero the scheme divides by these
 * @param caveats sentences that limit what the verdict means
 */
public record StabilityResult(
        Verdict verdict,
        String reason,
        String explanation,
        Optional<Range> boundedRange,
        Optional<Range> vonNeumannRange,
        Optional<Mode> failingMode,
        List<Expression> nonzero,
        List<String> caveats) {
    /** The answers to the question of stability. */
    public enum Verdict {
        /** The scheme is stable for all parameters at which it is defined. */
        STABLE,
        /** The scheme is stable exactly in its bounded range. */
        CONDITIONAL,
        /** The scheme is stable for exceptional parameters at most. */
        UNSTABLE,
        /** Nothing is proved about the scheme. */
        UNDECIDED
    }

    /**
     * A Fourier mode exp(i k x), in which x is an index. Its numbers are rounded.
     *
     * @param waveNumbers the k of each space index, under the index's name
     * @param parameters the value of each product of parameters on which stability depends, under its text
     * @param growth the largest modulus of an amplification factor
     */
    public record Mode(Map<String, Double> waveNumbers, Map<String, Double> parameters, double growth) {}

    /** A set of values of the parameters, given by polynomial inequalities. The steps are positive throughout. */
    public static final class Range {
        private final Scheme scheme;
        private final List<Stability.Group> groups;
        private final Condition condition;

        private Range(Scheme scheme, List<Stability.Group> groups, Condition condition) {
            this.scheme = scheme;
            this.groups = groups;
            this.condition = condition;
        }

        /**
         * Tests a point exactly. A number is read as the decimal that it prints as, so 0.1 is one tenth.
         *
         * @param values a value under the name of each parameter that the range holds or that the scheme divides by
         * @return whether the point is in the range
         * @throws IllegalArgumentException if a name is unknown, a value is missing or not a finite decimal, a step is
         *     not positive, or the scheme divides by zero at the point
         */
        public boolean contains(Map<String, ? extends Number> values) {
            Map<String, BigFraction> exact = new LinkedHashMap<>();
            Arguments.present(values, "The map of values")
                    .forEach((name, value) -> exact.put(
                            name, ParameterPoint.decimal(name, Arguments.present(value, "The value of " + name))));
            return new ParameterPoint(scheme, exact).meets(condition, groups);
        }

        /** Does what {@link #contains} does for fractions such as 1/3, which are given as numbers of any ring. */
        public boolean containsFractions(Map<String, Coefficient> values) {
            Map<String, BigFraction> exact = new LinkedHashMap<>();
            Arguments.present(values, "The map of values")
                    .forEach((name, value) -> exact.put(
                            name,
                            Rationals.valueOf(Arguments.present(value, "The value of " + name))
                                    .orElseThrow(() -> new IllegalArgumentException(
                                            "The value of " + name + " is not a number."))));
            return new ParameterPoint(scheme, exact).meets(condition, groups);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Range that
                    && scheme.equals(that.scheme)
                    && groups.equals(that.groups)
                    && condition.equals(that.condition);
        }

        @Override
        public int hashCode() {
            return Objects.hash(groups, condition);
        }

        /** Returns the inequalities, as in "0 &lt;= r &lt;= 1/2", or else "always" or "never". */
        @Override
        public String toString() {
            DifferenceRing ring = Stability.ringOfGroups(scheme.ring());
            return new PlainText(ring)
                    .condition(
                            condition,
                            new ConditionLayout(
                                    ring,
                                    groups.stream().map(Stability.Group::value).toList(),
                                    i -> groups.get(i).isPositive()));
        }
    }

    /**
     * Gives the verdict at one point. Unlike {@link Range#contains}, it does not take a range that proves nothing for
     * an answer.
     *
     * @param values the parameters, as for {@link Range#contains}; they are not read if the whole verdict is undecided
     * @return stable, unstable or undecided
     * @throws IllegalArgumentException as {@link Range#contains} does
     */
    public Verdict verdictAt(Map<String, ? extends Number> values) {
        Arguments.present(values, "The map of values");
        if (verdict == Verdict.UNDECIDED || boundedRange.isEmpty()) {
            return Verdict.UNDECIDED;
        }
        if (!boundedRange.get().contains(values)) {
            return Verdict.UNSTABLE;
        }
        if (reason.equals(EnumNames.of(Stability.Reason.NOT_UNIFORM))) {
            // The lack of a common bound is proved for generic parameters, and this point may be an exception.
            return boundedRange.get().groups.isEmpty() ? Verdict.UNSTABLE : Verdict.UNDECIDED;
        }
        return Verdict.STABLE;
    }

    static StabilityResult of(Stability found, Scheme scheme, List<Expression> nonzero) {
        StabilityExplanation words = new StabilityExplanation(found, scheme.ring());
        Verdict verdict =
                switch (found.verdict()) {
                    case STABLE -> Verdict.STABLE;
                    case CONDITIONAL -> Verdict.CONDITIONAL;
                    case UNSTABLE -> Verdict.UNSTABLE;
                    case UNDECIDED -> Verdict.UNDECIDED;
                };
        Optional<String> onFineGrid = found.scope()
                .fineGrid()
                .map(fine -> "No factor stays outside the unit circle " + words.shrinking(fine) + ", in this range: "
                        + new Range(scheme, fine.groups(), fine.condition().withoutThinParts()) + ".");
        return new StabilityResult(
                verdict,
                words.reasonName(),
                words.summary(),
                found.bounded().map(range -> new Range(scheme, found.groups(), range.condition())),
                // Beside a free mode, that range is one in which no other mode grows, which is not von Neumann's
                // condition.
                found.vonNeumann()
                        .filter(range -> found.reason() != Stability.Reason.FREE_MODE)
                        .map(range -> new Range(
                                scheme, found.groups(), range.condition().withoutThinParts())),
                found.mode().map(mode -> named(mode, found.groups(), Stability.ringOfGroups(scheme.ring()))),
                nonzero,
                Stream.of(
                                words.caveat().stream(),
                                words.ambiguities().stream(),
                                words.lostTerms().stream(),
                                onFineGrid.stream())
                        .flatMap(sentences -> sentences)
                        .toList());
    }

    private static Mode named(Stability.Mode mode, List<Stability.Group> groups, DifferenceRing ring) {
        Map<String, Double> waveNumbers = new LinkedHashMap<>();
        for (int dimension = 0; dimension < mode.waveNumbers().size(); dimension++) {
            waveNumbers.put(
                    ring.indices().get(SymbolVariables.indexOf(dimension)),
                    mode.waveNumbers().get(dimension).radians());
        }
        Map<String, Double> parameters = new LinkedHashMap<>();
        for (int group = 0; group < groups.size(); group++) {
            parameters.put(
                    new PlainText(ring).coefficient(groups.get(group).value()),
                    mode.groups().get(group));
        }
        return new Mode(Ordered.copyOf(waveNumbers), Ordered.copyOf(parameters), mode.factor());
    }

    @Override
    public String toString() {
        return new Clauses(EnumNames.of(verdict) + ": " + explanation)
                .with("each mode is bounded if", boundedRange.filter(StabilityResult::isProper))
                .with("no mode grows exponentially if", vonNeumannRange.filter(StabilityResult::isProper))
                .with(
                        "it fails at the wave numbers",
                        failingMode.map(Mode::waveNumbers).filter(all -> !all.isEmpty()))
                .with("where nonzero:", nonzero)
                .followedBy(caveats);
    }

    private static boolean isProper(Range range) {
        return !range.condition.isNever() && !range.condition.isAlways();
    }
}
