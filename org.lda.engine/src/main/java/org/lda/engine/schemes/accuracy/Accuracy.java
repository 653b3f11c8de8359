package org.lda.engine.schemes.accuracy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lda.engine.Budget;
import org.lda.engine.LimitExceededException;
import org.lda.engine.Meter;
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
 * The limits of a scheme's equations, or of some expressions.
 *
 * @param normalised for a linear scheme, each limit in the form that shows its error constants; otherwise empty
 * @param reciprocals the meaning of the reciprocals that the limits may hold
 */
public record Accuracy(List<Limit> limits, List<NormalisedError> normalised, Reciprocals reciprocals) {
    /** The work allowed for the series of one command, in products of terms. */
    private static final long BUDGET = 20_000_000;

    /** Finds the limits of expressions, each around the point of its indices. */
    public static Accuracy ofExpressions(List<DifferenceFraction> expressions, Mesh mesh, Meter meter) {
        return withinBudget(
                mesh,
                Set.of(),
                meter,
                expander -> new Accuracy(
                        expressions.stream()
                                .map(each -> Limit.of(expander.of(each), mesh))
                                .toList(),
                        List.of(),
                        expander.jets().reciprocals()));
    }

    /** Finds the limits of the equations that remain when the stages are eliminated. */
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

    /** Expands each equation around its centre, and also as it was written if that differs. */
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

    /** Divides out the number that elimination has left in front of the highest derivative. */
    private static Expansion monic(Expansion equation, Scheme scheme) {
        Coefficient leading = NormalisedError.leading(equation.part(0), scheme);
        Coefficient number = scheme.ring()
                .number(leading.numerator().leadingCoefficient())
                .dividedBy(scheme.ring().number(leading.denominator().leadingCoefficient()));
        return new Expansion(equation.series(), equation.steps().times(number), equation.factor(), equation.isLinear());
    }

    /**
     * Finds the limits after solving for the derivatives in time, as for a modified equation. An equation with a
     * spurious mode is the product of two operators, and the series of the spurious one mixes the steps in the error;
     * the solved form has only the error of the physical mode. The result is empty if the scheme is no evolution, or
     * the work is too much.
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

    /** Returns the limit minus its series on the scheme's solutions, which is an equivalent form of the equation. */
    private static Expansion solved(Expansion equation, Composition solution, Jets jets) {
        DifferencePolynomial limit = equation.part(0);
        return new Expansion(
                Series.constant(jets, limit).plus(solution.of(limit).times(jets.of(-1))),
                jets.ring.number(1),
                equation.scale(),
                equation.isLinear());
    }

    static <T> T withinBudget(Mesh mesh, Set<Integer> stages, Meter meter, Function<Expander, T> work) {
        return Budget.unlessSpent(() -> work.apply(new Expander(mesh, stages, new Budget(BUDGET, meter))))
                .orElseThrow(() -> new LimitExceededException(
                        "The series in the steps are beyond the limit of " + BUDGET + " products of terms."));
    }
}
