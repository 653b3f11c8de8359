package org.lda.dsl.systems.rewriting;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.bases.affine.DifferenceSystem;
import org.lda.engine.bases.affine.InverseShifts;
import org.lda.engine.bases.affine.Unit;
import org.lda.engine.bases.nonlinear.StandardBasis;
import org.lda.engine.involutive.Basis;

/**
 * Computes the normal forms for one {@code reduce}. The expressions may have any degree, and may step against the
 * ring's direction.
 */
public final class NormalFormComputation {
    private final Bases bases;
    private final int bound;
    private boolean isComplete = true;

    NormalFormComputation(Bases bases, int bound) {
        this.bases = bases;
        this.bound = bound;
    }

    /**
     * Returns the message that says why a monomial against the ring's direction has no normal form, and what to do
     * about it.
     */
    public static String refusal(DifferenceSystem system, Monomial monomial, String cause) {
        return Printer.plain(system.ring(), system.ranking()).monomial(monomial).text()
                + (system.ring().direction() == Direction.FORWARD ? " steps backwards" : " steps forward")
                + ", against the ring's direction, and " + cause + ". Shift the whole expression"
                + (system.isAffine() ? ", or declare 'shifts both'." : ".");
    }

    /** Returns the values of unknowns in an expression that step against the ring's direction, highest first. */
    public static List<Monomial> outside(DifferenceSystem system, int unknowns, DifferencePolynomial expression) {
        return expression.monomials().stream()
                .filter(monomial -> monomial.function() < unknowns
                        && !system.ring().direction().allows(monomial.shift()))
                .sorted(system.ranking().reversed())
                .toList();
    }

    List<DifferencePolynomial> normalForms(
            DifferenceSystem system, int unknowns, List<DifferencePolynomial> expressions) {
        List<Optional<DifferencePolynomial>> forms =
                new InverseShifts(system, unknowns, this::withinRing, bases.monitor()).normalForms(expressions);
        return IntStream.range(0, forms.size())
                .mapToObj(i -> forms.get(i).orElseThrow(() -> undetermined(system, unknowns, expressions.get(i))))
                .toList();
    }

    /** Whether every basis that has been used is complete. */
    boolean isComplete() {
        return isComplete;
    }

    private Unanswerable undetermined(DifferenceSystem system, int unknowns, DifferencePolynomial expression) {
        String cause = isComplete
                ? "the equations do not give the expression in terms within the ring"
                : "the basis, which is incomplete, does not give the expression in terms within the ring";
        Monomial blamed = outside(system, unknowns, expression).stream()
                .findFirst()
                .orElseGet(() -> outside(system, Integer.MAX_VALUE, expression).get(0));
        return new Unanswerable(Codes.BACKWARD_SHIFT, refusal(system, blamed, cause));
    }

    private List<DifferencePolynomial> withinRing(DifferenceSystem system, List<DifferencePolynomial> expressions) {
        if (!system.isAffine()) {
            StandardBasis basis = bases.of(system, bound);
            isComplete &= basis.isComplete();
            return expressions.stream()
                    .map(expression -> basis.remainder(expression, bases.monitor()))
                    .toList();
        }
        if (expressions.stream().allMatch(expression -> expression.degree() <= 1)) {
            Basis basis = bases.of(system.linearised(expressions));
            DifferenceRing ring = basis.system().ring();
            return basis
                    .normalForms(
                            expressions.stream()
                                    .map(each -> Unit.linear(each, ring))
                                    .toList(),
                            bases.monitor())
                    .polynomials()
                    .stream()
                    .map(form -> Unit.polynomial(form, ring))
                    .toList();
        }
        // Invertible shifts have no standard basis, but in a linear system each monomial can be reduced by itself.
        List<Monomial> monomials = expressions.stream()
                .flatMap(expression -> expression.monomials().stream())
                .distinct()
                .sorted(system.ranking())
                .toList();
        List<DifferencePolynomial> forms = withinRing(
                system,
                monomials.stream()
                        .map(monomial -> DifferencePolynomial.term(system.ring().number(1), monomial))
                        .toList());
        return expressions.stream()
                .map(expression -> expression.substituted(monomial -> forms.get(monomials.indexOf(monomial))))
                .toList();
    }
}
