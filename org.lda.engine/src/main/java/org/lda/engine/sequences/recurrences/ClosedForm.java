package org.lda.engine.sequences.recurrences;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.sequences.normal.Ray;
import org.lda.engine.sequences.normal.Recurrence;
import org.lda.engine.sequences.normal.Sequence;
import org.lda.engine.sequences.normal.Values;
import org.lda.engine.sequences.solutions.Dependencies;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.Term;

/**
 * The hypergeometric solutions of a sequence's recurrence, and the combination of them that is the sequence, if there is one.
 *
 * @param from the least index from which the two are equal
 */
public record ClosedForm(List<Form> solutions, Optional<Form> value, long from) {
    /** Two solutions of one recurrence are equal if as many terms are as its order, beyond its singular points. */
    static ClosedForm of(Recurrence recurrence, Sequence sequence, Values values) {
        Scalars scalars = values.scalars();
        List<Form> solutions = recurrence.order() == 0
                ? List.of()
                : new HypergeometricSolutions(recurrence, scalars, values.meter()).find();
        long start = ProvedRecurrence.within(Math.max(
                ProvedRecurrence.regularFrom(recurrence, values), verifiedFrom(solutions, recurrence, values)));
        Dependencies<Long> span = new Dependencies<>(scalars);
        for (Form solution : solutions) {
            span.add(window(new Sequence(new Formula.Known(solution), values), Term.ONE, start, recurrence.order()));
        }
        Form sum = Form.zero(scalars);
        for (Term constant : LongStream.range(start, start + recurrence.order())
                .boxed()
                .flatMap(index -> sequence.term(index).orElseThrow().terms().keySet().stream())
                .distinct()
                .toList()) {
            Optional<List<Coefficient>> factors = span.express(window(sequence, constant, start, recurrence.order()));
            if (factors.isEmpty()) {
                return new ClosedForm(solutions, Optional.empty(), recurrence.from());
            }
            for (int i = 0; i < solutions.size(); i++) {
                sum = sum.plus(solutions.get(i).times(factors.get().get(i)).times(Form.of(scalars, constant)));
            }
        }
        Sequence closed = new Sequence(new Formula.Known(sum), values);
        return new ClosedForm(
                solutions,
                Optional.of(sum),
                ProvedRecurrence.earliest(
                        start,
                        start + recurrence.order(),
                        index -> closed.term(index)
                                .flatMap(own -> sequence.term(index).map(own::minus))
                                .filter(Form::isZero)
                                .isPresent()));
    }

    private static long verifiedFrom(List<Form> solutions, Recurrence recurrence, Values values) {
        Scalars scalars = values.scalars();
        Ray ray = new Ray(values);
        for (Form solution : solutions) {
            Form rest = IntStream.rangeClosed(0, recurrence.order())
                    .mapToObj(i -> ray.at(
                                    new Formula.Known(solution),
                                    scalars.index().plus(i))
                            .times(recurrence.coefficients().get(i)))
                    .reduce(Form::plus)
                    .orElseThrow();
            if (!rest.isZero()) {
                throw new IllegalStateException("A hypergeometric solution fails its verification.");
            }
        }
        return ray.from();
    }

    private static Map<Long, Coefficient> window(Sequence sequence, Term constant, long start, int count) {
        return LongStream.range(start, start + count)
                .boxed()
                .collect(Collectors.toMap(
                        index -> index,
                        index -> sequence.term(index).orElseThrow().coefficient(constant)));
    }
}
