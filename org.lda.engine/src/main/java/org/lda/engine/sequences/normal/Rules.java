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
import org.lda.engine.sequences.terms.Place;
import org.lda.engine.sequences.terms.Scalars;

/**
 * A Gröbner basis of a system's recurrences, by Buchberger's algorithm. Unlike the involutive bases it knows q-shifts. Each
 * equation has a tag, a further function of lowest rank, so a rule shows which shifts of the equations it rests on.
 */
final class Rules {
    private static final int MOST_RULES = 200;

    /** The leader equals the tail. */
    record Rule(Monomial leader, LinearPolynomial tail) {}

    private final SequenceSystem system;
    private final Scalars scalars;
    private final Meter meter;
    private final Comparator<Monomial> order;
    private final List<SequenceSystem.Equation> equations;
    private final List<Rule> rules = new ArrayList<>();
    private final Map<Monomial, Optional<Rule>> backward = new HashMap<>();

    Rules(Context context) {
        system = context.values().system();
        scalars = system.scalars();
        meter = context.meter();
        equations = system.equations().stream()
                .filter(equation -> !equation.isInitial())
                .toList();
        Comparator<Monomial> ofTags = Comparator.comparingInt(Monomial::function)
                .thenComparing(tag -> new Monomial(0, tag.shift()), system.ranking());
        order = (a, b) ->
                isTag(a) != isTag(b) ? (isTag(a) ? -1 : 1) : (isTag(a) ? ofTags : system.ranking()).compare(a, b);
        Linearisation linearisation = new Linearisation(context);
        Deque<LinearPolynomial> pending = new ArrayDeque<>();
        for (int i = 0; i < equations.size(); i++) {
            LinearPolynomial linear = linearisation.of(equations.get(i));
            LinearPolynomial tagged = linear.plus(term(new Monomial(
                    system.ring().functions().size() + i, system.ring().noShift())));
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

    /** The equation whose known part a tag stands for; empty for a value of a function. */
    Optional<SequenceSystem.Equation> tagged(Monomial monomial) {
        return isTag(monomial)
                ? Optional.of(equations.get(
                        monomial.function() - system.ring().functions().size()))
                : Optional.empty();
    }

    /** Whether finitely many values of a function give all others. */
    boolean determine(int function) {
        return IntStream.range(0, system.indices())
                .allMatch(index -> rules.stream()
                        .anyMatch(rule -> rule.leader.function() == function
                                && rule.leader.shift().with(index, 0).isNone()));
    }

    /** The rules that take a monomial nearer to the standard ones, shifted to it. */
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

    private boolean isTag(Monomial monomial) {
        return monomial.function() >= system.ring().functions().size();
    }

    private void complete(Deque<LinearPolynomial> pending) {
        for (LinearPolynomial next = pending.poll(); next != null; next = pending.poll()) {
            LinearPolynomial rest = reduced(next);
            Optional<Monomial> leader =
                    rest.terms().keySet().stream().max(order).filter(highest -> !isTag(highest));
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

    /** Inverts the step forward on the standard monomials, if there are finitely many and it can be inverted. */
    private Optional<Rule> stepBack(Monomial wanted) {
        Shift forth = wanted.shift().negate();
        Echelon<Monomial, Coefficient> echelon = new Echelon<>(
                Comparator.<Monomial, Boolean>comparing(
                                each -> !isTag(each) && !each.shift().isForward())
                        .thenComparing(order),
                new RationalFunctions(scalars.size()));
        Set<Monomial> seen = new HashSet<>();
        Deque<Monomial> pending = new ArrayDeque<>(List.of(wanted.shifted(forth)));
        for (Monomial next = pending.poll(); next != null; next = pending.poll()) {
            if (!isTag(next) && determine(next.function()) && seen.add(next)) {
                LinearPolynomial image = reduced(term(next.shifted(forth)));
                pending.addAll(image.terms().keySet());
                echelon.add(shifted(image, wanted.shift()).minus(term(next)).terms());
            }
        }
        LinearPolynomial tail = new LinearPolynomial(echelon.reduce(term(wanted).terms()));
        return Optional.of(new Rule(wanted, tail))
                .filter(rule -> tail.terms().keySet().stream()
                        .allMatch(each -> isTag(each) || each.shift().isForward()));
    }

    private LinearPolynomial term(Monomial monomial) {
        return LinearPolynomial.term(scalars.number(1), monomial);
    }

    private LinearPolynomial shifted(LinearPolynomial polynomial, Shift shift) {
        Place place = IntStream.range(0, shift.size())
                .boxed()
                .reduce(scalars.identity(), (so, index) -> so.shifted(index, shift.get(index)), (a, b) -> a);
        return polynomial
                .renamed(monomial -> monomial.shifted(shift))
                .mapCoefficients(coefficient -> scalars.at(coefficient, place));
    }
}
