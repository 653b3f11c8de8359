package org.lda.engine.schemes.consistency;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.Budget;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;
import org.lda.engine.bases.differential.Jets;
import org.lda.engine.bases.differential.RittReduction;
import org.lda.engine.bases.nonlinear.StandardBasis;
import org.lda.engine.schemes.limits.Expander;
import org.lda.engine.schemes.limits.Expansion;
import org.lda.engine.schemes.limits.Mesh;
import org.lda.engine.schemes.stages.Scheme;
import org.lda.engine.schemes.stages.StageSeries;

/**
 * Decides consistency without a basis of the scheme, so that the scheme may be nonlinear. If each formal solution of
 * the equations' limits lifts to one of the scheme, order by order in the steps, then the limit of every consequence
 * vanishes on it. Only a syzygy, which is a relation among the limits, can obstruct the lifting. It does not if an
 * identity of the scheme tends to it.
 */
final class SyzygyCriterion {
    /**
     * The obstructions are followed to these orders in turn. Most witnesses show by the first, and the search for
     * identities runs before the costly second.
     */
    private static final List<Integer> ORDERS = List.of(2, 6);

    /**
     * A consequence joins the equations if its limit is one that the pde has and they lack. This happens at most so
     * many times.
     */
    private static final int MOST_ADDED = 20;

    private final Scheme scheme;
    private final List<DifferencePolynomial> pde;
    private final Expander expander;
    private final Jets jets;
    private final Supplier<GeneralSolution> system;

    SyzygyCriterion(Scheme scheme, List<DifferencePolynomial> pde, Mesh mesh, Meter meter) {
        this.scheme = scheme;
        this.pde = pde;
        expander = new Expander(mesh, scheme.stages(), new Budget(Consistency.BUDGET, meter));
        jets = expander.jets();
        List<Optional<GeneralSolution>> known = new ArrayList<>();
        system = () -> {
            if (known.isEmpty()) {
                known.add(Budget.unlessSpent(() -> solutions(pde)));
            }
            return known.get(0).orElseThrow(Budget::spent);
        };
    }

    Consistency decide() {
        return attempt(this::ofEquations).orElse(Consistency.of(Consistency.Reason.BUDGET));
    }

    /** Returns the ratios of steps that must tend to zero for the equations to approximate the pde. */
    List<Coefficient> conditions() {
        return attempt(() -> ConditionalConsistency.of(
                                StageSeries.eliminated(scheme.centred(), expander),
                                term -> system.get().satisfies(term),
                                expander.mesh())
                        .filter(found -> !found.conditions().ratios().isEmpty()
                                && pde.stream()
                                        .allMatch(solutions(found.limits().stream()
                                                .map(limit ->
                                                        jets.fraction(limit).numerator())
                                                .toList())::satisfies))
                        .map(found -> found.conditions().in(expander.mesh())))
                .flatMap(found -> found)
                .orElse(List.of());
    }

    private Consistency ofEquations() {
        List<DifferencePolynomial> limits = StageSeries.eliminated(scheme, expander).stream()
                .map(equation -> jets.fraction(equation.part(0)).numerator())
                .toList();
        for (DifferencePolynomial limit : limits) {
            if (!system.get().satisfies(limit)) {
                return ifPrime(Consistency.of(Consistency.Reason.FOREIGN_EQUATION, limit));
            }
        }
        return attempt(() -> ofConsequences(limits)).orElse(Consistency.of(Consistency.Reason.NONE_FOUND));
    }

    private Consistency ofConsequences(List<DifferencePolynomial> limits) {
        GeneralSolution reached = solutions(limits);
        if (!reached.set.isPrime()) {
            return Consistency.of(Consistency.Reason.NOT_PRIME);
        }
        // The syzygies are only counted here, so the limits can stand in for the equations.
        int relations = SyzygyModule.generators(reached.set, limits, new Combinations(limits, expander))
                .size();
        if (relations == 0) {
            return lifted(reached, Consistency.Reason.INDEPENDENT_LIMITS);
        }
        if (!scheme.stages().isEmpty()) {
            return open(relations, 0);
        }
        if (attempt(() -> solvesScheme(reached)).orElse(false)) {
            return lifted(reached, Consistency.Reason.EXACT_SOLUTIONS);
        }
        List<RittReduction.Consequence> equations = new ArrayList<>();
        for (int i = 0; i < scheme.fractions().size(); i++) {
            DifferencePolynomial equation = scheme.equations().get(i);
            if (!equation.isZero()) {
                Shift centre = equation.centring(jets.ring);
                equations.add(new RittReduction.Consequence(
                        equation.centred(jets.ring), new EquationSymbols(jets.ring).of(i, centre)));
            }
        }
        return byRelations(equations);
    }

    /**
     * Tells whether all solutions of the limits are polynomials that solve the scheme exactly, so that they need no
     * lifting.
     */
    private boolean solvesScheme(GeneralSolution reached) {
        Set<Integer> functions = scheme.equations().stream()
                .flatMap(equation -> equation.monomials().stream())
                .map(monomial -> GridFunction.first(jets.ring, monomial.function()))
                .collect(Collectors.toCollection(TreeSet::new));
        return reached.degree(functions)
                .filter(degree -> scheme.equations().stream()
                        .filter(equation -> !equation.isZero())
                        .allMatch(equation -> reached.satisfies(
                                expander.upToDerivatives(equation, Shift.checked(degree * equation.degree())))))
                .isPresent();
    }

