package org.lda.engine.solving;

import java.util.List;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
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
        return exact.normalFormsWithin(EXACT_BUDGET, expressions, monitor).orElseGet(() -> {
            boolean maySwell = !dividesOnlyByParameters(monitor) && !isPlainRecurrence();
            return (maySwell ? solver.modular(system(), monitor) : exact).normalForms(expressions, monitor);
        });
    }

    /** Then no factor ever has to cancel, so nothing swells: the work is the size of the result. */
    private boolean dividesOnlyByParameters(Monitor monitor) {
        int indices = system().ring().indices().size();
        return exact.elements(leaders(), monitor).stream()
                .flatMap(element -> element.terms().values().stream())
                .map(Coefficient::denominator)
                .allMatch(denominator -> denominator.size() == 1
                        && IntStream.range(0, indices).allMatch(index -> denominator.degree(index) == 0));
    }

    /** In one index and few variables, results have long numbers, which would take hundreds of primes. */
    private boolean isPlainRecurrence() {
        long variables = IntStream.range(0, system().ring().variableCount())
                .filter(variable -> system().equations().stream().anyMatch(equation -> equation.dependsOn(variable)))
                .count();
        return system().ring().indices().size() == 1 && variables <= 2;
    }
}
