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
import org.lda.engine.sequences.normal.DirectTerms;
import org.lda.engine.sequences.normal.RecurrenceOperator;
import org.lda.engine.sequences.normal.SystemValues;
import org.lda.engine.sequences.solutions.Dependencies;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.NormalForm;
import org.lda.engine.sequences.terms.Term;

/**
 * Looks for a recurrence of lower order than a known one, which the particular initial terms may allow. A candidate is
 * guessed from the terms and then proved: applied to the sequence it leaves a residual, which has a recurrence of its
 * own and so is zero if enough of its terms are.
 */
final class LowerOrder {
    /**
     * A right factor of an operator can have coefficients of higher degree than the operator has, so the ansatz allows
     * more.
     */
    private static final int EXTRA_DEGREE = 8;

    private static final int MOST_COLUMNS = 400;

    private final RecurrenceOperator known;
    private final SystemValues values;
    private final CoefficientField field;
    private final long start;
    private final List<NormalForm> terms;

    LowerOrder(RecurrenceOperator known, DirectTerms sequence, SystemValues values) {
        this.known = known;
        this.values = values;
        field = values.field();
        start = ProvedRecurrence.regularFrom(known, values);
        terms = new ArrayList<>(LongStream.range(start, start + known.order())
                .mapToObj(index -> sequence.term(index).orElseThrow())
                .toList());
    }

    Optional<RecurrenceOperator> find() {
        if (known.order() > 0 && terms.stream().allMatch(NormalForm::isZero)) {
            return Optional.of(new RecurrenceOperator(List.of(field.number(1)), start));
        }
        if (known.order() <= 1) {
            return Optional.empty();
        }
        RandomPoints random = new RandomPoints(known.coefficients().hashCode());
        List<NormalForm> first = List.copyOf(terms);
        return Unlucky.retrying(() -> {
            ModularGuess guess = new ModularGuess(known, first, start, field, random);
            return IntStream.range(1, known.order())
                    .mapToObj(order -> guess.relation(columns(order)))
                    .flatMap(columns -> exact(columns).stream())
                    .flatMap(candidate -> proved(candidate).stream())
                    .findFirst();
        });
    }

    private List<ModularGuess.Column> columns(int order) {
        IntUnaryOperator degree = variable -> known.coefficients().stream()
                .mapToInt(each -> each.numerator().degree(variable))
                .max()
                .orElse(0);
        int ofPower = field.hasBase() ? degree.applyAsInt(field.powerOf(CoefficientField.INDEX)) + EXTRA_DEGREE : 0;
        int ofIndex = field.hasBase()
                ? degree.applyAsInt(CoefficientField.INDEX)
                : degree.applyAsInt(CoefficientField.INDEX) + EXTRA_DEGREE;
        return IntStream.rangeClosed(0, ofPower)
                .boxed()
                .flatMap(power -> IntStream.rangeClosed(0, ofIndex)
                        .mapToObj(plain -> field.variable(CoefficientField.INDEX)
                                .pow(plain)
                                .times(
                                        power == 0
                                                ? field.number(1)
                                                : field.variable(field.powerOf(CoefficientField.INDEX))
                                                        .pow(power))))
                .flatMap(monomial ->
                        IntStream.rangeClosed(0, order).mapToObj(shift -> new ModularGuess.Column(monomial, shift)))
                .limit(MOST_COLUMNS)
                .toList();
    }

    /** Solves exactly for the coefficients of the guessed columns, and returns the candidate operator. */
    private Optional<List<Coefficient>> exact(List<ModularGuess.Column> columns) {
        Dependencies<Map.Entry<Long, Term>> dependencies = new Dependencies<>(field);
        for (ModularGuess.Column column : columns) {
            values.meter().checkCancelled();
            Map<Map.Entry<Long, Term>, Coefficient> vector = new LinkedHashMap<>();
            // The first terms are the smallest, and so the best pivots.
            for (long index = start + columns.size(); index >= start; index--) {
                long at = index;
                term(at + column.shift())
                        .times(field.at(column.monomial(), field.atIndex(at)))
                        .terms()
                        .forEach((term, value) -> vector.put(Map.entry(at, term), value));
            }
            Optional<List<Coefficient>> relation =
                    dependencies.add(vector).map(found -> Dependencies.relation(found, field));
            if (relation.isPresent()) {
                List<Coefficient> operator = new ArrayList<>(Collections.nCopies(known.order(), field.number(0)));
                for (int i = 0; i < relation.get().size(); i++) {
                    ModularGuess.Column own = columns.get(i);
                    operator.set(
                            own.shift(),
                            operator.get(own.shift()).plus(relation.get().get(i).times(own.monomial())));
                }
                return Optional.of(RationalFunctions.primitive(operator));
            }
        }
        return Optional.empty();
    }

    /**
     * Proves a candidate, or returns nothing if it is false. It has a coefficient for each shift below the known order.
     */
    private Optional<RecurrenceOperator> proved(List<Coefficient> candidate) {
        Dependencies<Integer> dependencies = new Dependencies<>(field);
        Optional<List<Coefficient>> found = Optional.empty();
        for (List<Coefficient> rest = candidate; found.isEmpty(); rest = next(rest)) {
            found = dependencies.add(
                    IntStream.range(0, rest.size()).boxed().collect(Collectors.toMap(i -> i, rest::get)));
        }
        RecurrenceOperator residualRecurrence =
                new RecurrenceOperator(RationalFunctions.primitive(Dependencies.relation(found.get(), field)), start);
        int order = IntStream.range(0, candidate.size())
                .filter(i -> !candidate.get(i).isZero())
                .max()
                .orElseThrow();
        RecurrenceOperator lower = new RecurrenceOperator(
                candidate.subList(0, order + 1), ProvedRecurrence.regularFrom(residualRecurrence, values));
        return Optional.of(lower)
                .filter(each -> LongStream.range(lower.from(), lower.from() + residualRecurrence.order())
                        .allMatch(index -> ProvedRecurrence.applied(lower, index, this::term, field)
                                .isZero()));
    }

    /** Shifts a combination of s(n), s(n+1), ... by one step, and reduces it by the known recurrence. */
    private List<Coefficient> next(List<Coefficient> combination) {
        Coefficient top = field.shifted(combination.get(known.order() - 1), CoefficientField.INDEX, 1)
                .dividedBy(known.leading());
        return IntStream.range(0, known.order())
                .mapToObj(i -> (i == 0
                                ? field.number(0)
                                : field.shifted(combination.get(i - 1), CoefficientField.INDEX, 1))
                        .minus(top.times(known.coefficients().get(i))))
                .toList();
    }

    private NormalForm term(long index) {
        RecurrenceOperator tail = new RecurrenceOperator(known.coefficients().subList(0, known.order()), start);
        while (start + terms.size() <= index) {
            long at = start + terms.size() - known.order();
            terms.add(ProvedRecurrence.applied(tail, at, this::term, field)
                    .times(field.at(known.leading(), field.atIndex(at))
                            .inverse()
                            .negate()));
        }
        return terms.get((int) (index - start));
    }
}
