package org.lda.engine.solving;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.bases.affine.Unit;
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
        if (isOrdinary()) {
            return exact.normalForms(expressions, monitor);
        }
        return exact.normalFormsWithin(EXACT_BUDGET, expressions, monitor).orElseGet(() -> {
            List<LinearPolynomial> elements = exact.elements(leaders(), monitor);
            boolean maySwell = !dividesOnlyByParameters(elements) && !isHypergeometric(elements);
            return (maySwell ? solver.modular(system(), monitor) : exact).normalForms(expressions, monitor);
        });
    }

    /** Then no factor ever has to cancel, so nothing swells: the work is the size of the result. */
    private boolean dividesOnlyByParameters(List<LinearPolynomial> elements) {
        int indices = system().ring().indices().size();
        return elements.stream()
                .flatMap(element -> element.terms().values().stream())
                .map(Coefficient::denominator)
                .allMatch(denominator -> denominator.isTerm()
                        && IntStream.range(0, indices).allMatch(index -> denominator.degree(index) == 0));
    }

    /**
     * Whether the equations shift along a single index. Results then have high degrees and long numbers, which would take
     * hundreds of primes.
     */
    private boolean isOrdinary() {
        return IntStream.range(0, system().ring().indices().size())
                        .filter(index -> system().equations().stream()
                                .anyMatch(equation -> unknowns(equation)
                                                .map(monomial ->
                                                        monomial.shift().get(index))
                                                .distinct()
                                                .count()
                                        > 1))
                        .count()
                <= 1;
    }

    /** Then each step of a reduction only multiplies, apart from a known term. */
    private boolean isHypergeometric(List<LinearPolynomial> elements) {
        return elements.stream().allMatch(element -> unknowns(element).count() <= 2);
    }

    private Stream<Monomial> unknowns(LinearPolynomial equation) {
        return equation.terms().keySet().stream().filter(monomial -> !Unit.is(monomial, system().ring()));
    }
}
