package org.lda.engine.schemes.consistency;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.Budget;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Role;
import org.lda.engine.bases.affine.DifferenceSystem;
import org.lda.engine.bases.affine.Unit;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Criterion;
import org.lda.engine.involutive.ExactBasis;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.schemes.limits.Expander;
import org.lda.engine.schemes.limits.Mesh;
import org.lda.engine.schemes.stages.Scheme;

/**
 * Decides the consistency of a linear scheme with a linear pde by comparing their bases. The constant 1 of an
 * inhomogeneous equation is an ordinary function here, with equations on both sides that keep it constant.
 */
final class BasisCriterion {
    private final Monitor monitor;
    private final Mesh mesh;
    private final LinearSystem scheme;
    private final DifferenceRing ring;
    private final List<LinearPolynomial> pde;
    private final Basis system;

    private BasisCriterion(
            List<DifferencePolynomial> scheme, List<DifferencePolynomial> pde, Mesh mesh, Monitor monitor) {
        this.monitor = monitor;
        LinearSystem linear = DifferenceSystem.forward(mesh.ring(), scheme).linearised(pde);
        ring = linear.ring();
        this.scheme = new LinearSystem(ring, Ranking.standard(ring), linear.equations());
        this.mesh = mesh.over(ring);
        LinearSystem differential = DifferenceSystem.forward(mesh.ring(), pde).differential(scheme);
        this.pde = differential.equations();
        system = basis(differential);
    }

    /**
     * Returns nothing if this criterion does not apply or does not decide. A basis takes the subgrids of a function to
     * be unrelated, so each function may have only one.
     */
    static Optional<Consistency> of(Scheme scheme, List<DifferencePolynomial> pde, Mesh mesh, Monitor monitor) {
        DifferenceRing ring = mesh.ring();
        boolean applies = scheme.isAffine()
                && pde.stream().allMatch(equation -> equation.degree() <= 1)
                && GridFunction.constancy(ring).isEmpty()
                && scheme.equations().stream()
                        .flatMap(equation -> equation.monomials().stream())
                        .map(Monomial::function)
                        .allMatch(function -> GridFunction.first(ring, function) == function);
        return applies
                ? Budget.unlessSpent(() -> new BasisCriterion(scheme.equations(), pde, mesh, monitor).decide())
                        .flatMap(found -> found)
                : Optional.empty();
    }

    private Optional<Consistency> decide() {
        List<LinearPolynomial> limits =
                scheme.equations().stream().map(this::limit).toList();
        return outside(limits, system)
                .map(witness -> found(Consistency.Reason.FOREIGN_EQUATION, witness))
                .or(() -> hasConstantCoefficients()
                        ? Optional.of(
                                compare(new Saturation(mesh).limits(scheme, monitor), Consistency.Reason.SATURATED))
                        : search(limits));
    }

    private boolean hasConstantCoefficients() {
        return IntStream.range(0, ring.indices().size())
                .noneMatch(index -> scheme.equations().stream().anyMatch(equation -> equation.dependsOn(index)));
    }

    /** Compares the pde with limits that are known to generate the limits of all consequences of the scheme. */
    private Consistency compare(List<LinearPolynomial> limits, Consistency.Reason proof) {
        Basis reached = basis(limits);
        return outside(pde, reached)
                .map(witness -> found(Consistency.Reason.MISSING_EQUATION, witness))
                .or(() -> outside(reached.reducedBasis(), system)
                        .map(witness -> found(Consistency.Reason.FOREIGN_CONSEQUENCE, witness)))
                .orElse(Consistency.of(proof));
    }

    /**
     * With varying coefficients there is no saturation, so this tries two sufficient criteria and then looks for a
     * witness.
     */
    private Optional<Consistency> search(List<LinearPolynomial> limits) {
        if (areIndependent(limits)) {
            return Optional.of(compare(limits, Consistency.Reason.INDEPENDENT_LIMITS));
        }
        List<LinearPolynomial> elements = ExactBasis.within(
                        Consistency.BUDGET, scheme, EnumSet.allOf(Criterion.class), monitor)
                .orElseThrow(Budget::spent)
                .reducedBasis();
        List<LinearPolynomial> found = elements.stream().map(this::limit).toList();
        if (IntStream.range(0, elements.size())
                .allMatch(i -> found.get(i)
                        .leading(scheme.ranking())
                        .equals(elements.get(i).leading(scheme.ranking())))) {
            return Optional.of(compare(found, Consistency.Reason.SAME_LEADERS));
        }
        // These limits may not be all. So a foreign one is a witness, but a missing equation may still be the limit of
        // another consequence.
        return Optional.of(
                        compare(Stream.concat(found.stream(), limits.stream()).toList(), Consistency.Reason.NONE_FOUND))
                .filter(partial -> partial.reason() == Consistency.Reason.FOREIGN_CONSEQUENCE);
    }

    /**
     * Tells whether the limits are independent. Their rank is the number of functions that lead in their basis. The
     * equations that keep the constant 1 constant do not count, because they hold without error.
     */
    private boolean areIndependent(List<LinearPolynomial> limits) {
        Predicate<Monomial> isProper = monomial -> !Unit.is(monomial, ring);
        List<LinearPolynomial> proper = limits.stream()
                .map(limit -> limit.filter(isProper))
                .filter(limit -> !limit.isZero())
                .toList();
        int equations = limits.size()
                - (ring.roles().containsValue(Role.Kind.UNIT) ? ring.indices().size() : 0);
        return basis(proper).leaders().monomials().stream()
                        .map(Monomial::function)
                        .distinct()
                        .count()
                == equations;
    }

    private LinearPolynomial limit(LinearPolynomial equation) {
        return new Expander(mesh, Set.of(), new Budget(Consistency.BUDGET, monitor))
                .of(DifferencePolynomial.of(equation))
                .part(0)
                .linearPart();
    }

    private Basis basis(List<LinearPolynomial> differential) {
        return basis(new LinearSystem(ring, scheme.ranking(), differential));
    }

    private Basis basis(LinearSystem differential) {
        return ExactBasis.differential(differential, monitor, new Budget(Saturation.BUDGET));
    }

    /** Finds the first of the polynomials that the basis does not imply. */
    private Optional<LinearPolynomial> outside(List<LinearPolynomial> polynomials, Basis basis) {
        List<LinearPolynomial> remainders =
                basis.normalForms(polynomials, monitor).polynomials();
        return IntStream.range(0, polynomials.size())
                .filter(i -> !remainders.get(i).isZero())
                .mapToObj(polynomials::get)
                .findFirst();
    }

    private Consistency found(Consistency.Reason reason, LinearPolynomial witness) {
        return Consistency.of(reason, Unit.fromDifferential(witness, ring));
    }
}
