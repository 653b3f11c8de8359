package org.lda.engine.schemes.limits;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.lda.engine.Budget;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Shift;
import org.lda.engine.bases.affine.DifferenceSystem;
import org.lda.engine.bases.affine.Unit;
import org.lda.engine.bases.differential.CharacteristicSet;
import org.lda.engine.bases.differential.Jets;
import org.lda.engine.bases.differential.RittReduction;
import org.lda.engine.involutive.ExactBasis;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.schemes.limits.TruncationError.Vanishing;

/**
 * What a difference polynomial becomes on a fine mesh: it is the scale times the sum of the value, the error and
 * smaller terms.
 *
 * @param dependsOnRatios whether it matters how the steps vanish together, because the value holds steps or the error
 *     divides by them
 * @param orders the powers of the steps in the error's terms, lowest first; empty if no error was found
 * @param order the power with which the error shrinks when all small parameters do; 0 if no error was found
 * @param provisos polynomials that must not be zero, or else terms that were left out of the error may not vanish
 * @param conditions the ratios of steps that must tend to zero for the error to do so
 * @param conditional if the value holds ratios of steps, the limit when those tend to zero and so belong to the error
 */
public record Limit(
        DifferencePolynomial value,
        Coefficient scale,
        boolean dependsOnRatios,
        DifferencePolynomial error,
        List<Coefficient> orders,
        int order,
        List<DifferencePolynomial> provisos,
        List<Coefficient> conditions,
        Optional<Limit> conditional) {
    /** An error is sought up to this order. */
    public static final int HIGHEST_ORDER = 10;

    /** The work allowed for the integrability conditions of nonlinear limits, in products of terms. */
    private static final long COMPLETION = 200_000;

    /** Finds the limit of an expression around the point of its indices. No equation holds, so every term counts. */
    public static Limit of(Expansion expression, Mesh mesh) {
        return of(expression, mesh, error -> Optional.empty(), error -> Optional.empty());
    }

    /**
     * Finds the limit of each equation of a scheme. A term that vanishes on the solutions of the limits is not counted
     * as an error. So the order does not depend on the point of the expansion, and Lax and Wendroff's scheme has its
     * second order.
     *
     * @param equations for each equation, its expansion around its centre, and then perhaps that around the point as
     *     written
     */
    public static List<Limit> ofEquations(List<List<Expansion>> equations, Expander expander, Monitor monitor) {
        Mesh mesh = expander.mesh();
        List<DifferencePolynomial> values = equations.stream()
                .map(equation ->
                        expander.jets().fraction(equation.get(0).part(0)).numerator())
                .toList();
        List<DifferencePolynomial> free = values.stream()
                .map(value -> termsWithoutSteps(value, mesh).orElse(value))
                .toList();
        Vanishing fixed = onSolutions(values, expander.jets(), monitor);
        Vanishing conditional = free.equals(values) ? fixed : onSolutions(free, expander.jets(), monitor);
        return equations.stream()
                .map(equation -> centredOrWritten(equation, each -> of(each, mesh, fixed, conditional)))
                .toList();
    }

    /** Tells whether the error divides by a sum such as 3*tau - h, so that it has no order in each step by itself. */
    public boolean mixesSteps(Mesh mesh) {
        return mesh.byPowers(error).isEmpty();
    }

    /**
     * Returns the limit that holds no steps if there is one, and otherwise this. Accuracy and conditions are about it.
     */
    public Limit withoutRatios() {
        return conditional.orElse(this);
    }

    /** Returns the provisos of this limit together with those of its form without ratios. */
    public List<DifferencePolynomial> allProvisos() {
        return Stream.concat(provisos.stream(), withoutRatios().provisos.stream())
                .distinct()
                .toList();
    }

    /**
     * Makes the test of whether a term vanishes on the solutions of the limits. It divides by a basis of linear limits,
     * and by a characteristic set of nonlinear ones, or by the limits themselves if that set takes too much work.
     */
    private static Vanishing onSolutions(List<DifferencePolynomial> values, Jets jets, Monitor monitor) {
        DifferenceSystem limits = DifferenceSystem.forward(jets.ring, values);
        if (limits.isAffine()) {
            return new RittReduction(
                    basis(limits, monitor).stream()
                            .map(RittReduction.Consequence::of)
                            .toList(),
                    limits.ranking(),
                    jets)::annihilates;
        }
        List<RittReduction.Consequence> equations =
                values.stream().map(RittReduction.Consequence::of).toList();
        Jets own = new Jets(jets.ring, new Budget(COMPLETION, monitor));
        Optional<CharacteristicSet> set = Budget.unlessSpent(() ->
                CharacteristicSet.simplest(equations, jets.ring.functions().size(), COMPLETION, own));
        return set.map(found -> new RittReduction(
                        found.equations().stream()
                                .map(RittReduction.Consequence::of)
                                .toList(),
                        found.ranking(),
                        jets))
                .orElseGet(() -> new RittReduction(equations, limits.ranking(), jets))::annihilates;
    }

    /** Returns the terms of a value that hold no steps, if there are some and the others can tend to zero together. */
    private static Optional<DifferencePolynomial> termsWithoutSteps(DifferencePolynomial value, Mesh mesh) {
        return mesh.byPowers(value)
                .filter(pieces -> StepConditions.toVanish(pieces.keySet().stream()
                                .filter(powers -> !powers.isNone())
                                .toList())
                        .isPresent())
                .map(pieces -> pieces.get(Shift.none(mesh.small().size())));
    }

    private static List<DifferencePolynomial> basis(DifferenceSystem limits, Monitor monitor) {
        LinearSystem linear = limits.differential(List.of());
        return ExactBasis.differential(linear, monitor).reducedBasis().stream()
                .map(element -> Unit.fromDifferential(
                        element.filter(monomial -> !GridFunction.isIdle(monomial, linear.ring())), linear.ring()))
                .toList();
    }

    /**
     * Chooses the expansion with the shorter error. Away from the centre, the error may hold derivatives of the limit,
     * which only obscure it.
     */
    private static Limit centredOrWritten(List<Expansion> equation, Function<Expansion, Limit> limit) {
        Limit central = limit.apply(equation.get(0));
        if (central.order == 0 || equation.size() == 1) {
            return central;
        }
        Limit written = limit.apply(equation.get(1));
        return written.error.terms().size() <= central.error.terms().size() ? written : central;
    }

    private static Limit of(Expansion expansion, Mesh mesh, Vanishing fixed, Vanishing conditional) {
        Coefficient scale = expansion.scale();
        IntFunction<DifferencePolynomial> parts = expansion::part;
        DifferencePolynomial value = parts.apply(0);
        boolean holdsRatios = mesh.holdsSmall(value);
        boolean isLinear = expansion.isLinear();
        TruncationError error = new TruncationError(mesh, fixed);
        error.search(parts, !holdsRatios, isLinear);
        Optional<Limit> free = termsWithoutSteps(value, mesh)
                .filter(rest -> holdsRatios)
                .flatMap(rest -> {
                    TruncationError whole = new TruncationError(mesh, conditional);
                    mesh.byPowers(value.minus(rest)).orElseThrow().forEach(whole::add);
                    whole.search(parts, true, isLinear);
                    return StepConditions.toVanish(whole.powers)
                            .map(met -> found(rest, scale, whole, Optional.empty(), mesh));
                });
        return found(value, scale, error, free, mesh);
    }

    private static Limit found(
            DifferencePolynomial value,
            Coefficient scale,
            TruncationError error,
            Optional<Limit> conditional,
            Mesh mesh) {
        List<Coefficient> orders = error.powers.stream().map(mesh::monomial).toList();
        // Each term has a positive order or has been checked, so that the conditions can be met.
        List<Coefficient> conditions =
                StepConditions.toVanish(error.powers).orElseThrow().in(mesh);
        return new Limit(
                value,
                scale,
                !conditions.isEmpty() || mesh.byPowers(error.terms).isEmpty() || mesh.holdsSmall(value),
                error.terms,
                orders,
                orders.isEmpty() ? 0 : mesh.order(orders.get(0)),
                List.copyOf(error.provisos),
                conditions,
                conditional);
    }
}
