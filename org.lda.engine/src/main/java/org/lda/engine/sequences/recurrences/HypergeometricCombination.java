package org.lda.engine.sequences.recurrences;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.sequences.normal.DirectTerms;
import org.lda.engine.sequences.normal.LargeIndices;
import org.lda.engine.sequences.normal.RecurrenceOperator;
import org.lda.engine.sequences.normal.SystemValues;
import org.lda.engine.sequences.solutions.Dependencies;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.NormalForm;
import org.lda.engine.sequences.terms.Term;

/**
 * The hypergeometric solutions of a sequence's recurrence, and the sequence's closed form if it is a combination of
 * them.
 *
 * @param value the combination that equals the sequence, if there is one
 * @param from the least index from which the two are equal; without a value, the index from which the recurrence holds
 */
public record HypergeometricCombination(List<NormalForm> solutions, Optional<NormalForm> value, long from) {
    /**
     * Fits the solutions to the sequence. Beyond the singular points of a recurrence of order r, two of its solutions
     * are equal as soon as r consecutive terms agree, so the fit is a proof.
     */
    static HypergeometricCombination of(RecurrenceOperator recurrence, DirectTerms sequence, SystemValues values) {
        CoefficientField field = values.field();
        List<NormalForm> solutions = recurrence.order() == 0
                ? List.of()
                : new HypergeometricSolutions(recurrence, field, values.meter()).find();
        long start = ProvedRecurrence.within(Math.max(
                ProvedRecurrence.regularFrom(recurrence, values), verifiedFrom(solutions, recurrence, values)));
        Dependencies<Long> span = new Dependencies<>(field);
        for (NormalForm solution : solutions) {
            span.add(window(new DirectTerms(new Formula.Known(solution), values), Term.ONE, start, recurrence.order()));
        }
        NormalForm sum = NormalForm.zero(field);
        for (Term constant : LongStream.range(start, start + recurrence.order())
                .boxed()
                .flatMap(index -> sequence.term(index).orElseThrow().terms().keySet().stream())
                .distinct()
                .toList()) {
            Optional<List<Coefficient>> factors = span.express(window(sequence, constant, start, recurrence.order()));
            if (factors.isEmpty()) {
                return new HypergeometricCombination(solutions, Optional.empty(), recurrence.from());
            }
            for (int i = 0; i < solutions.size(); i++) {
                sum = sum.plus(solutions.get(i).times(factors.get().get(i)).times(NormalForm.of(field, constant)));
            }
        }
        DirectTerms closed = new DirectTerms(new Formula.Known(sum), values);
        return new HypergeometricCombination(
                solutions,
                Optional.of(sum),
                ProvedRecurrence.earliest(
                        start,
                        start + recurrence.order(),
                        index -> closed.term(index)
                                .flatMap(own -> sequence.term(index).map(own::minus))
                                .filter(NormalForm::isZero)
                                .isPresent()));
    }

    /** Substitutes each solution into the recurrence, and returns an index from which they all satisfy it. */
    private static long verifiedFrom(List<NormalForm> solutions, RecurrenceOperator recurrence, SystemValues values) {
        CoefficientField field = values.field();
        LargeIndices large = new LargeIndices(values);
        for (NormalForm solution : solutions) {
            NormalForm rest = IntStream.rangeClosed(0, recurrence.order())
                    .mapToObj(i -> large.at(
                                    new Formula.Known(solution), field.index().plus(i))
                            .times(recurrence.coefficients().get(i)))
                    .reduce(NormalForm::plus)
                    .orElseThrow();
            if (!rest.isZero()) {
                throw new IllegalStateException("A hypergeometric solution fails its verification.");
            }
        }
        return large.from();
    }

    /** Returns the coefficient of one product of constants, such as a!, in each of some consecutive terms. */
    private static Map<Long, Coefficient> window(DirectTerms sequence, Term constant, long start, int count) {
        return LongStream.range(start, start + count)
                .boxed()
                .collect(Collectors.toMap(
                        index -> index,
                        index -> sequence.term(index).orElseThrow().coefficient(constant)));
    }
}
