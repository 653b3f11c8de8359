package org.lda.dsl.schemes;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Assumptions;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.NoSolution;
import org.lda.dsl.answers.Query;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.systems.bases.StandardBasisQuery;
import org.lda.dsl.systems.bases.Unfinished;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.bases.affine.DifferenceSystem;
import org.lda.engine.bases.nonlinear.Localisation;
import org.lda.engine.bases.nonlinear.StandardBasis;

/** The command {@code eliminate ... from}. Its system ranks the eliminated functions above the others. */
public record EliminationQuery(Localisation written, Set<Integer> functions, int bound, boolean isCentred)
        implements Query {
    @Override
    public String name() {
        return "eliminate";
    }

    @Override
    public Printer printer() {
        return Printer.plain(written.system().ring(), written.system().ranking());
    }

    @Override
    public List<String> assumptions() {
        return Assumptions.generic(written.system().ring(), written.system().equations());
    }

    @Override
    public Answer answer(Bases bases) {
        DifferenceSystem system = written.system();
        StandardBasis basis = StandardBasisQuery.basis(written, bound, bases);
        if (StandardBasisQuery.hasNoSolution(basis)) {
            return new NoSolution(new Remaining(
                    List.of(DifferencePolynomial.constant(system.ring().number(1))),
                    StandardBasis.End.COMPLETE,
                    bound));
        }
        List<DifferencePolynomial> scheme = basis.elements().stream()
                .filter(element ->
                        element.monomials().stream().noneMatch(monomial -> functions.contains(monomial.function())))
                .map(element -> isCentred ? element.centred(system.ring()) : element)
                .toList();
        // With invertible shifts, a basis may hold several shifts of one equation.
        Map<DifferencePolynomial, DifferencePolynomial> distinct = new LinkedHashMap<>();
        scheme.forEach(element -> distinct.putIfAbsent(StandardBasis.monic(element, system.ranking()), element));
        return new Remaining(List.copyOf(distinct.values()), basis.end(), bound);
    }

    private record Remaining(List<DifferencePolynomial> elements, StandardBasis.End end, int bound) implements Answer {
        @Override
        public boolean isComplete() {
            return end == StandardBasis.End.COMPLETE;
        }

        @Override
        public List<Formula> values(Printer printer) {
            return printer.polynomials(elements);
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            return ImmutableMap.of("value", values(printer), "complete", isComplete());
        }

        @Override
        public Display display(Printer printer) {
            if (!isComplete()) {
                return new Unfinished(end, bound).display(elements, "equation", " = 0", printer);
            }
            return Display.of(
                    Display.count(elements.size(), "equation"),
                    printer.polynomials(elements).stream()
                            .map(element -> Display.Entry.of(element.equalToZero()))
                            .toList());
        }

        @Override
        public List<LinearPolynomial> equations() {
            return elements.stream()
                    .filter(element -> element.degree() == 1)
                    .map(DifferencePolynomial::linearPart)
                    .toList();
        }
    }
}
