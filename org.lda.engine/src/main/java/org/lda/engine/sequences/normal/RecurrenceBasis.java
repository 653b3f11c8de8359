package org.lda.engine.sequences.normal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.generic.Echelon;
import org.lda.engine.sequences.terms.AffineMap;
import org.lda.engine.sequences.terms.CoefficientField;

/**
 * A Gröbner basis of a system's recurrences, by Buchberger's algorithm. The involutive bases cannot serve here, for two
 * reasons: they do not know q-shifts, and a proof must know at which integers each rule is valid. For the latter,
 * {@link EquationTags} show from which shifts of the equations a rule follows.
 */
final class RecurrenceBasis {
    private static final int MOST_RULES = 200;

    /** A rewriting rule, which says that the leader equals the tail. */
    record Rule(Monomial leader, LinearPolynomial tail) {}

    private final SequenceSystem system;
    private final CoefficientField field;
    private final Meter meter;
    private final Comparator<Monomial> order;
    private final EquationTags tags;
    private final List<Rule> rules = new ArrayList<>();
    private final Map<Monomial, Optional<Rule>> backward = new HashMap<>();

    RecurrenceBasis(SystemValues values) {
        system = values.system();
        field = system.field();
        meter = values.meter();
        List<SequenceSystem.Equation> equations = system.equations().stream()
                .filter(equation -> !equation.isInitial())
                .toList();
        tags = new EquationTags(system.ring(), equations);
        order = tags.below(system.ranking());
        LinearPart linearisation = new LinearPart(values);
        Deque<LinearPolynomial> pending = new ArrayDeque<>();
        for (int i = 0; i < equations.size(); i++) {
            LinearPolynomial linear = linearisation.of(equations.get(i));
            LinearPolynomial tagged = linear.plus(term(tags.tag(i)));
            pending.add(shifted(
                    tagged,
                    Shift.tabulate(
                            system.indices(),
                            index -> -linear.terms().keySet().stream()
                                    .mapToInt(each -> each.shift().get(index))
                                    .min()
                                    .orElse(0))));
        }
        complete(pending);
    }

    EquationTags tags() {
        return tags;
    }

    /**
     * Whether finitely many values of a function determine all the others, because it has a recurrence along each index
     * alone.
     */
    boolean determine(int function) {
        return IntStream.range(0, system.indices())
                .allMatch(index -> rules.stream()
                        .anyMatch(rule -> rule.leader.function() == function
                                && rule.leader.shift().with(index, 0).isNone()));
    }

    /** Returns the rules of which a shift takes a monomial nearer to the standard monomials. */
    List<Rule> applicable(Monomial monomial) {
        Shift ahead = monomial.shift().max(system.ring().noShift());
        Stream<Rule> forward = rules.stream()
                .filter(rule -> rule.leader.divides(new Monomial(monomial.function(), ahead))
                        && (rule.leader.shift().isNone() || monomial.shift().isForward()));
        Stream<Rule> back = IntStream.range(0, system.indices())
                .filter(index -> monomial.shift().get(index) < 0)
                .boxed()
                .flatMap(index -> backward
                        .computeIfAbsent(
                                new Monomial(
                                        monomial.function(),
                                        system.ring().noShift().with(index, -1)),
                                this::stepBack)
                        .stream());
        return Stream.concat(forward, back).toList();
    }

    private void complete(Deque<LinearPolynomial> pending) {
        for (LinearPolynomial next = pending.poll(); next != null; next = pending.poll()) {
            LinearPolynomial rest = reduced(next);
            Optional<Monomial> leader =
                    rest.terms().keySet().stream().max(order).filter(highest -> !tags.isTag(highest));
            if (leader.isPresent()) {
                Rule rule = solved(rest, leader.get());
                for (Rule other : rules) {
                    if (other.leader.function() == rule.leader.function()) {
                        Shift both = other.leader.shift().max(rule.leader.shift());
                        pending.add(shifted(rule.tail, both.minus(rule.leader.shift()))
                                .minus(shifted(other.tail, both.minus(other.leader.shift()))));
                    }
                }
                rules.add(rule);
            }
            if (rules.size() > MOST_RULES) {
                throw new LimitExceededException(
                        "The basis of these recurrences has more elements than the limit of " + MOST_RULES + ".");
            }
        }
    }

    private static Rule solved(LinearPolynomial equation, Monomial leader) {
        return new Rule(
                leader,
                equation.filter(each -> !each.equals(leader))
                        .times(equation.coefficient(leader).inverse().negate()));
    }

    private LinearPolynomial reduced(LinearPolynomial polynomial) {
        LinearPolynomial rest = polynomial;
        while (true) {
            meter.checkCancelled();
            Optional<Monomial> reducible = rest.terms().keySet().stream()
                    .filter(each -> rules.stream().anyMatch(rule -> rule.leader.divides(each)))
                    .max(order);
            if (reducible.isEmpty()) {
                return rest;
            }
            Monomial monomial = reducible.get();
            Rule rule = rules.stream()
                    .filter(each -> each.leader.divides(monomial))
                    .findFirst()
                    .orElseThrow();
            rest = rest.filter(each -> !each.equals(monomial))
                    .plus(shifted(rule.tail, monomial.shift().minus(rule.leader.shift()))
                            .times(rest.coefficient(monomial)));
        }
    }

    /**
     * Finds a rule for one step backwards, by inverting the step forwards on the standard monomials. There is none if
     * these are infinitely many, or if that step is singular.
     */
    private Optional<Rule> stepBack(Monomial wanted) {
        Shift forth = wanted.shift().negate();
        Echelon<Monomial, Coefficient> echelon = new Echelon<>(
                Comparator.<Monomial, Boolean>comparing(
                                each -> !tags.isTag(each) && !each.shift().isForward())
                        .thenComparing(order),
                new RationalFunctions(field.size()));
        Set<Monomial> seen = new HashSet<>();
        Deque<Monomial> pending = new ArrayDeque<>(List.of(wanted.shifted(forth)));
        for (Monomial next = pending.poll(); next != null; next = pending.poll()) {
            if (!tags.isTag(next) && determine(next.function()) && seen.add(next)) {
                LinearPolynomial image = reduced(term(next.shifted(forth)));
                pending.addAll(image.terms().keySet());
                echelon.add(shifted(image, wanted.shift()).minus(term(next)).terms());
            }
        }
        LinearPolynomial tail = new LinearPolynomial(echelon.reduce(term(wanted).terms()));
        return Optional.of(new Rule(wanted, tail))
                .filter(rule -> tail.terms().keySet().stream()
                        .allMatch(each -> tags.isTag(each) || each.shift().isForward()));
    }

    private LinearPolynomial term(Monomial monomial) {
        return LinearPolynomial.term(field.number(1), monomial);
    }

    private LinearPolynomial shifted(LinearPolynomial polynomial, Shift shift) {
        AffineMap substitution = IntStream.range(0, shift.size())
                .boxed()
                .reduce(field.identity(), (partial, index) -> partial.shifted(index, shift.get(index)), (a, b) -> a);
        return polynomial
                .renamed(monomial -> monomial.shifted(shift))
                .mapCoefficients(coefficient -> field.at(coefficient, substitution));
    }
}