    /**
     * Decides by following each syzygy of the limits onto the grid. Each equation comes with its combination of those
     * that were written, so that a witness can be given in terms of them.
     */
    private Consistency byRelations(List<RittReduction.Consequence> given) {
        List<Expansion> expansions =
                given.stream().map(equation -> expander.of(equation.value())).toList();
        List<DifferencePolynomial> limits =
                expansions.stream().map(expansion -> expansion.part(0)).toList();
        List<Coefficient> scales = expansions.stream()
                .map(expansion -> expander.mesh().inIndices(expansion.scale()).inverse())
                .toList();
        Combinations combinations = new Combinations(
                IntStream.range(0, given.size())
                        .mapToObj(i -> given.get(i).value().times(scales.get(i)))
                        .toList(),
                expander);
        GeneralSolution reached = solutions(limits);
        if (!reached.set.isPrime()) {
            return Consistency.of(Consistency.Reason.NOT_PRIME);
        }
        List<Obstruction> open = new ArrayList<>(SyzygyModule.generators(reached.set, limits, combinations).stream()
                .map(relation -> new Obstruction(relation, combinations, reached.set))
                .toList());
        ExactIdentities identities = new ExactIdentities(combinations, reached.set);
        for (int order : ORDERS) {
            Optional<DifferencePolynomial> found =
                    attempt(() -> advance(open, order, identities)).flatMap(each -> each);
            jets.budget.refill(Consistency.BUDGET);
            if (found.isPresent()) {
                return withConsequence(
                        given,
                        new RittReduction.Consequence(
                                combinations.value(found.get()),
                                combinations.replaced(
                                        found.get(),
                                        (i, shift) -> given.get(i)
                                                .combination()
                                                .times(scales.get(i))
                                                .shifted(shift))));
            }
            open.removeIf(each -> identities.tendTo(each.relation));
            if (order == ORDERS.get(0) && !open.isEmpty()) {
                attempt(() -> identities.search(
                        open.stream().map(each -> each.relation).toList()));
                jets.budget.refill(Consistency.BUDGET);
                open.removeIf(each -> identities.tendTo(each.relation));
            }
        }
        return open.isEmpty()
                ? lifted(reached, Consistency.Reason.EXACT_IDENTITIES)
                : open(
                        open.size(),
                        open.stream().mapToInt(each -> each.order).min().orElseThrow());
    }

    /**
     * Advances all obstructions together, since the first order of one may give a witness for less work than the next
     * order of another.
     */
    private static Optional<DifferencePolynomial> advance(
            List<Obstruction> open, int last, ExactIdentities identities) {
        for (int order = 1; order <= last; order++) {
            for (Obstruction each : open) {
                Optional<DifferencePolynomial> found = each.advance(order);
                if (found.isPresent()) {
                    return found;
                }
                if (each.isIdentity() && !each.combination.isZero()) {
                    identities.add(each.combination);
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Handles a consequence whose limit does not follow from those of the equations. If the pde implies that limit, the
     * consequence joins the equations; otherwise it is a witness.
     */
    private Consistency withConsequence(
            List<RittReduction.Consequence> equations, RittReduction.Consequence consequence) {
        Expansion expansion = expander.of(consequence.value());
        DifferencePolynomial limit = expansion.part(0);
        if (system.get().satisfies(limit)) {
            return equations.size() > scheme.fractions().size() + MOST_ADDED
                    ? Consistency.of(Consistency.Reason.NONE_FOUND)
                    : byRelations(Stream.concat(equations.stream(), Stream.of(consequence))
                            .toList());
        }
        DifferencePolynomial witness =
                StandardBasis.monic(limit, Ranking.standard(jets.ring).directed(Direction.FORWARD));
        DifferencePolynomial.Product any = limit.terms().keySet().iterator().next();
        Coefficient scale = expander.mesh()
                .inIndices(witness.coefficient(any)
                        .dividedBy(limit.coefficient(any).times(expansion.scale())));
        return ifPrime(new Consistency(
                Consistency.Reason.FOREIGN_CONSEQUENCE,
                Optional.of(witness),
                Optional.of(new Consistency.Consequence(
                        consequence.value().times(scale),
                        Optional.of(consequence.combination().times(scale)),
                        witness)),
                List.of(),
                List.of(),
                Optional.empty()));
    }

    /**
     * Accepts a witness only if the pde's ideal is prime. Only then is there a solution on which every nonzero
     * remainder is nonzero.
     */
    private Consistency ifPrime(Consistency found) {
        return system.get().set.isPrime() ? found : Consistency.of(Consistency.Reason.NOT_PRIME);
    }

    /**
     * Concludes once the limits of all consequences are known to vanish on these solutions. It remains to check that
     * these solve the pde.
     */
    private Consistency lifted(GeneralSolution reached, Consistency.Reason proof) {
        jets.budget.refill(Consistency.BUDGET);
        for (DifferencePolynomial equation : pde) {
            if (!reached.satisfies(equation)) {
                return Consistency.of(Consistency.Reason.MISSING_EQUATION, equation);
            }
        }
        return new Consistency(
                proof,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Stream.of(reached.set.provisos(), reached.provisos, system.get().provisos)
                        .flatMap(Collection::stream)
                        .distinct()
                        .toList(),
                Optional.empty());
    }

    private static Consistency open(int relations, int order) {
        return new Consistency(
                Consistency.Reason.NONE_FOUND,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.of(),
                Optional.of(new Consistency.Open(relations, order)));
    }

    private GeneralSolution solutions(List<DifferencePolynomial> equations) {
        return new GeneralSolution(equations, scheme.unknowns(), jets);
    }

    private <T> Optional<T> attempt(Supplier<T> work) {
        jets.budget.refill(Consistency.BUDGET);
        return Budget.unlessSpent(work);
    }
}
