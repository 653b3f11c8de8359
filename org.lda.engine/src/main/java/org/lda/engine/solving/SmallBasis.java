package org.lda.engine.solving;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.ExactBasis;
import org.lda.engine.involutive.Leaders;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.involutive.Statistics;

/** A basis that was cheap to compute exactly. A normal form far from the origin may still swell, and goes modular. */
record SmallBasis(ExactBasis exact, Solver solver) implements Basis {
    private static final long EXACT_BUDGET = 1_000_000;

    @Override
    public LinearSystem system() {
        return exact.system();
    }

    @Override
    public Leaders leaders() {
        return exact.leaders();
    }

    @Override
    public Statistics statistics() {
        return exact.statistics();
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public Computed normalForms(List<LinearPolynomial> expressions, Monitor monitor) {
        // A plain recurrence in few variables has large results but no swell, and would need hundreds of primes.
        if (variablesIn(expressions) <= (system().ring().indices().size() == 1 ? 2 : 0)) {
            return exact.normalForms(expressions, monitor);
        }
        return exact.normalFormsWithin(EXACT_BUDGET, expressions, monitor)
                .orElseGet(() -> solver.modular(system(), monitor).normalForms(expressions, monitor));
    }

    private long variablesIn(List<LinearPolynomial> expressions) {
        return IntStream.range(0, system().ring().variableCount())
                .filter(variable -> Stream.concat(system().equations().stream(), expressions.stream())
                        .anyMatch(each -> each.dependsOn(variable)))
                .count();
    }
}
