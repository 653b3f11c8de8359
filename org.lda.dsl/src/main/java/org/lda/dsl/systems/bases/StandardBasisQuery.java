package org.lda.dsl.systems.bases;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Assumptions;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.NoSolution;
import org.lda.dsl.answers.Query;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.bases.affine.DifferenceSystem;
import org.lda.engine.bases.affine.Unit;
import org.lda.engine.bases.nonlinear.Localisation;
import org.lda.engine.bases.nonlinear.StandardBasis;
import org.lda.engine.involutive.Basis;

/** The command {@code standard basis of}. */
public record StandardBasisQuery(Localisation written, int bound) implements Query {
    @Override
    public String name() {
        return "standard basis";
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
        StandardBasis basis = basis(written, bound, bases);
        return hasNoSolution(basis)
                ? new NoSolution(new Elements(
                        List.of(DifferencePolynomial.constant(
                                basis.system().ring().number(1))),
                        StandardBasis.End.COMPLETE,
                        bound))
                : new Elements(basis.elements(), basis.end(), bound);
    }

    private record Elements(List<DifferencePolynomial> elements, StandardBasis.End end, int bound) implements Answer {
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
            return isComplete()
                    ? new Display(
                            "standard basis with " + Display.count(elements.size(), "element"),
                            values(printer).stream().map(Display.Entry::of).toList(),
                            true)
                    : new Unfinished(end, bound).display(elements, "element", "", printer);
        }
    }

    public static boolean hasNoSolution(StandardBasis basis) {
        return basis.elements().stream().anyMatch(element -> element.degree() == 0);
    }

    /** Computes a standard basis. For a linear system it is the reduced Gröbner basis, which needs no bound. */
    public static StandardBasis basis(Localisation written, int bound, Bases bases) {
        DifferenceSystem system = written.withReciprocals();
        if (!system.isAffine()) {
            StandardBasis whole = bases.of(system, bound);
            // The elements that are left out only define a reciprocal, or say that a source is constant along an
            // index.
            return new StandardBasis(
                    written.system(),
                    whole.elements().stream()
                            .filter(element -> !Localisation.holdsReciprocal(element, system.ring()))
                            .map(element -> GridFunction.normalised(element, system.ring()))
                            .filter(element -> !element.isZero())
                            .toList(),
                    whole.end());
        }
        Basis basis = bases.of(system.linearised());
        DifferenceRing ring = basis.system().ring();
        return new StandardBasis(
                system,
                Unit.vanishesIn(basis)
                        ? List.of(DifferencePolynomial.constant(ring.number(1)))
                        : basis.elements(Unit.proper(basis.leaders(), ring), bases.monitor()).stream()
                                .map(element -> Unit.polynomial(element, ring))
                                .toList(),
                StandardBasis.End.COMPLETE);
    }
}
