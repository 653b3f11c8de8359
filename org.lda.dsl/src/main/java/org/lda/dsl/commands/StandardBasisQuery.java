package org.lda.dsl.commands;

import java.util.List;
import java.util.Map;
import org.lda.dsl.notation.Printer;
import org.lda.engine.affine.DifferenceSystem;
import org.lda.engine.affine.Unit;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.involutive.Basis;
import org.lda.engine.nonlinear.StandardBasis;

/** {@code standard basis of}. */
public record StandardBasisQuery(DifferenceSystem system, int bound) implements Query {
    @Override
    public String name() {
        return "standard basis";
    }

    @Override
    public Printer printer() {
        return Printer.plain(system.ring(), system.ranking());
    }

    @Override
    public Answer answer(Bases bases) {
        StandardBasis basis = basis(system, bound, bases);
        if (hasNoSolution(basis)) {
            return Written.noSolution(Map.of("value", List.of("1"), "complete", true));
        }
        String size = Display.count(basis.elements().size(), "element");
        return new Written(
                printer -> Map.of("value", printer.polynomials(basis.elements()), "complete", basis.isComplete()),
                printer -> new Display(
                        basis.isComplete()
                                ? "standard basis with " + size
                                : "incomplete: " + size + " within what 'bound " + bound + "' allows",
                        printer.polynomials(basis.elements()).stream()
                                .map(Display.Entry::of)
                                .toList(),
                        true));
    }

    static boolean hasNoSolution(StandardBasis basis) {
        return basis.elements().stream().anyMatch(element -> element.degree() == 0);
    }

    /** That of a linear system is its reduced Gröbner basis, which needs no bound. */
    static StandardBasis basis(DifferenceSystem system, int bound, Bases bases) {
        if (!system.isAffine()) {
            return bases.of(system, bound);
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
                true);
    }
}
