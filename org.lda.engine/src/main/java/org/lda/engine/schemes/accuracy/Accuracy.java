package org.lda.engine.schemes.accuracy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lda.engine.Budget;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.generic.Series;
import org.lda.engine.bases.differential.Composition;
import org.lda.engine.bases.differential.Jets;
import org.lda.engine.bases.differential.Reciprocals;
import org.lda.engine.bases.differential.UnsolvedException;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.schemes.limits.Expander;
import org.lda.engine.schemes.limits.Expansion;
import org.lda.engine.schemes.limits.Limit;
import org.lda.engine.schemes.limits.Mesh;
import org.lda.engine.schemes.stages.Scheme;
import org.lda.engine.schemes.stages.StageSeries;
import org.lda.engine.schemes.stages.Stages;

/**
 * The limits of equations or of expressions, with the reciprocals that they may hold.
 *
 * @param normalised for each of the limits of a linear scheme, the form that shows its error constants; otherwise none
 */
public record Accuracy(List<Limit> limits, List<NormalisedError> normalised, Reciprocals reciprocals) {
    /** The work allowed for the series of one command, in products of terms. */
    private static final long BUDGET = 20_000_000;

    /** Each around the point of its indices. */
    public static Accuracy ofExpressions(List<DifferenceFraction> expressions, Mesh mesh, Monitor monitor) {
        return withinBudget(
                mesh,
                Set.of(),
                monitor,
                expander -> new Accuracy(
                        expressions.stream()
                                .map(each -> Limit.of(expander.of(each), mesh))
                                .toList(),
                        List.of(),
                        expander.jets().reciprocals()));
    }

    /** Of the equations that remain without the stages. */
    public static Accuracy of(Scheme written, Mesh mesh, Monitor monitor) {
        Scheme scheme = Stages.eliminated(written, monitor);
        boolean hasNoScale = Stages.areImplicit(written, monitor);
        return withinBudget(mesh, scheme.stages(), monitor, expander -> {
            List<List<Expansion>> equations = expansions(scheme, expander).stream()
                    .map(forms -> hasNoScale
                            ? forms.stream().map(each -> monic(each, scheme)).toList()
                            : forms)
                    .toList();
            List<Limit> plain = Limit.ofEquations(equations, expander, monitor);
            List<Limit> limits = plain.stream().anyMatch(limit -> limit.mixesSteps(mesh))
                    ? ofSolved(equations, scheme, expander, monitor).orElse(plain)
                    : plain;
            return new Accuracy(
                    limits,
                    NormalisedError.of(limits, scheme, expander.jets()),
                    expander.jets().reciprocals());
        });
    }

    /** Each equation around its centre, and then as it was written if that differs. */
    private static List<List<Expansion>> expansions(Scheme scheme, Expander expander) {
        if (!scheme.stages().isEmpty()) {
            return StageSeries.eliminated(scheme, expander).stream()
                    .map(List::of)
                    .toList();
        }
        List<DifferenceFraction> centred = scheme.centred().fractions();
        return IntStream.range(0, centred.size())
                .mapToObj(i -> centred.get(i).equals(scheme.fractions().get(i))
                        ? List.of(expander.aroundMiddle(centred.get(i)))
                        : List.of(
                                expander.aroundMiddle(centred.get(i)),
                                expander.of(scheme.fractions().get(i))))
                .toList();
    }

    /** Without the number that elimination has left in front of the highest derivative. */
    private static Expansion monic(Expansion equation, Scheme scheme) {
        Coefficient leading = NormalisedError.leading(equation.part(0), scheme);
        Coefficient number = scheme.ring()
                .number(leading.numerator().leadingCoefficient())
                .times(scheme.ring()
                        .number(leading.denominator().leadingCoefficient())
                        .inverse());
        return new Expansion(equation.series(), equation.steps().times(number), equation.factor(), equation.isLinear());
    }

    /**
     * An equation with a further mode is the product of two operators, and the series of the spurious one mixes the steps
     * in its errors. Solved for the derivatives in time, as for a modified equation, it has the physical mode's alone.
     * Empty if the scheme is no evolution, or the work is too much.
     */
    private static Optional<List<Limit>> ofSolved(
            List<List<Expansion>> equations, Scheme scheme, Expander expander, Monitor monitor) {
        List<Expansion> centred = equations.stream().map(forms -> forms.get(0)).toList();
        Jets jets = expander.jets();
        jets.budget.refill(BUDGET);
        try {
            return Budget.unlessSpent(() -> {
                Composition solution =
                        ModifiedEquation.solution(centred, ModifiedEquation.leaders(scheme, centred, expander), jets);
                return Limit.ofEquations(
                        centred.stream()
                                .map(equation -> List.of(solved(equation, solution, jets)))
                                .toList(),
                        expander,
                        monitor);
            });
        } catch (UnsolvedException noEvolution) {
            return Optional.empty();
        } finally {
            jets.budget.refill(BUDGET);
        }
    }

    /** The limit, less what it comes to on the scheme's solutions. */
    private static Expansion solved(Expansion equation, Composition solution, Jets jets) {
        DifferencePolynomial limit = equation.part(0);
        return new Expansion(
                Series.constant(jets, limit).plus(solution.of(limit).times(jets.of(-1))),
                jets.ring.number(1),
                equation.scale(),
                equation.isLinear());
    }

    static <T> T withinBudget(Mesh mesh, Set<Integer> stages, Monitor monitor, Function<Expander, T> work) {
        return Budget.unlessSpent(() -> work.apply(new Expander(mesh, stages, new Budget(BUDGET, monitor))))
                .orElseThrow(() -> new LimitExceededException(
                        "The series in the steps are beyond the limit of " + BUDGET + " products of terms."));
    }
}
