package org.lda.engine.bases.nonlinear;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.Budget;
import org.lda.engine.LimitExceededException;
import org.lda.engine.Meter;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GcdMeter;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.bases.affine.DifferenceSystem;
import org.lda.engine.involutive.Monitor;

/** Equations that each give one function's leading monomial as a fraction. Substituting them leads to the one normal form. */
public final class RationalRecurrence {
    /** The work allowed for the substitutions, in products of terms. */
    private static final long BUDGET = 200_000_000;

    private record Rule(Monomial leader, DifferencePolynomial above, DifferencePolynomial below) {}

    private final DifferenceRing ring;
    private final Map<Integer, Rule> rules;
    private final Map<Monomial, DifferenceFraction> values = new HashMap<>();
    private final Budget budget;
    private final Meter meter = new GcdMeter() {
        @Override
        public void spend(double work) {
            budget.spend(work);
        }

        @Override
        public void beforeGcd(Polynomial a, Polynomial b) {
            budget.spend(1_000 + a.words() * b.words());
        }
    };

    private RationalRecurrence(DifferenceRing ring, Map<Integer, Rule> rules, Monitor monitor) {
        this.ring = ring;
        this.rules = rules;
        budget = new Budget(BUDGET, monitor);
    }

    /** Empty unless the equations can be solved so by dividing only by what is known to be nonzero. */
    public static Optional<RationalRecurrence> of(Localisation localisation, Monitor monitor) {
        DifferenceSystem system = localisation.system();
        DifferenceRing ring = system.ring();
        List<DifferencePolynomial> nonzero = Localisation.factors(localisation.divisors(), ring);
        Map<Integer, Rule> rules = new HashMap<>();
        for (DifferencePolynomial written : system.equations()) {
            DifferencePolynomial equation = GridFunction.normalised(written.shifted(written.shiftInto(ring)), ring);
            Optional<Rule> rule = equation.monomials().stream()
                    .max(system.ranking())
                    .filter(leader -> equation.degree(leader) == 1
                            && IntStream.range(0, ring.indices().size())
                                    .allMatch(GridFunction.of(ring, leader.function())::dependsOn))
                    .map(leader -> new Rule(
                            leader,
                            equation.coefficient(leader, 0).times(ring.number(-1)),
                            equation.coefficient(leader, 1)))
                    .filter(found -> nonzero.containsAll(Localisation.factors(List.of(found.below), ring)));
            if (!equation.isZero()
                    && (rule.isEmpty() || rules.put(rule.get().leader.function(), rule.get()) != null)) {
                return Optional.empty();
            }
        }
        return Optional.of(new RationalRecurrence(ring, rules, monitor));
    }

    /** The expression must lie within the ring. The result is empty if a division by zero occurs on the way. */
    public Optional<DifferenceFraction> normalForm(DifferenceFraction expression) {
        return Budget.unlessSpent(() -> settle(expression.numerator()) && settle(expression.denominator())
                        ? quotient(expression.numerator(), expression.denominator())
                        : Optional.<DifferenceFraction>empty())
                .orElseThrow(() -> new LimitExceededException(
                        "Substituting the recurrence is beyond the limit of " + BUDGET + " products of terms."));
    }

    /** Finds the values of its monomials, without recursion, since they may be far. */
    private boolean settle(DifferencePolynomial polynomial) {
        Deque<Monomial> underway = new ArrayDeque<>(polynomial.monomials());
        while (!underway.isEmpty()) {
            budget.spend(1_000);
            Monomial next = underway.element();
            Rule rule = rules.get(next.function());
            if (values.containsKey(next)) {
                underway.pop();
            } else if (rule == null || !ring.direction().allows(next.shift().minus(rule.leader.shift()))) {
                values.put(next, DifferenceFraction.of(DifferencePolynomial.term(ring.number(1), next), ring));
            } else {
                List<DifferencePolynomial> parts = Stream.of(rule.above, rule.below)
                        .map(part -> GridFunction.normalised(
                                part.shifted(next.shift().minus(rule.leader.shift())), ring))
                        .toList();
                parts.stream()
                        .flatMap(part -> part.monomials().stream())
                        .filter(each -> !values.containsKey(each))
                        .forEach(underway::push);
                if (underway.element().equals(next)) {
                    Optional<DifferenceFraction> value = quotient(parts.get(0), parts.get(1));
                    if (value.isEmpty()) {
                        return false;
                    }
                    values.put(next, value.get());
                }
            }
        }
        return true;
    }

    private Optional<DifferenceFraction> quotient(DifferencePolynomial above, DifferencePolynomial below) {
        return Optional.of(substituted(below))
                .filter(divisor -> !divisor.isZero())
                .map(divisor -> substituted(above).times(divisor.inverse(), meter));
    }

    private DifferenceFraction substituted(DifferencePolynomial polynomial) {
        return polynomial.terms().entrySet().stream()
                .map(term -> term.getKey().powers().entrySet().stream()
                        .flatMap(power ->
                                Collections.nCopies(
                                        power.getValue(), Objects.requireNonNull(values.get(power.getKey())))
                                        .stream())
                        .reduce(
                                DifferenceFraction.of(DifferencePolynomial.constant(term.getValue()), ring),
                                (a, b) -> a.times(b, meter)))
                .reduce(DifferenceFraction.of(DifferencePolynomial.ZERO, ring), (a, b) -> a.plus(b, meter));
    }
}
