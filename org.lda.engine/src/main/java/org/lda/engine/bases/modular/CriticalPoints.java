package org.lda.engine.bases.modular;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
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
        List<Map<Monomial, Coefficient>> equations = Stream.<Map<Monomial, Coefficient>>generate(HashMap::new)
                .limit(variables + 1L)
                .toList();
        // The last index stands for the polynomial's inverse.
        equations.get(variables).put(new Monomial(0, ring.noShift()), ring.number(-1));
        polynomial.forEachTerm((exponents, number) -> {
            Shift term = Shift.of(Arrays.copyOf(exponents, variables + 1));
            equations.get(variables).put(new Monomial(0, term.with(variables, 1)), ring.number(number));
            IntStream.range(0, variables)
                    .filter(i -> exponents[i] > 0)
                    .forEach(i -> equations
                            .get(i)
                            .put(
                                    new Monomial(0, term.with(i, exponents[i] - 1)),
                                    ring.number(number.multiply(BigInteger.valueOf(exponents[i])))));
        });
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
                                    new LinearSystem(
                                            ring,
                                            Ranking.standard(ring),
                                            equations.stream()
                                                    .map(LinearPolynomial::new)
                                                    .toList()),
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
