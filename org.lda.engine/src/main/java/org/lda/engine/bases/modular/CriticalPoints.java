package org.lda.engine.bases.modular;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Sample;
import org.lda.engine.involutive.Criterion;
import org.lda.engine.involutive.Monitor;

/** Counts the points at which a polynomial's gradient vanishes but the polynomial does not, by a Gröbner basis at a point. */
public final class CriticalPoints {
    private CriticalPoints() {}

    /**
     * Counts with multiplicities. The result is empty if the points are not isolated, or if the basis takes more steps
     * than allowed.
     */
    public static OptionalInt of(Polynomial polynomial, long mostSteps, RandomPoints random, Meter meter) {
        int variables = polynomial.variableCount();
        DifferenceRing ring = new DifferenceRing(
                IntStream.rangeClosed(0, variables).mapToObj(i -> "x" + i).toList(), List.of("f"), List.of());
        // The last variable is the polynomial's inverse, which rules out the points at which the polynomial vanishes.
        Polynomial wider = Substitution.widened(polynomial, variables + 1);
        List<LinearPolynomial> equations = Stream.concat(
                        IntStream.range(0, variables).mapToObj(wider::derivative),
                        Stream.of(wider.times(Polynomial.variable(variables + 1, variables))
                                .minus(wider.one())))
                .map(equation -> asShifts(equation, ring))
                .toList();
        Monitor budget = new Monitor() {
            private long steps;

            @Override
            public boolean isCancelled() {
                return ++steps > mostSteps || meter.isCancelled();
            }
        };
        Sample sample = Sample.draw(random, ring.variableCount());
        try {
            return standardMonomials(
                    new PointCompletion(
                                    new LinearSystem(ring, Ranking.standard(ring), equations),
                                    sample.field(),
                                    sample.point(),
                                    EnumSet.allOf(Criterion.class),
                                    budget)
                            .completion.leaders().monomials().stream()
                                    .map(Monomial::shift)
                                    .toList(),
                    ring);
        } catch (CancellationException stopped) {
            meter.checkCancelled();
            return OptionalInt.empty();
        }
    }

    /** Completion works on difference equations, so each variable becomes the shift of an index. */
    private static LinearPolynomial asShifts(Polynomial polynomial, DifferenceRing ring) {
        Map<Monomial, Coefficient> terms = new HashMap<>();
        polynomial.forEachTerm(
                (exponents, number) -> terms.put(new Monomial(0, Shift.of(exponents)), ring.number(number)));
        return new LinearPolynomial(terms);
    }

    private static OptionalInt standardMonomials(List<Shift> leaders, DifferenceRing ring) {
        int size = ring.indices().size();
        if (!IntStream.range(0, size)
                .allMatch(i ->
                        leaders.stream().anyMatch(leader -> leader.with(i, 0).isNone()))) {
            return OptionalInt.empty();
        }
        Set<Shift> standard = new HashSet<>();
        for (Deque<Shift> pending = new ArrayDeque<>(List.of(ring.noShift())); !pending.isEmpty(); ) {
            Shift next = pending.pop();
            if (leaders.stream().noneMatch(leader -> leader.divides(next)) && standard.add(next)) {
                IntStream.range(0, size).forEach(i -> pending.add(next.with(i, next.get(i) + 1)));
            }
        }
        return OptionalInt.of(standard.size());
    }
}
