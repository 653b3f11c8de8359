package org.lda.engine.bases.modular;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.involutive.Completion;
import org.lda.engine.involutive.Criterion;
import org.lda.engine.involutive.Division;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.involutive.Presentation;
import org.lda.engine.involutive.Reducer;

/** A system, completed at one point modulo one prime. */
final class PointCompletion {
    final Eliminator eliminator;
    final Completion<PointRows.View> completion;

    /** 1 for each index that some coefficient of the system holds. */
    final Shift relevant;

    private final Presentation presentation;
    private final PointRows rows;

    PointCompletion(LinearSystem system, PrimeField field, long[] point, Set<Criterion> criteria, Monitor monitor) {
        relevant = Shift.tabulate(
                system.ring().indices().size(),
                index -> system.equations().stream().anyMatch(equation -> equation.dependsOn(index)) ? 1 : 0);
        presentation = Presentation.of(system);
        eliminator = new Eliminator(field, point, presentation.ranking(), Direction.FORWARD);
        rows = new PointRows(presentation, relevant, eliminator);
        completion = Completion.of(presentation, rows, Division.JANET_LIKE, criteria, monitor);
    }

    /** Gives a row for each nonzero expression, which holds its label and its normal form. */
    List<TracedRow> reduce(List<LinearPolynomial> expressions, Monitor monitor) {
        Reducer<PointRows.View> reducer = completion.reducer(rows, monitor);
        return expressions.stream()
                .map(expression -> rows.numbers(reducer.reduceTail(rows.labelled(presentation.encode(expression)))))
                .toList();
    }

    /** The monomials of a normal form, in the ring's terms. */
    List<Monomial> support(TracedRow normalForm) {
        return IntStream.range(1, normalForm.columns.length)
                .mapToObj(i -> presentation.direction().decode(eliminator.columns.monomial(normalForm.columns[i])))
                .toList();
    }
}
