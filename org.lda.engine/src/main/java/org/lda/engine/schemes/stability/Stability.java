package org.lda.engine.schemes.stability;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.real.Condition;
import org.lda.engine.schemes.stages.Scheme;

/**
 * The result of von Neumann's analysis: whether every Fourier mode of a scheme stays bounded in time. The method is
 * described in docs/stability.md.
 *
 * @param groups the products of parameters on which the answer depends; they are the first variables of the conditions
 * @param bounded where every mode stays bounded; for a scheme that grows, these are the exceptional values
 * @param vonNeumann where no mode grows exponentially, if that is known and is a larger set
 * @param mode an example of a mode that does not stay bounded
 */
public record Stability(
        Reason reason,
        List<Group> groups,
        Optional<Range> bounded,
        Optional<Range> vonNeumann,
        Optional<Mode> mode,
        Optional<Amplification> amplification,
        Scope scope) {
    /** The work allowed for each condition, in products of terms. */
    public static final long BUDGET = 100_000_000;

    public enum Verdict {
        STABLE,
        CONDITIONAL,
        UNSTABLE,
        UNDECIDED
    }

    public enum Reason {
        BOUNDED(Verdict.STABLE),
        CONDITION(Verdict.CONDITIONAL),
        EXPONENTIAL_GROWTH(Verdict.UNSTABLE),
        /** Where no amplification factor is outside the unit circle, one on it is repeated and its mode grows. */
        REPEATED_ROOT(Verdict.UNSTABLE),
        /** Each mode may be bounded, but near the given one the bounds have no limit. */
        NOT_UNIFORM(Verdict.UNSTABLE),
        /** At the values of the parameters, the equations cannot be solved for their newest level. */
        UNSOLVABLE_STEP(Verdict.UNSTABLE),
        /** No mode grows, but the scheme does not determine one. */
        FREE_MODE(Verdict.UNDECIDED),
        /** There are not as many independent equations as unknowns. */
        NOT_SQUARE(Verdict.UNDECIDED),
        /** The scheme divides by zero where its functions are constant. */
        NO_CONSTANT_STATE(Verdict.UNDECIDED),
        BUDGET(Verdict.UNDECIDED);

        private final Verdict verdict;

        Reason(Verdict verdict) {
            this.verdict = verdict;
        }

        public Verdict verdict() {
            return verdict;
        }
    }

    /**
     * A set of values of the groups.
     *
     * @param edges for a single group, the rounded values at which the set starts or ends
     * @param inside some rounded points in the set
     * @param outside some rounded points that are not in it
     */
    public record Range(
            Condition condition, List<Double> edges, List<List<Double>> inside, List<List<Double>> outside) {
        /** Tests a point in floating point, which is good enough for pictures but not on the boundary. */
        public boolean roughlyContains(List<Double> point) {
            return condition.holds(polynomial -> {
                double[] sum = {0};
                polynomial.forEachTerm((term, number) -> sum[0] += IntStream.range(0, point.size())
                        .mapToDouble(variable -> Math.pow(point.get(variable), term[variable]))
                        .reduce(number.doubleValue(), (a, b) -> a * b));
                return (int) Math.signum(sum[0]);
            });
        }
    }

    /** A product of powers of parameters, which is positive if it is made of steps. */
    public record Group(Coefficient value, boolean isPositive) {}

    /** A mode that grows by about the given factor in each step, when the groups have the given values. */
    public record Mode(List<Double> groups, List<WaveNumber> waveNumbers, double factor) {}

    /**
     * How far the answer reaches.
     *
     * @param isFrozen whether it is about the scheme with its coefficients frozen, and so proves nothing about it
     * @param losesTerms whether freezing has removed some kind of term altogether
     */
    public record Scope(boolean isFrozen, boolean losesTerms, CommonBound commonBound, Optional<FineGrid> fineGrid) {}

    /** Whether one bound holds for all wave numbers, wherever each mode has one. */
    public enum CommonBound {
        PROVED,
        OPEN,
        /**
         * No bound holds for all times. If the modes are coupled by terms of lower order, there may be one up to any
         * fixed time.
         */
        REFUTED
    }

    /**
     * The weaker condition for a scheme with terms of lower order: no amplification factor tends to a value outside the
     * unit circle as the steps shrink. One step, which is a variable of the ring, shrinks as the given power of the
     * others.
     */
    public record FineGrid(int step, int power, List<Group> groups, Condition condition) {}

    /** Analyses a scheme. The small parameters of its ring count as positive, and the others as real. */
    public static Stability of(Scheme scheme, Meter meter) {
        return of(scheme, Optional.empty(), meter);
    }

    /**
     * Analyses a scheme in which some parameters have been given values. The general scheme is the one without them.
     */
    public static Stability of(Scheme scheme, Optional<Scheme> general, Meter meter) {
        return new VonNeumann(scheme, meter).decide(general);
    }

    /**
     * Returns the ring of the groups, which is the scheme's with a further parameter for the frozen value of each
     * function.
     */
    public static DifferenceRing ringOfGroups(DifferenceRing ring) {
        return FrozenCoefficients.ring(ring);
    }

    public boolean isFrozen() {
        return scope.isFrozen;
    }

    public Verdict verdict() {
        return isFrozen() ? Verdict.UNDECIDED : reason.verdict;
    }
}
