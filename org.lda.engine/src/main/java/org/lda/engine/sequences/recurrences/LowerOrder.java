package org.lda.engine.sequences.recurrences;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.sequences.normal.Recurrence;
import org.lda.engine.sequences.normal.Sequence;
import org.lda.engine.sequences.normal.Values;
import org.lda.engine.sequences.solutions.Dependencies;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.Term;

/**
 * Looks for a recurrence of lower order than a known one, which the particular terms may allow. A candidate comes from
 * the terms, and is then proved: what it leaves of the sequence has a recurrence too, and enough of its terms are zero.
 */
final class LowerOrder {
    /** A factor can have higher degrees than the product. */
    private static final int EXTRA_DEGREE = 8;

    private static final int MOST_COLUMNS = 400;

    private final Recurrence known;
    private final Values values;
    private final Scalars scalars;
    private final long start;
    private final List<Form> terms;

    LowerOrder(Recurrence known, Sequence sequence, Values values) {
        this.known = known;
        this.values = values;
        scalars = values.system().scalars();
        start = ProvedRecurrence.regularFrom(known, values);
        terms = new ArrayList<>(LongStream.range(start, start + known.order())
                .mapToObj(index -> sequence.term(index).orElseThrow())
                .toList());
    }

    Optional<Recurrence> find() {
        if (known.order() > 0 && terms.stream().allMatch(Form::isZero)) {
            return Optional.of(new Recurrence(List.of(scalars.number(1)), start));
        }
        if (known.order() <= 1) {
            return Optional.empty();
        }
        RandomPoints random = new RandomPoints(known.coefficients().hashCode());
        List<Form> first = List.copyOf(terms);
        return Unlucky.retrying(() -> {
            Guess guess = new Guess(known, first, start, scalars, random);
            return IntStream.range(1, known.order())
                    .mapToObj(order -> guess.relation(columns(order)))
                    .flatMap(columns -> exact(columns).stream())
                    .flatMap(candidate -> proved(candidate).stream())
                    .findFirst();
        });
    }

    private List<Guess.Column> columns(int order) {
        IntUnaryOperator degree = variable -> known.coefficients().stream()
                .mapToInt(each -> each.numerator().degree(variable))
                .max()
                .orElse(0);
        int ofPower = scalars.hasBase() ? degree.applyAsInt(scalars.powerOf(0)) + EXTRA_DEGREE : 0;
        int ofIndex = scalars.hasBase() ? degree.applyAsInt(0) : degree.applyAsInt(0) + EXTRA_DEGREE;
        return IntStream.rangeClosed(0, ofPower)
                .boxed()
                .flatMap(power -> IntStream.rangeClosed(0, ofIndex)
                        .mapToObj(plain -> scalars.variable(0)
                                .pow(plain)
                                .times(
                                        power == 0
                                                ? scalars.number(1)
                                                : scalars.variable(scalars.powerOf(0))
                                                        .pow(power))))
                .flatMap(monomial ->
                        IntStream.rangeClosed(0, order).mapToObj(shift -> new Guess.Column(monomial, shift)))
                .limit(MOST_COLUMNS)
                .toList();
    }

    private Optional<List<Coefficient>> exact(List<Guess.Column> columns) {
        Dependencies<Map.Entry<Long, Term>> dependencies = new Dependencies<>(scalars);
        for (Guess.Column column : columns) {
            values.meter().checkCancelled();
            Map<Map.Entry<Long, Term>, Coefficient> vector = new LinkedHashMap<>();
            // The first terms are the smallest, and so the best pivots.
            for (long index = start + columns.size(); index >= start; index--) {
                long at = index;
                term(at + column.shift())
                        .times(scalars.at(column.monomial(), scalars.identity().with(0, at)))
                        .terms()
                        .forEach((term, value) -> vector.put(Map.entry(at, term), value));
            }
            Optional<List<Coefficient>> relation =
                    dependencies.add(vector).map(found -> Dependencies.relation(found, scalars));
            if (relation.isPresent()) {
                List<Coefficient> operator = new ArrayList<>(Collections.nCopies(known.order(), scalars.number(0)));
                for (int i = 0; i < relation.get().size(); i++) {
                    Guess.Column own = columns.get(i);
                    operator.set(
                            own.shift(),
                            operator.get(own.shift()).plus(relation.get().get(i).times(own.monomial())));
                }
                return Optional.of(RationalFunctions.primitive(operator));
            }
        }
        return Optional.empty();
    }

    /** The candidate has a coefficient for each shift below the known order. */
    private Optional<Recurrence> proved(List<Coefficient> candidate) {
        Dependencies<Integer> dependencies = new Dependencies<>(scalars);
        Optional<List<Coefficient>> found = Optional.empty();
        for (List<Coefficient> rest = candidate; found.isEmpty(); rest = next(rest)) {
            found = dependencies.add(
                    IntStream.range(0, rest.size()).boxed().collect(Collectors.toMap(i -> i, rest::get)));
        }
        Recurrence ofRest =
                new Recurrence(RationalFunctions.primitive(Dependencies.relation(found.get(), scalars)), start);
        int order = IntStream.range(0, candidate.size())
                .filter(i -> !candidate.get(i).isZero())
                .max()
                .orElseThrow();
        Recurrence lower =
                new Recurrence(candidate.subList(0, order + 1), ProvedRecurrence.regularFrom(ofRest, values));
        return Optional.of(lower)
                .filter(each -> LongStream.range(lower.from(), lower.from() + ofRest.order())
                        .allMatch(index -> ProvedRecurrence.applied(lower, index, this::term, scalars)
                                .isZero()));
    }

    /** The shift of a combination of s(n), s(n+1), ..., reduced by the known recurrence. */
    private List<Coefficient> next(List<Coefficient> combination) {
        Coefficient top = scalars.shifted(combination.get(known.order() - 1), 0, 1)
                .times(known.leading().inverse());
        return IntStream.range(0, known.order())
                .mapToObj(i -> (i == 0 ? scalars.number(0) : scalars.shifted(combination.get(i - 1), 0, 1))
                        .minus(top.times(known.coefficients().get(i))))
                .toList();
    }

    private Form term(long index) {
        Recurrence tail = new Recurrence(known.coefficients().subList(0, known.order()), start);
        while (start + terms.size() <= index) {
            long at = start + terms.size() - known.order();
            terms.add(ProvedRecurrence.applied(tail, at, this::term, scalars)
                    .times(scalars.at(known.leading(), scalars.identity().with(0, at))
                            .inverse()
                            .negate()));
        }
        return terms.get((int) (index - start));
    }
}
